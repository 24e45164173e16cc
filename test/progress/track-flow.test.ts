import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { trackFlow } from '../../src/controls/progress/index.js';
import { startFlowServer } from '../servers/flow.js';
import { createJob, ended, quietSpell, running } from './jobs.js';

let server;
beforeAll(async () => void (server = await startFlowServer()));
afterAll(() => server.stop());

function track(options) {
  const tracker = trackFlow(options);
  const states = [];
  tracker.subscribe((state) => states.push(state));
  onTestFinished(tracker.destroy);
  const reaches = (wanted) => expect.poll(tracker.get).toMatchObject(wanted);
  return { tracker, states, reaches };
}

test.each([
  ['completed', 'onSuccess'],
  ['failed', 'onFailed'],
  ['cancelled', 'onCancelled'],
])('polling stops at %s, and %s fires once', async (status, name) => {
  const job = await createJob(server.origin, [running(10), ended(status)]);
  const calls = [];
  const callbacks = ['onSuccess', 'onFailed', 'onCancelled', 'onFinish'].map((key) => [
    key,
    () => calls.push(key),
  ]);
  const { tracker, reaches } = track({ ...job.options, ...Object.fromEntries(callbacks) });
  tracker.dismiss();
  await reaches({ status, dismissed: false });
  tracker.setOptions({ baseUrl: `${server.origin}/` });
  await quietSpell();
  expect(await job.polls()).toHaveLength(2);
  tracker.dismiss();
  tracker.dismiss();
  expect(calls).toEqual([name, 'onFinish']);
});

test('the id is encoded, in the usual route and in `url`', async () => {
  const job = await createJob(server.origin, [ended('completed')], 'a/b?c#é $&');
  await track({ ...job.options, baseUrl: `${server.origin}/` }).reaches({ percent: 100 });
  await track({ ...job.options, url: `${server.origin}/runs/{flowId}/progress` }).reaches({
    percent: 100,
  });
  expect((await job.polls()).map(({ url }) => url)).toEqual([
    '/api/bikiran-engine/runs/a%2Fb%3Fc%23%C3%A9%20%24%26/progress',
    '/runs/a%2Fb%3Fc%23%C3%A9%20%24%26/progress',
  ]);
  expect(() => trackFlow({ flowId: '..' })).toThrow('flowId must be');
});

test.each([
  [{ status: 500 }, 'answered 500'],
  [{ fault: 'drop' }, 'could not get progress'],
  [{ body: '{"error":true,"data":{"status":"completed"}}' }, 'reported an error'],
  [{ body: '<html>' }, 'could not get progress'],
  [{ body: 'null' }, "reply's status"],
  [{ data: { status: 'done' } }, 'got "done"'],
  [running('lots'), 'liveProgressPercent must be a number'],
  [running(5, { currentProgressMessage: {} }), 'must be a string'],
])('%j means retrying, and keeps what is known', async (fault, message) => {
  const job = await createJob(server.origin, [running(40), fault]);
  const { tracker, reaches } = track(job.options);
  await reaches({ status: 'running', percent: 40, retrying: true, error: { code: 'LOAD_FAILED' } });
  expect(tracker.get().error.message).toContain(message);
  await job.answer(running(50));
  await reaches({ percent: 50, retrying: false, error: null });
});

test.each(['stall', 'stall-body'])(
  'a %s times out, and its connection is closed',
  async (fault) => {
    const job = await createJob(server.origin, [{ fault }]);
    const { reaches } = track({ ...job.options, timeout: 300 });
    await reaches({
      retrying: true,
      error: { message: expect.stringContaining('no reply in 300 ms') },
    });
    await job.answer(ended('completed'));
    await reaches({ status: 'completed' });
    await expect.poll(async () => (await job.polls()).some(({ open }) => open)).toBe(false);
  },
);

test('polls do not overlap on a server slower than the interval', async () => {
  const slow = { ...running(1), delay: 60 };
  const job = await createJob(server.origin, [slow, slow, slow, ended('completed')]);
  await track(job.options).reaches({ status: 'completed' });
  expect((await job.polls()).map(({ overlaps }) => overlaps)).toEqual([false, false, false, false]);
});

test('Retry-After is honoured, however long', async () => {
  const busy = (seconds) => ({ status: 503, headers: { 'Retry-After': seconds } });
  const job = await createJob(server.origin, [busy('1'), busy('99999999999')]);
  track(job.options);
  await expect.poll(job.polls).toHaveLength(2);
  await quietSpell();
  const [first, second, third] = await job.polls();
  expect(second.at - first.at).toBeGreaterThan(990);
  expect(third).toBeUndefined();
});

test('it rides out a restart, and never goes backwards', async () => {
  const first = await startFlowServer();
  const job = await createJob(first.origin, [running(60)]);
  const { states, reaches } = track(job.options);
  await reaches({ percent: 60 });
  await first.stop();
  await reaches({ retrying: true });
  const second = await startFlowServer(first.port);
  onTestFinished(second.stop);
  await job.answer(running(20), running(100), ended('completed'));
  await reaches({ status: 'completed' });
  expect([...new Set(states.map(({ percent }) => percent))]).toEqual([60, 99, 100]);
});

test('a late reply for an old id is dropped, even from a fetcher that ignores its signal', async () => {
  const replies = {};
  const onSuccess = vi.fn();
  const fetcher = (id) => new Promise((resolve) => (replies[id] = resolve));
  const { tracker, reaches } = track({ flowId: 'old', fetcher, onSuccess });
  await expect.poll(() => replies.old).toBeDefined();
  tracker.setOptions({ flowId: 'new' });
  await expect.poll(() => replies.new).toBeDefined();
  replies.old(ended('completed'));
  replies.new(running(5));
  await reaches({ flowId: 'new', status: 'running', percent: 5 });
  expect(onSuccess).not.toHaveBeenCalled();
});

test.each([
  ['seconds', 1_000_000_012, 1_000_000_000, 48_000],
  ['ms', 1_000_000_012_500, 1_000_000_000_000, 47_500],
  ['ISO text', '2001-01-01T00:00:12Z', '2001-01-01T00:00:00Z', 48_000],
  ['no step yet', 1_000_000_012, 0, 60_000],
  ['an overrun', 1_000_009_999, 1_000_000_000, 0],
])(
  "the time left is by the server's clock: %s",
  async (_, currentTime, currentNodeStartedAt, remainingMs) => {
    const reply = running(1, {
      totalApproxMs: 90_000,
      completedApproxMs: 30_000,
      currentTime,
      currentNodeStartedAt,
    });
    await track({ flowId: 1, fetcher: () => reply }).reaches({ remainingMs });
  },
);

test('nothing is asked without an id or a subscriber, and destroy ends a poll', async () => {
  const job = await createJob(server.origin, [{ fault: 'stall' }]);
  trackFlow(job.options);
  const { tracker } = track({ ...job.options, flowId: null });
  await quietSpell();
  expect([tracker.get().status, await job.polls()]).toEqual(['idle', []]);
  tracker.setOptions(job.options);
  await expect.poll(job.polls).toMatchObject([{ open: true }]);
  tracker.destroy();
  await quietSpell();
  await expect.poll(job.polls).toMatchObject([{ open: false }]);
});
