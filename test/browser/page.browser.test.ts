import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { nextTick, ref } from 'vue';
import { createTween } from '../../src/data/browser/index.js';
import { createGlobalState } from '../../src/react/index.js';
import { all, ours } from '../live/hosts.js';
import { until } from '../live/peer.js';
import { attach, frames, preferReducedMotion, spyOn } from '../support/browser.js';

function box(style = '') {
  const element = attach(document.createElement('div'));
  element.style.cssText = `width:100px;height:100px;${style}`;
  return element;
}

describe.each(all)('in $name', ({ name, mount, isReact }) => {
  test('useMediaQuery follows the browser', async () => {
    const hook = mount((lib) => ({
      still: lib.useMediaQuery('(prefers-reduced-motion)'),
      dark: lib.usePreferredDark(),
    }));
    expect(['still', 'dark'].map(hook.get)).toEqual([false, false]);
    await preferReducedMotion();
    await expect.poll(() => hook.get('still')).toBe(true);
  });

  test('useDark marks html, and remembers', async () => {
    const root = document.documentElement;
    onTestFinished(() => root.style.removeProperty('color-scheme'));
    const hook = mount((lib) => lib.useDark());
    const marks = () => [
      root.classList.contains('dark'),
      localStorage.getItem('vueuse-color-scheme'),
    ];
    await nextTick();
    hook.set(true);
    await expect.poll(marks).toEqual([true, 'dark']);
    expect(root.style.colorScheme).toBe(name === 'VueUse' ? '' : 'dark');
    hook.set(false);
    await expect.poll(marks).toEqual([false, 'auto']);
  });

  test('listeners follow their target, and end with the component', async () => {
    const [one, other, heard, keys] = [box(), box(), vi.fn(), vi.fn()];
    const hook = mount((lib, target) => {
      lib.useEventListener(target, 'ping', ({ target }) => heard(target));
      (lib.useKeyStroke ?? lib.onKeyStroke)(['a', 'b'], ({ key }) => keys(key), { dedupe: true });
    }, one);
    function fire() {
      for (const element of [one, other]) element.dispatchEvent(new Event('ping'));
      for (const init of [{ key: 'a' }, { key: 'b', repeat: true }, { key: 'c' }])
        dispatchEvent(new KeyboardEvent('keydown', init));
    }
    fire();
    await hook.update(other);
    fire();
    hook.unmount();
    fire();
    expect(heard.mock.calls.map(([target]) => target === one)).toEqual([true, false]);
    expect(keys.mock.calls).toEqual([['a'], ['a']]);
  });

  test('only clicks outside are heard, and the mouse is followed', async () => {
    const [inside, ignored, outside, heard] = [box(), box(), box(), vi.fn()];
    ignored.className = 'ignored';
    const hook = mount((lib) => {
      (lib.useClickOutside ?? lib.onClickOutside)(inside, heard, { ignore: ['.ignored'] });
      return lib.useMouse();
    });
    for (const element of [inside, ignored, outside]) await userEvent.click(element);
    expect(heard.mock.calls.map(([{ target }]) => target === outside)).toEqual([true]);
    await expect.poll(() => hook.get('y')).toBeGreaterThan(200);
    expect(hook.get('sourceType')).toBe('mouse');
  });

  test('size, visibility and scrolling are watched', async () => {
    const [element, resized] = [box('overflow:auto'), vi.fn()];
    element.append(box('height:300px;width:10px'));
    const hook = mount((lib) => {
      lib.useResizeObserver(element, ([{ target }]) => resized(target.offsetWidth));
      return { ...lib.useScroll(element), isVisible: lib.useElementVisibility(element) };
    });
    await expect.poll(() => hook.get('isVisible')).toBe(true);
    element.scrollTop = 200;
    await expect
      .poll(() => [hook.get('y'), hook.get('arrivedState').bottom, hook.get('isScrolling')])
      .toEqual([200, true, false]);
    element.style.cssText = 'width:50px;position:fixed;top:-900px';
    await expect.poll(() => [resized.mock.lastCall, hook.get('isVisible')]).toEqual([[50], false]);
  });

  test('useRafFn pauses, and a tween passes through to its goal', async () => {
    const [tick, onFinished] = [vi.fn(), vi.fn()];
    const loop = mount((lib) => lib.useRafFn(tick));
    await until(() => tick.mock.calls.length > 1);
    loop.get('pause')();
    tick.mockClear();
    await frames(3);
    expect([tick.mock.calls, loop.get('isActive')]).toEqual([[], false]);
    const tween = (options) =>
      mount((lib, goal) => (lib.useTween ?? lib.useTransition)(goal, options), 0);
    const [slow, quick] = [
      tween({ duration: 1e6 }),
      tween({ duration: 30, easing: [0.4, 0, 0.2, 1], onFinished }),
    ];
    await slow.update(10);
    await quick.update(10);
    await until(() => onFinished.mock.calls.length && slow.get() > 0 && quick.get() === 10);
    expect(slow.get()).toBeLessThan(5);
  });

  test('toggle, counter and cycle', async () => {
    const toggle = mount((lib) => ({ ...lib.useToggle() }));
    const counter = mount((lib) => lib.useCounter(1, { min: 0, max: 3 }));
    const cycle = mount((lib) => lib.useCycleList(['a', 'b', 'c']));
    toggle.get(1)();
    expect([
      counter.get('inc')(),
      counter.get('inc')(5),
      counter.get('dec')(9),
      counter.get('reset')(),
    ]).toEqual([2, 3, 0, 1]);
    expect([cycle.get('prev')(), cycle.get('next')(2)]).toEqual(['c', 'b']);
    await expect
      .poll(() => [toggle.get(0), counter.get('count'), cycle.get('state'), cycle.get('index')])
      .toEqual([true, 1, 'b', 1]);
  });

  test('history undoes and redoes, within its capacity', async () => {
    const source = ref(0);
    const hook = mount((lib) =>
      isReact ? lib.useHistory(0, { capacity: 2 }) : lib.useRefHistory(source, { capacity: 2 }),
    );
    const present = () => (isReact ? hook.get('value') : source.value);
    for (const value of [1, 2, 3]) {
      if (isReact) hook.get('set')(value);
      else source.value = value;
      await nextTick();
    }
    for (const step of ['undo', 'undo', 'undo', 'redo']) hook.get(step)();
    await expect
      .poll(() => [
        present(),
        hook.get('canRedo'),
        hook.get('history').map(({ snapshot }) => snapshot),
      ])
      .toEqual([2, true, [2, 1]]);
  });

  if (isReact)
    test('replacing the present makes no step', async () => {
      const hook = mount((lib) => lib.useHistory(0));
      hook.get('set')(1);
      hook.get('replace')((last) => last + 1);
      await expect.poll(() => hook.get('history').map(({ snapshot }) => snapshot)).toEqual([2, 0]);
    });

  if (!isReact)
    test('deep history, batches and global state', async () => {
      const source = ref({ n: 0 });
      const hook = mount((lib) => ({
        ...lib.useRefHistory(source, { deep: true }),
        shared: lib.createGlobalState(() => ({})),
      }));
      hook.get('batch')(() => [source.value.n++, source.value.n++]);
      source.value.n++;
      await nextTick();
      expect(hook.get('history').map(({ snapshot }) => snapshot.n)).toEqual([3, 2, 0]);
      expect(hook.get('shared')()).toBe(hook.get('shared')());
    });
});

