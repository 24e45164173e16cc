import { describe, expect, inject, test, vi } from 'vitest';
import { flowEvents, flowSocket } from '../../src/controls/progress/index.js';
import { createJob, quietSpell, running } from '../progress/jobs.js';
import { all, ours } from './hosts.js';
import { startPeer, until } from './peer.js';

test.each(all)('useEventSource in $name hears plain and named events', async ({ mount }) => {
  const peer = await startPeer();
  const hook = mount((lib) => lib.useEventSource(peer.http, ['tick']));
  const heard = () => ['data', 'event', 'lastEventId'].map(hook.get);
  await until(() => hook.get('status') === 'OPEN');
  await peer.ask('push', 'id: 1\ndata: a\n\n');
  await expect.poll(heard).toEqual(['a', null, '1']);
  await peer.ask('push', 'event: tick\ndata: b\n\n');
  await expect.poll(heard).toEqual(['b', 'tick', '1']);
  hook.get('close')();
  await expect.poll(peer.open).toBe(0);
});

describe.each(ours)('event streams in $name', ({ mount }) => {
  test('over fetch: posts with headers, hears twins, and resumes', async () => {
    const peer = await startPeer();
    const onMessage = vi.fn();
    const options = { headers: { 'X-Token': 't' }, body: 'q', autoReconnect: true, onMessage };
    const hook = mount((lib) => lib.useEventSource(peer.http, [], options));
    await until(() => hook.get('status') === 'OPEN');
    await peer.ask('push', '\ufeffretry: 5\r\nid: 雪\r\ndata: a\r\n\r\ndata: a\r\n\r\ndata: cut');
    await expect.poll(() => onMessage.mock.calls.map(([{ data }]) => data)).toEqual(['a', 'a']);
    await peer.ask('end');
    await expect
      .poll(async () => (await peer.requests()).at(-1))
      .toMatchObject({
        method: 'POST',
        body: 'q',
        headers: { 'x-token': 't', 'last-event-id': '\xe9\x9b\xaa' },
      });
    hook.unmount();
    await expect.poll(peer.open).toBe(0);
    expect(onMessage).toHaveBeenCalledTimes(2);
  });

  test('a refusal is state, and a 204 is not retried', async () => {
    const peer = await startPeer();
    const delay = vi.fn(() => 60_000);
    const hook = mount(
      (lib, url) => lib.useEventSource(url, [], { method: 'GET', autoReconnect: { delay } }),
      `${peer.http}/status/401`,
    );
    await expect.poll(() => hook.get('error')?.message).toContain('status 401');
    await hook.update(`${peer.http}/status/204`);
    await until(() => hook.get('error') === null);
    expect([hook.get('status'), delay.mock.calls.length]).toEqual(['CLOSED', 1]);
  });

  test('a job polls when what is pushed is no reply', async () => {
    const peer = await startPeer();
    const job = await createJob(inject('flowOrigin'), [running(50)]);
    const options = { ...job.options, interval: 60_000, source: flowSocket(peer.ws) };
    const hook = mount((lib) => lib.useFlow(options));
    await until(async () => (await peer.ask('push', '{}'), hook.get('percent') === 50));
    expect(await job.polls()).toHaveLength(1);
  });

  test.each([
    [
      'events',
      (peer, options) => flowEvents(`${peer.http}/{flowId}`, { ...options, method: 'GET' }),
      (text) => `data: ${text}\n\n`,
    ],
    ['a socket', (peer, options) => flowSocket(`${peer.ws}/{flowId}`, options), (text) => text],
  ])('a job takes updates from %s, and polls while they are down', async (_, source, frame) => {
    const peer = await startPeer();
    const job = await createJob(inject('flowOrigin'), [running(50)]);
    const push = (reply) => peer.ask('push', frame(JSON.stringify(reply)));
    const hook = mount((lib) =>
      lib.useFlow({
        ...job.options,
        interval: 60_000,
        timeout: 60_000,
        source: source(peer, { autoReconnect: { delay: 20 } }),
      }),
    );
    await until(async () => (await push(running(20)), hook.get('percent') === 20));
    await quietSpell();
    expect(await job.polls()).toEqual([]);
    await peer.ask('stop');
    await expect.poll(() => hook.get('percent')).toBe(50);
    await peer.ask('start');
    await until(
      async () => (await push({ data: { status: 'completed' } }), hook.get('percent') === 100),
    );
    await expect.poll(peer.open).toBe(0);
  });
});
