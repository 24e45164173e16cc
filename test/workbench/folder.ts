import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import { scene } from '../recipes/scene.js';
import { CLI } from '../support/node.js';

/** A scene with a Workbench on its `art` folder, which can be stopped and started on the same port. */
export async function serveScene() {
  const files = scene();
  let server;
  async function start(port) {
    server = spawn(process.execPath, [CLI, 'workbench', files.art, '--port', port]);
    const [line] = await once(server.stdout, 'data');
    return new URL(/http\S+/.exec(line)[0]);
  }
  async function stop() {
    if (server.kill()) await once(server, 'exit');
  }
  onTestFinished(stop);
  const { origin, port } = await start('0');
  return { ...files, origin, port, stop, restart: () => start(port) };
}
