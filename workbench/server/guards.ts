import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { MiddlewareHandler } from 'hono';
import { setCookie } from 'hono/cookie';
import { csrfCookieName } from './protocol.js';
import { refusal } from './refusal.js';

const LOOPBACK_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;

/**
 * Whether a request may be from our own page. A page elsewhere can point a name of its own at
 * 127.0.0.1, but cannot forge `Host`; and it can send to our name, but cannot forge `Origin`.
 */
export function isOurs(host: string | undefined, origin: string | undefined): boolean {
  return (
    LOOPBACK_HOST.test(host ?? '') &&
    (origin === undefined || origin === `http://${host}`.toLowerCase())
  );
}

export const ownPagesOnly: MiddlewareHandler = async ({ req }, next) => {
  // An <img> on another site sends no Origin. A link from one may still open the app.
  const isEmbedded =
    req.path.startsWith('/api/') && /^(cross|same)-site$/.test(req.header('sec-fetch-site') ?? '');
  if (isEmbedded || !isOurs(req.header('host'), req.header('origin')))
    throw refusal(403, 'The Workbench answers only to its own pages on localhost.');
  await next();
};

/** Every reply carries the token in a cookie, and every write must repeat it in a header. */
export function csrfProtection(): MiddlewareHandler {
  const token = randomBytes(24).toString('base64url');
  return async (context, next) => {
    const { req } = context;
    const given = Buffer.from(req.header('x-csrf-token') ?? '');
    const isProven = given.length === token.length && timingSafeEqual(given, Buffer.from(token));
    setCookie(context, csrfCookieName(new URL(req.url).port), token, { sameSite: 'Strict' });
    if (!isProven && req.method !== 'GET' && req.method !== 'HEAD')
      throw refusal(403, 'The CSRF token is missing or out of date. Try again.');
    await next();
  };
}
