import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

const CORS = {
  'Access-Control-Allow-Origin': '*',
  'Access-Control-Allow-Methods': '*',
  'Access-Control-Expose-Headers': '*',
  'Cache-Control': 'no-store',
  // Chromium silently repeats a request that is dropped on a reused connection.
  Connection: 'close',
};

/**
 * A server that holds each request to `/<room>/…` until a test says how to answer it, so that tests
 * decide the order of replies. A second port lists a room's requests (GET) and answers one (POST).
 */
export async function startScriptedApi() {
  const rooms = new Map();
  const roomOf = ({ url }) => {
    const name = url.split(/[/?]/)[1];
    if (!rooms.has(name)) rooms.set(name, []);
    return rooms.get(name);
  };

  const api = createServer(async (request, response) => {
    const { method, url, headers } = request;
    if (headers['access-control-request-method']) {
      const allowed = headers['access-control-request-headers'] ?? '';
      return response.writeHead(204, { ...CORS, 'Access-Control-Allow-Headers': allowed }).end();
    }
    const body = await text(request).catch(() => undefined);
    const seen = { method, url: url.replace(/^\/[^/?]+/, ''), headers, body, closed: false };
    response.on('close', () => (seen.closed = true));
    roomOf(request).push({ seen, response });
  });

  const control = createServer(async (request, reply) => {
    const room = roomOf(request);
    if (request.method === 'POST') {
      const { index, status, body, headers, fault } = JSON.parse(await text(request));
      const { response } = room[index];
      if (fault === 'drop') response.destroy();
      else response.writeHead(status, { ...CORS, ...headers });
      if (fault === 'stall') response.write(body);
      else if (fault === 'cut') response.write(body, () => response.destroy());
      else if (!fault) response.end(body);
    }
    reply.writeHead(200, CORS).end(JSON.stringify(room.map(({ seen }) => seen)));
  });

  const servers = [api, control];
  await Promise.all(servers.map((server) => once(server.listen(0, '127.0.0.1'), 'listening')));
  return {
    origins: servers.map((server) => `http://127.0.0.1:${server.address().port}`),
    stop: () => servers.forEach((server) => server.close().closeAllConnections()),
  };
}

export default async function setup(project) {
  const { origins, stop } = await startScriptedApi();
  project.provide('scriptedApi', origins);
  return stop;
}
