import { absolute, mergeHeaders } from '../http/index.js';
import type { ClientConfig } from './types.js';

function readCookie(name: string): string | undefined {
  const cookies = globalThis.document?.cookie.split(/;\s*/) ?? [];
  const value = cookies.find((cookie) => cookie.startsWith(`${name}=`))?.slice(name.length + 1);
  try {
    return value && decodeURIComponent(value);
  } catch {
    // A lone `%` is part of the token.
    return value;
  }
}

/** Adds the CSRF token to a write that goes to the base URL's origin. */
export function withCsrf(
  { csrf, baseUrl }: ClientConfig,
  url: string,
  init: RequestInit,
): RequestInit {
  if (!csrf?.enabled || !/^(POST|PUT|PATCH|DELETE)$/.test(init.method!)) return init;
  const { cookieName = 'csrf_token', headerName = 'X-CSRF-Token' } = csrf;
  const { origin } = absolute(url);
  const token = origin === absolute(baseUrl).origin && readCookie(cookieName);
  if (!token) return init;
  return {
    // Headers follow a redirect, and this keeps one from taking the token to another origin.
    mode: origin === globalThis.location?.origin ? 'same-origin' : undefined,
    ...init,
    headers: mergeHeaders({ [headerName]: token }, init.headers),
  };
}
