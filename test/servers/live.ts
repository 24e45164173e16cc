import { once } from 'node:events';
import { createServer } from 'node:http';
import { json, text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { WebSocketServer } from 'ws';

const CORS = { 'Access-Control-Allow-Origin': '*', 'Access-Control-Allow-Headers': '*' };

/** One test's server of WebSockets and event streams. It really stops, and starts again on its port. */
function createPeer() {
  const [received, requests, streams] = [[], [], new Set()];
  let port = 0;
  let isSilent = false;
  let script = [];
  /** What to do with the next connection. The last step is for all that come after it. */
  const nextStep = () => (script.length > 1 ? script.shift() : script[0]) ?? {};
  const server = createServer(async (request, response) => {
    if (request.method === 'OPTIONS') return response.writeHead(204, CORS).end();
    const { method, url, headers } = request;
    requests.push({ method, url, headers, body: await text(request) });
    const {
      status = Number(/^\/status\/(\d+)/.exec(url)?.[1]),
      type = 'text/event-stream',
      send = [],
      end,
    } = nextStep();
    if (status) return response.writeHead(status, CORS).end();
    response.writeHead(200, { ...CORS, 'Content-Type': type }).flushHeaders();
    // With a pause, so that each piece tends to come in a read of its own.
    for (const piece of send) await setTimeout(2, response.write(Buffer.from(piece)));
    if (end) return end === 'cut' ? response.destroy() : response.end();
    streams.add(response.on('close', () => streams.delete(response)));
  });
  const sockets = new WebSocketServer({ server }).on('connection', (socket, { url }) => {
    requests.push({ url });
    socket.on('error', () => socket.terminate());
    socket.on('message', (data) =>
      String(data) === 'ping' ? socket.send('ping') : received.push(String(data)),
    );
    if (isSilent) socket.pause();
    const { send = [], end } = nextStep();
    for (const message of send) socket.send(message);
    if (end === 'cut') socket.terminate();
    else if (end) socket.close(end);
  });
  return {
    async start() {
      await once(server.listen(port, '127.0.0.1'), 'listening');
      return (port = server.address().port);
    },
    stop() {
      sockets.clients.forEach((socket) => socket.terminate());
      return new Promise((resolve) => server.close(() => resolve()).closeAllConnections());
    },
    /** A silent server reads nothing, so it answers neither a ping nor a close. */
    silence(silent) {
      isSilent = silent;
      sockets.clients.forEach((socket) => (silent ? socket.pause() : socket.resume()));
    },
    /** Each step is `{ status }`, or `{ send, end }`, where `end` is true, `cut` or a socket's close code. */
    script: (steps) => void (script = steps),
    push(data) {
      sockets.clients.forEach((socket) => socket.send(data));
      streams.forEach((stream) => stream.write(data));
    },
    end: () => streams.forEach((stream) => stream.end()),
    log: () => ({ received, requests, open: sockets.clients.size + streams.size }),
  };
}

/** Takes `[id, action, argument]`, and runs that action of that test's server. */
export default async function setup(project) {
  const peers = new Map();
  const control = createServer(async (request, response) => {
    const [id, action, argument] = await json(request);
    if (!peers.has(id)) peers.set(id, createPeer());
    const result = await peers.get(id)[action](argument);
    response.writeHead(200, CORS).end(JSON.stringify(result ?? null));
  });
  await once(control.listen(0, '127.0.0.1'), 'listening');
  project.provide('liveOrigin', `http://127.0.0.1:${control.address().port}`);
  return async () => {
    control.close().closeAllConnections();
    await Promise.all([...peers.values()].map((peer) => peer.stop()));
  };
}
