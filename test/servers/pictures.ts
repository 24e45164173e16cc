import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';

const FOLDERS = { pictures: '../pictures/', fonts: '../../fonts/' };

/**
 * A second origin for browser tests: `/pictures/…` and `/fonts/…`, with CORS unless the query has
 * `no-cors`, and after a wait if it has `delay`.
 */
export default async function setup(project) {
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    const [, folder, ...rest] = pathname.split('/');
    const body = await readFile(new URL(FOLDERS[folder] + rest.join('/'), import.meta.url)).catch(
      () => undefined,
    );
    if (!searchParams.has('no-cors')) response.setHeader('Access-Control-Allow-Origin', '*');
    setTimeout(
      () => response.writeHead(body ? 200 : 404).end(body),
      Number(searchParams.get('delay')),
    ).unref();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  project.provide('otherOrigin', `http://127.0.0.1:${server.address().port}`);
  return () => void server.close().closeAllConnections();
}
