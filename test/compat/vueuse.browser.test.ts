import * as original from '@vueuse/core';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { createSSRApp, h, nextTick, reactive, ref } from 'vue';
import { renderToString } from 'vue/server-renderer';
import * as limner from '../../src/compat/vueuse/index.js';
import { attach, frames } from '../support/browser.js';
import { frameworks } from '../support/frameworks.js';
import { inScope } from './in-scope.js';

const [, vue] = frameworks;
const start = location.href;
const KEY = 'compat-vueuse';

afterEach(() => {
  sessionStorage.removeItem(KEY);
  history.replaceState(null, '', start);
});

function elementOf(markup) {
  const holder = attach(document.createElement('div'));
  holder.innerHTML = markup;
  return holder.firstChild;
}

/** An event filter that holds the last call until `release()`. */
function holding() {
  let held;
  return { eventFilter: (invoke) => void (held = invoke), release: () => held() };
}

async function inComponent(setup) {
  const component = { setup };
  return vue.mount(() => h(component));
}

test('all but one name is VueUse’s, and the presets are the same curves', () => {
  expect(Object.keys(limner).filter((name) => !(name in original))).toEqual([
    'useExtractedObservable',
  ]);
  expect(JSON.stringify(limner.TransitionPresets)).toBe(JSON.stringify(original.TransitionPresets));
});

