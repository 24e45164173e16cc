import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';

/**
 * A job server that does as it is told. `POST /jobs/{id}` sets how it answers from then on, and
 * `GET /jobs/{id}` lists the polls so far. An answer has `data`, or a raw `body`, with `status`,
 * `headers` and a `delay`; or a `fault`: `stall`, `stall-body` or `drop`. Of a list of answers, each
 * is given once and the last for ever.
 */
export async function startFlowServer(port = 0) {
  const jobs = new Map();

  async function handle(request, response) {
    const [, polled, managed] = /^\/(?:.*runs\/(.+)\/progress|jobs\/(.+))$/.exec(request.url) ?? [];
    const id = decodeURIComponent(polled ?? managed ?? '');
    if (!jobs.has(id)) jobs.set(id, { answers: [{ status: 404 }], polls: [] });
    const job = jobs.get(id);
    response.setHeader('Access-Control-Allow-Origin', '*');
    if (managed) {
      if (request.method === 'POST') job.answers = await json(request);
      return response.end(JSON.stringify(job.polls));
    }
    const poll = {
      url: request.url,
      at: Date.now(),
      open: true,
      overlaps: job.polls.some(({ open }) => open),
    };
    job.polls.push(poll);
    response.on('close', () => (poll.open = false));
    const answer = job.answers.length > 1 ? job.answers.shift() : job.answers[0];
    const { fault, status = 200, headers, data, delay = 0 } = answer;
    if (fault === 'drop') request.socket.destroy();
    if (fault === 'stall-body') response.write('{"error":');
    if (fault) return;
    setTimeout(() => {
      poll.open = false;
      response
        .writeHead(status, headers)
        .end(answer.body ?? JSON.stringify({ error: false, data }));
    }, delay).unref();
  }

  const server = createServer(handle);
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    port: server.address().port,
    origin: `http://127.0.0.1:${server.address().port}`,
    stop: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}

export default async function setup(project) {
  const { origin, stop } = await startFlowServer();
  project.provide('flowOrigin', origin);
  return stop;
}
