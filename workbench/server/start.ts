import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createAdaptorServer } from '@hono/node-server';
import { LimnerError, openFolder } from 'limner/node';
import { createApp } from './app.js';
import { createEvents } from './events.js';

const HOST = '127.0.0.1';

/** Listens on the first of `ports` that is free, on loopback only. */
async function listen(server: Server, ports: readonly number[]): Promise<void> {
  let reason = '';
  for (const port of ports) {
    try {
      return void (await once(server.listen(port, HOST), 'listening'));
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      reason = code === 'EADDRINUSE' ? `port ${port} is in use` : message;
    }
  }
  throw new LimnerError(
    'workbench',
    'INVALID_OPTION',
    `${reason}; choose another port with --port or PORT`,
  );
}

/** Serves the Workbench for a folder. Resolves to its address. */
export async function startWorkbench(path: string, ports: readonly number[]): Promise<string> {
  const folder = await openFolder(path);
  const events = createEvents();
  const server = createAdaptorServer({ fetch: createApp(folder, events).fetch }) as Server;
  events.attach(server);

  const watching = new AbortController();
  await folder.watch(() => events.announce('files'), watching.signal);
  await listen(server, ports).catch((error: unknown) => {
    watching.abort();
    throw error;
  });
  return `http://${HOST}:${(server.address() as AddressInfo).port}/`;
}
