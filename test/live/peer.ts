import { inject, onTestFinished, vi } from 'vitest';

/** The test's end of a server from `test/servers/live.ts`. */
export async function startPeer() {
  const id = crypto.randomUUID();
  const ask = async (...order) =>
    (
      await fetch(inject('liveOrigin'), { method: 'POST', body: JSON.stringify([id, ...order]) })
    ).json();
  const port = await ask('start');
  onTestFinished(() => ask('stop'));
  const logged = (name) => async () => (await ask('log'))[name];
  return {
    ws: `ws://127.0.0.1:${port}`,
    http: `http://127.0.0.1:${port}`,
    ask,
    received: logged('received'),
    requests: logged('requests'),
    open: logged('open'),
  };
}

export const until = (condition) => vi.waitUntil(condition, { interval: 5, timeout: 20_000 });