describe.each([
  ['VueUse', original],
  ['Limner', limner],
])('on %s', (_, use) => {
  test('storage keeps a given ref in step', async () => {
    sessionStorage.setItem(KEY, '4');
    const own = ref(1);
    const stored = inScope(() => use.useSessionStorage(KEY, own));
    expect(own.value).toBe(4);
    await nextTick();
    own.value = 5;
    await nextTick();
    expect([stored.value, sessionStorage.getItem(KEY)]).toEqual([5, '5']);
  });

  test('storage may wait for mounting, and for a filter', async () => {
    sessionStorage.setItem(KEY, 'kept');
    const { eventFilter, release } = holding();
    let stored, atFirst;
    await inComponent(() => {
      stored = use.useSessionStorage(KEY, 'usual', { initOnMounted: true, eventFilter });
      atFirst = stored.value;
      return () => null;
    });
    expect([atFirst, stored.value]).toEqual(['usual', 'kept']);
    stored.value = 'new';
    await nextTick();
    expect(sessionStorage.getItem(KEY)).toBe('kept');
    release();
    expect(sessionStorage.getItem(KEY)).toBe('new');
  });

  test('a media query may be of another window, or of a width on a server', async () => {
    const { contentWindow } = elementOf('<iframe width="50"></iframe>');
    const narrow = inScope(() => use.useMediaQuery('(max-width: 60px)', { window: contentWindow }));
    expect(narrow.value).toBe(true);
    if (use === original) return; // It tells a server by the lack of a window.
    const queries = [
      '(min-width: 40em)',
      '(min-width: 1px) and (max-width: 700px)',
      'print, (max-width: 800px)',
    ];
    const setup = () => {
      const answers = queries.map((query) => use.useMediaQuery(query, { ssrWidth: 768 }).value);
      return () => answers.join();
    };
    expect(await renderToString(createSSRApp({ setup }))).toBe('true,false,true');
  });

  test('URL parameters have hasOwnProperty, and may be written your way', async () => {
    const stringify = (query) => String(query).replace(/=(&|$)/g, '$1');
    const params = inScope(() => use.useUrlSearchParams('hash-params', { stringify }));
    params.bare = '';
    await expect.poll(() => location.hash).toBe('#bare');
    // eslint-disable-next-line no-prototype-builtins -- code written for VueUse calls it so
    expect(['bare', 'other'].map((name) => params.hasOwnProperty(name))).toEqual([true, false]);
  });

  test('dark mode may be kept in a ref or a storage of your own', async () => {
    const element = elementOf('<p id="themed"></p>');
    const storageRef = ref('dark');
    const onChanged = vi.fn((_isDark, markAs, scheme) => markAs(scheme));
    let isDark;
    await inComponent(() => {
      isDark = use.useDark({ selector: '#themed', storageRef, onChanged });
      return () => null;
    });
    expect([isDark.value, element.className]).toEqual([true, 'dark']);
    isDark.value = false;
    await nextTick();
    expect([storageRef.value, element.className, onChanged.mock.lastCall[2]]).toEqual([
      'auto',
      '',
      'light',
    ]);
    inScope(() =>
      use.useDark({
        selector: '#themed',
        storage: sessionStorage,
        storageKey: KEY,
        initialValue: 'dark',
      }),
    );
    expect(sessionStorage.getItem(KEY)).toBe('dark');
  });

  test('the clipboard falls back on a command', async () => {
    const copiedTexts = [];
    const spies = [
      vi.spyOn(navigator.clipboard, 'writeText').mockRejectedValue(new Error('No')),
      vi.spyOn(navigator.clipboard, 'write').mockRejectedValue(new Error('No')),
      vi
        .spyOn(document, 'execCommand')
        .mockImplementation(() => copiedTexts.push(document.querySelector('textarea').value)),
    ];
    onTestFinished(() => spies.forEach((spy) => spy.mockRestore()));
    const { copy, copied, text } = inScope(() => use.useClipboard({ legacy: true }));
    await copy(async () => 'later');
    expect([copiedTexts, text.value, copied.value]).toEqual([['later'], 'later', true]);
  });

  test('a click outside may be cancelled, or be in a frame', async () => {
    const scene = elementOf('<div><p>In</p><p>Out</p><iframe></iframe></div>');
    const [inside, outside, frame] = scene.children;
    const heard = [];
    const options = { controls: true, detectIframe: true };
    const { cancel } = inScope(() =>
      use.onClickOutside(inside, ({ type }) => heard.push(type), options),
    );
    await frames();
    outside.addEventListener('pointerup', cancel, { once: true });
    await userEvent.click(outside);
    await frames();
    await userEvent.click(outside);
    await userEvent.click(frame);
    await expect.poll(() => heard).toEqual(['click', 'blur']);
  });

  test('the mouse takes an extractor and a filter', async () => {
    const { eventFilter, release } = holding();
    const { x, y } = inScope(() =>
      use.useMouse({ type: (event) => [event.clientX * 2, 1], eventFilter }),
    );
    await nextTick();
    dispatchEvent(new MouseEvent('mousemove', { clientX: 21 }));
    expect(x.value).toBe(0);
    release();
    expect([x.value, y.value]).toEqual([42, 1]);
  });

  test('scrolling may be throttled, and follow its content', async () => {
    const box = elementOf(
      '<div style="height:50px;overflow:auto"><p style="height:200px;margin:0"></p></div>',
    );
    const { y, arrivedState } = inScope(() => use.useScroll(box, { throttle: 20, observe: true }));
    await frames();
    box.scrollTop = 150;
    const scrolled = () => box.dispatchEvent(new Event('scroll')) && [y.value, arrivedState.bottom];
    await expect.poll(scrolled, { interval: 5 }).toEqual([150, true]);
    box.firstChild.style.height = '400px';
    await expect.poll(() => arrivedState.bottom).toBe(false);
  });

  test('visibility has controls', async () => {
    const { isVisible, isActive, pause } = inScope(() =>
      use.useElementVisibility(elementOf('<p>Seen</p>'), { controls: true }),
    );
    await expect.poll(() => isVisible.value).toBe(true);
    pause();
    expect(isActive.value).toBe(false);
  });

  test('a transition takes a preset, an interpolation and an abort', async () => {
    const [list, word, stopped] = [ref(0), ref(''), ref(0)];
    const onFinished = vi.fn();
    const shown = inScope(() => [
      use.useTransition([list, 2], { duration: 30, easing: use.TransitionPresets.easeOutBack }),
      use.useTransition(word, {
        duration: 30,
        interpolation: (_from, to, share) => to.slice(0, share * to.length),
      }),
      use.useTransition(stopped, { duration: 60_000, abort: () => true, onFinished }),
    ]);
    [list.value, word.value, stopped.value] = [8, 'ink', 9];
    await expect.poll(() => shown.map(({ value }) => value)).toEqual([[8, 2], 'ink', 0]);
    expect(onFinished).toHaveBeenCalledOnce();
  });

  test('a history takes shouldCommit, setSource and a filter', async () => {
    const source = ref(0);
    const { eventFilter, release } = holding();
    const setSource = vi.fn((target, value) => (target.value = value));
    const { history, undo } = inScope(() =>
      use.useRefHistory(source, {
        eventFilter,
        setSource,
        shouldCommit: (_last, next) => next !== 13,
      }),
    );
    for (const values of [[1, 2], [13], [3]]) {
      for (const value of values) {
        source.value = value;
        await nextTick();
      }
      release();
    }
    expect(history.value.map(({ snapshot }) => snapshot)).toEqual([3, 2, 0]);
    undo();
    expect(source.value).toBe(2);
    // VueUse documents the option, and then overrides it.
    if (use === limner) expect(setSource).toHaveBeenCalledOnce();
  });

  test('a manual history has a step for each commit', async () => {
    const source = ref({ count: 0 });
    const { commit, undo, redo, history } = inScope(() =>
      use.useManualRefHistory(source, { clone: true }),
    );
    source.value.count = 1;
    commit();
    source.value = { count: 2 };
    await nextTick();
    undo();
    expect([source.value.count, history.value.length]).toEqual([0, 1]);
    redo();
    expect(source.value.count).toBe(1);
  });

  test.each(['sync', 'pre'])('two refs keep in step, with flush %s', async (flush) => {
    const [left, right] = [ref(1), ref(0)];
    const transform = { ltr: (value) => value * 2, rtl: (value) => value / 2 };
    const stop = inScope(() => use.syncRef(left, right, { transform, flush }));
    expect([left.value, right.value]).toEqual([1, 2]);
    await nextTick();
    right.value = 10;
    await nextTick();
    expect([left.value, right.value]).toEqual([5, 10]);
    stop();
    left.value = 7;
    await nextTick();
    expect(right.value).toBe(10);
  });

  test('a model emits, and a passive one keeps its own value', async () => {
    const props = reactive({ modelValue: 1, form: { name: 'a' } });
    const sent = [];
    const emit = (name, value) => sent.push(`${name} ${JSON.stringify(value)}`);
    const [model, form] = inScope(() => [
      use.useVModel(props, undefined, emit),
      use.useVModel(props, 'form', emit, { passive: true, deep: true, clone: true }),
    ]);
    model.value = 2;
    form.value.name = 'b';
    await frames();
    expect([model.value, props.form.name]).toEqual([1, 'a']);
    props.form = { name: 'c' };
    await frames();
    expect([form.value.name, sent]).toEqual([
      'c',
      ['update:modelValue 2', 'update:form {"name":"b"}'],
    ]);
  });

  test('an interval pauses and resumes', async () => {
    const tick = vi.fn();
    const { pause, resume, isActive } = inScope(() =>
      use.useIntervalFn(tick, 1, { immediate: false, immediateCallback: true }),
    );
    expect([isActive.value, tick.mock.calls.length]).toEqual([false, 0]);
    resume();
    expect([isActive.value, tick.mock.calls.length]).toEqual([true, 1]);
    await expect.poll(() => tick.mock.calls.length).toBeGreaterThan(2);
    pause();
    expect(isActive.value).toBe(false);
  });

  test.each([
    ['itemHeight', 20, 'top'],
    ['itemHeight', (index) => 20 + (index % 3) * 10, 'top'],
    ['itemWidth', 20, 'left'],
  ])('a virtual list with %s %s shows the item that it scrolls to', async (option, size, edge) => {
    const items = Array.from({ length: 10_000 }, (_item, index) => `n${index}`);
    const styleOf = (index) => ({
      flex: 'none',
      overflow: 'hidden',
      [edge === 'top' ? 'height' : 'width']: `${typeof size === 'number' ? size : size(index)}px`,
    });
    let virtual;
    const { container } = await inComponent(() => {
      const { list, containerProps, wrapperProps } = (virtual = use.useVirtualList(items, {
        [option]: size,
      }));
      const row = ({ data, index }) =>
        h('div', { key: index, id: data, style: styleOf(index) }, data);
      return () =>
        h(
          'div',
          { ...containerProps, style: [containerProps.style, { height: '100px', width: '100px' }] },
          [h('div', wrapperProps.value, list.value.map(row))],
        );
    });
    await expect.poll(() => virtual.list.value[0]).toEqual({ data: 'n0', index: 0 });
    virtual.scrollTo(5000, { inline: 'start' });
    const place = (element) => element?.getBoundingClientRect()[edge];
    await expect
      .poll(() => place(container.querySelector('#n5000')))
      .toBe(place(container.firstChild));
    expect(virtual.list.value.length).toBeLessThan(20);
  });

  test('a failed fetch has its message as the error, unless a hook is there', async () => {
    const fetch = async () => new Response('', { status: 404, statusText: 'Not Found' });
    const plain = await inScope(() => use.useFetch('/none', { fetch }));
    const hooked = await inScope(() =>
      use.useFetch('/none', { fetch, onFetchError: (context) => context }),
    );
    expect([plain.error.value, hooked.error.value.message]).toEqual(['Not Found', 'Not Found']);
  });

  test('a socket closes as the page unloads', async () => {
    const url = `ws://${location.host}/nowhere`;
    const close = vi.spyOn(WebSocket.prototype, 'close');
    const listen = vi.spyOn(window, 'addEventListener');
    onTestFinished(() => [close, listen].forEach((spy) => spy.mockRestore()));
    inScope(() => use.useWebSocket(url));
    await nextTick();
    listen.mock.calls.findLast(([type]) => type === 'beforeunload')[1](new Event('beforeunload'));
    expect(close).toHaveBeenCalledOnce();
  });
});
