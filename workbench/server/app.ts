import { fileURLToPath } from 'node:url';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { secureHeaders } from 'hono/secure-headers';

const LOOPBACK_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;

/** Serves the prebuilt app, which lies beside the server in the build. */
export function createApp(): Hono {
  return new Hono()
    .use(async (context, next) => {
      // A page elsewhere can point a name of its own at 127.0.0.1, but cannot forge this header.
      if (!LOOPBACK_HOST.test(context.req.header('host') ?? '')) {
        return context.text('The Workbench answers only to localhost.', 403);
      }
      // File names stay the same from one release to the next.
      context.header('Cache-Control', 'no-cache');
      return next();
    })
    .use(
      secureHeaders({
        strictTransportSecurity: false,
        contentSecurityPolicy: {
          defaultSrc: ["'self'"],
          // An imported SVG brings its own <style>, scoped and checked.
          styleSrc: ["'self'", "'unsafe-inline'"],
          fontSrc: ["'self'", 'data:'],
          imgSrc: ["'self'", 'blob:', 'data:'],
          mediaSrc: ["'self'", 'blob:'],
          workerSrc: ['blob:'],
          frameAncestors: ["'none'"],
        },
      }),
    )
    .get('*', serveStatic({ root: fileURLToPath(new URL('../app', import.meta.url)) }));
}