describe.each(ours)('in $name alone', ({ mount }) => {
  test('useClipboard says copied for a while, and reports a refusal', async () => {
    const write = spyOn(navigator.clipboard, 'writeText').mockResolvedValue();
    const hook = mount((lib) => lib.useClipboard({ copiedDuring: 20 }));
    await hook.get('copy')('ink');
    await nextTick();
    expect([...['text', 'copied', 'isSupported'].map(hook.get), write.mock.lastCall]).toEqual([
      'ink',
      true,
      true,
      ['ink'],
    ]);
    await until(() => !hook.get('copied'));
    write.mockRejectedValue(new Error('denied'));
    await hook.get('copy')('more');
    await expect.poll(() => hook.get('error')?.message).toBe('denied');
  });

  test('a tween ends at once when motion is reduced', async () => {
    const hook = mount(
      (lib, goal) => (lib.useTween ?? lib.useTransition)(goal, { duration: 1e6 }),
      [0, 0],
    );
    await hook.update([4, 8]);
    await preferReducedMotion();
    await expect.poll(hook.get).toEqual([4, 8]);
  });
});

test('global state is shared between React roots', async () => {
  const useShared = createGlobalState(1);
  const [one, other] = [0, 1].map(() => ours[0].mount(useShared));
  one.set((last) => last + 1);
  await expect.poll(other.get).toBe(2);
});

test('a wrong easing is refused by name', () => {
  expect(() => createTween(0, { easing: 'wobbly' }).set(1)).toThrow(
    /easing must be .* got "wobbly"/,
  );
});
