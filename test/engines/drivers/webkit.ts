import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { vi } from 'vitest';
import { findProgram } from '../../../scripts/engines.js';
import { freePort } from '../../support/free-port.js';
import { SCREEN } from './screen.js';

/** WebDriver's code points for keys that type nothing. */
const KEYS = {
  Escape: '\uE00C',
  End: '\uE010',
  ArrowDown: '\uE015',
};

/** WebKitGTK's MiniBrowser, which has no telemetry and no updates, through plain WebDriver. */
export async function startWebKit(env) {
  const port = await freePort();
  // In a group of its own, so that the browser ends with it.
  const server = spawn(findProgram('WebKitWebDriver'), [`--port=${port}`, '--host=127.0.0.1'], {
    env,
    stdio: 'ignore',
    detached: true,
  });
  const closed = once(server, 'close');
  async function stop() {
    if (server.exitCode === null) process.kill(-server.pid);
    await closed;
  }

  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }

  let session;
  const post = (path, body) => send('POST', `/session/${session.sessionId}/${path}`, body);
  try {
    await vi.waitFor(() => send('GET', '/status'), { timeout: 60_000 });
    session = await send('POST', '/session', {
      capabilities: { alwaysMatch: { timeouts: { script: 60_000 } } },
    });
    await post('window/rect', { x: 0, y: 0, ...SCREEN });
  } catch (error) {
    await stop();
    throw error;
  }

  const act = (type, ...actions) => post('actions', { actions: [{ type, id: type, actions }] });
  const moveTo = (x, y) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) });
  const downAndUp = (device, which) =>
    ['Down', 'Up'].map((way) => ({ type: device + way, ...which }));

  return {
    version: session.capabilities.browserVersion,
    goto: (url) => post('url', { url }),
    evaluate: (source) => post('execute/sync', { script: `return ${source}`, args: [] }),
    move: (x, y) => act('pointer', moveTo(x, y)),
    click: (x, y) => act('pointer', moveTo(x, y), ...downAndUp('pointer', { button: 0 })),
    press: (key) => act('key', ...downAndUp('key', { value: KEYS[key] ?? key })),
    close: () => send('DELETE', `/session/${session.sessionId}`).finally(stop),
  };
}
