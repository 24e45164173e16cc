import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished, vi } from 'vitest';
import { freePort } from '../../support/free-port.js';
import { QUIET } from '../app.js';

/** Runs an app's own server for the length of the test. Gives its address, its page, and what it has complained of. */
export async function startServer(app, ...args) {
  const port = await freePort();
  const server = spawn(process.execPath, args, {
    cwd: app.folder,
    env: { PATH: process.env.PATH, ...QUIET, HOST: '127.0.0.1', PORT: `${port}` },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const closed = once(server, 'close');
  const errors = [];
  server.stderr.on('data', (chunk) => errors.push(`${chunk}`));
  onTestFinished(async () => {
    server.kill('SIGKILL');
    await closed;
  });
  const address = `http://127.0.0.1:${port}/`;
  const response = await vi.waitFor(() => fetch(address), { timeout: 60_000 });
  return { address, html: await response.text(), errors };
}
