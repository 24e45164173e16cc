import { BehaviorSubject, firstValueFrom, from, map, Subject } from 'rxjs';
import { describe, expect, test, vi } from 'vitest';
import { nextTick, reactive, ref } from 'vue';
import { progressBar, trackFlow } from '../../src/controls/progress/index.js';
import { createHistory } from '../../src/data/browser/index.js';
import { createSocket } from '../../src/data/live/index.js';
import { Wave } from '../../src/motion/wave/index.js';
import { spyOn } from '../support/browser.js';
import { all, openTab, ours } from './hosts.js';

const ECHO = URL.createObjectURL(new Blob(['onmessage = (e) => postMessage(e.data * 2)']));

describe.each(all)('in $name', ({ mount, isReact }) => {
  test.each([() => ECHO, () => new Worker(ECHO)])(
    'useWebWorker talks to a worker',
    async (make) => {
      const source = make();
      const hook = mount((lib) => lib.useWebWorker(source));
      await nextTick();
      hook.get('post')(21);
      await expect.poll(() => hook.get('data')).toBe(42);
    },
  );

  test('useWebWorkerFn runs with local dependencies', async () => {
    function square(x) {
      return x * x;
    }
    const hook = mount((lib) =>
      lib.useWebWorkerFn((a, b) => square(a) + b, { localDependencies: [square] }),
    );
    expect(hook.get('workerStatus')).toBe('PENDING');
    expect(await hook.get('workerFn')(3, 1)).toBe(10);
    await expect.poll(() => hook.get('workerStatus')).toBe('SUCCESS');
  });

  test('useExtractedObservable follows its source, and cleans up', async () => {
    const [first, second] = [new Subject(), new BehaviorSubject('b')];
    const [onComplete, onError, cleanup] = [vi.fn(), vi.fn(), vi.fn()];
    const hook = mount(
      (lib, source) =>
        lib.useExtractedObservable(
          [source],
          ([subject], _, onCleanup) => (onCleanup(cleanup), subject),
          { initialValue: '-', onComplete, onError },
        ),
      first,
    );
    expect(hook.get()).toBe('-');
    first.next('a');
    await expect.poll(hook.get).toBe('a');
    cleanup.mockClear();
    await hook.update(second);
    await expect.poll(hook.get).toBe('b');
    expect([first.observed, cleanup.mock.calls.length]).toEqual([false, 1]);
    second.complete();
    expect(onComplete).toHaveBeenCalledOnce();
    await hook.update(first);
    first.error('broken');
    expect(onError).toHaveBeenCalledWith('broken');
  });

  if (!isReact)
    test('useExtractedObservable takes a getter and a reactive object', async () => {
      const [state, count] = [reactive({ n: 1 }), ref(1)];
      const hook = mount((lib) => ({
        object: lib.useExtractedObservable(state, ({ n }) => from([n])),
        getter: lib.useExtractedObservable(
          () => count.value,
          (n, old) => from([[n, old]]),
        ),
      }));
      state.n = count.value = 2;
      await nextTick();
      expect(['object', 'getter'].map(hook.get)).toEqual([2, [2, 1]]);
    });
});

test.each(all)('useBroadcastChannel in $name crosses two tabs', async ({ mount, isReact }) => {
  const name = crypto.randomUUID();
  const there = (await openTab()).mountHook(isReact ? 'React' : 'Vue', 'useBroadcastChannel', name);
  const here = mount((lib) => lib.useBroadcastChannel({ name }));
  here.get('post')('out');
  await expect.poll(() => there.get('data')).toBe('out');
  there.get('post')('back');
  await expect.poll(() => here.get('data')).toBe('back');
  here.get('close')();
  await expect.poll(() => here.get('isClosed')).toBe(true);
});

test('a Vue proxy can be posted, however deep it lies', async () => {
  const [one, other] = [0, 1].map(() => ours[1].mount((lib) => lib.useBroadcastChannel('proxies')));
  one.get('post')({ list: [reactive({ set: new Set([reactive({ a: 1 })]) })] });
  await expect.poll(() => other.get('data')).toEqual({ list: [{ set: new Set([{ a: 1 }]) }] });
});

describe.each(ours)('failures in $name', ({ mount }) => {
  test('a value that cannot be cloned is reported', async () => {
    const hook = mount((lib) => lib.useBroadcastChannel('faults'));
    hook.get('post')({ run() {} });
    await expect.poll(() => hook.get('error')?.name).toBe('DataCloneError');
  });

  test('a worker call always settles', async () => {
    const task = (kind) =>
      kind === 'throw' ? JSON.parse('{') : kind === 'function' ? () => 1 : new Promise(() => {});
    const hook = mount((lib) => lib.useWebWorkerFn(task));
    const call = (...args) =>
      hook
        .get('workerFn')(...args)
        .catch((error) => error.name);
    expect([await call('throw'), await call('function'), await call(call)]).toEqual([
      'SyntaxError',
      'DataCloneError',
      'DataCloneError',
    ]);
    const terminated = call();
    expect(await call()).toBe('LimnerError');
    hook.get('workerTerminate')();
    const unmounted = call();
    hook.unmount();
    expect([await terminated, await unmounted]).toEqual(['AbortError', 'AbortError']);
    const timed = mount((lib) => lib.useWebWorkerFn(task, { timeout: 10 }));
    await expect(timed.get('workerFn')()).rejects.toThrow('10 ms');
    await expect.poll(() => timed.get('workerStatus')).toBe('TIMEOUT_EXPIRED');
  });

  test("an observable's error surfaces without onError", () => {
    const report = spyOn(window, 'reportError').mockImplementation(() => {});
    const subject = new Subject();
    mount((lib) => lib.useExtractedObservable([], () => subject));
    subject.error('broken');
    expect(report).toHaveBeenCalledWith('broken');
  });
});

test("RxJS's from() takes stores and controllers", async () => {
  const history = createHistory(1);
  const heard = [];
  const subscription = from(history)
    .pipe(map(({ last }) => last.snapshot))
    .subscribe((value) => heard.push(value));
  history.commit(2);
  subscription.unsubscribe();
  history.commit(3);
  expect(heard).toEqual([1, 2]);
  const bar = progressBar(document.createElement('div'), { value: 5 });
  for (const store of [
    createSocket(undefined),
    trackFlow(),
    bar,
    new Wave({ svgEl: 'svg', pathEl: 'path' }),
  ])
    expect(await firstValueFrom(from(store))).toBe(store.get());
  bar.destroy();
});
