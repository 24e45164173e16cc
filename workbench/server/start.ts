import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { createAdaptorServer } from '@hono/node-server';
import { LimnerError } from 'limner/node';
import { createApp } from './app.js';

const HOST = '127.0.0.1';

/** Listens on the first of `ports` that is free, on loopback only. Resolves to the address. */
export async function startWorkbench(ports: readonly number[]): Promise<string> {
  const server = createAdaptorServer({ fetch: createApp().fetch });
  let reason = '';
  for (const port of ports) {
    try {
      await once(server.listen(port, HOST), 'listening');
      return `http://${HOST}:${(server.address() as AddressInfo).port}/`;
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
