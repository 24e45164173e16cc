import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { secureHeaders } from 'hono/secure-headers';
import type { Folder } from 'limner/node';
import { encodeRoutes } from './encode-routes.js';
import type { Events } from './events.js';
import { exportRoutes } from './export-routes.js';
import { csrfProtection, ownPagesOnly } from './guards.js';
import { pictureRoutes } from './picture-routes.js';
import { recipeRoutes } from './recipe-routes.js';
import { answerError } from './refusal.js';
import { renderRoutes } from './render-routes.js';

const appPolicy = secureHeaders({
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
  strictTransportSecurity: false,
});

/** Serves a folder's recipes and pictures, and the prebuilt app, which lies beside the server in the build. */
export function createApp(folder: Folder, { announce }: Events): Hono {
  return new Hono()
    .onError(answerError)
    .use(ownPagesOnly, csrfProtection(), (context, next) => {
      // Files keep their names when they change.
      context.header('Cache-Control', 'no-cache');
      return next();
    })
    .use('/api/*', secureHeaders({ strictTransportSecurity: false }))
    .get('/api/folder', (context) => context.json({ name: basename(folder.path) }))
    .route('/api/recipes', recipeRoutes(folder))
    .route('/api/pictures', pictureRoutes(folder))
    .route('/api/encodings', encodeRoutes())
    .route('/api/exports', exportRoutes())
    .route(
      '/api/renders',
      renderRoutes(folder, () => announce('renders')),
    )
    .get('*', appPolicy, serveStatic({ root: fileURLToPath(new URL('../app', import.meta.url)) }));
}
