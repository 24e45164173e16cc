import { once } from 'node:events';
import { serve } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';

/** Serves a folder's files under `base`, on this machine alone, as a static host does. */
export async function serveFolder(folder, { base = '/', port = 0 } = {}) {
  const rewriteRequestPath = (path) => path.slice(base.length - 1);
  const app = new Hono().get(`${base}*`, serveStatic({ root: folder, rewriteRequestPath }));
  const server = serve({ fetch: app.fetch, hostname: '127.0.0.1', port });
  // A connection that the server ended for being idle could lose a request that was on its way.
  Object.assign(server, { keepAliveTimeout: 0, headersTimeout: 0, requestTimeout: 0 });
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}${base}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
