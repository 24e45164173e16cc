import * as limnerReact from 'limner/react';
import { finishAnimations, setUpTestDom } from 'limner/testing';
import * as limnerVue from 'limner/vue';
import { act, createElement, createRef, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { createApp, h, nextTick, shallowRef } from 'vue';
import { components } from '../promises/components.js';
import { scenes } from '../values/scenes.js';

const PICTURE = scenes.Art.needs.src;
const world = { picture: PICTURE, camera: () => 'data:video/webm,' };

async function mountInReact(container, name, props, children) {
  const ref = createRef();
  const root = createRoot(container);
  const component = createElement(
    limnerReact[name],
    name === 'ClientProvider' ? props : { ...props, ref },
    children?.(createElement),
  );
  await act(async () => root.render(createElement(StrictMode, null, component)));
  return { handle: () => ref.current, unmount: () => act(async () => root.unmount()), act };
}

async function mountInVue(container, name, props, children) {
  const ref = shallowRef();
  const app = createApp({
    render: () => h(limnerVue[name], { ...props, ref }, children && (() => children(h))),
  });
  app.mount(container);
  await nextTick();
  return {
    handle: () => ref.value,
    unmount: () => app.unmount(),
    act: async (work) => (await work(), nextTick()),
  };
}

const rows = [
  ...components.map((row) => ({ when: '', ...row })),
  ...Object.entries(scenes).map(([name, { needs, children }]) => ({
    name,
    when: 'plain',
    props: needs,
    children,
  })),
  { name: 'Art', when: 'with a look', props: { src: PICTURE, alt: '', look: 'newsprint' } },
  { name: 'Art', when: 'that moves', props: { src: PICTURE, alt: '', look: 'typing' } },
  {
    name: 'RolledImage',
    when: 'with noise',
    props: { src: PICTURE, alt: '', rolls: 'NoiseFilter' },
  },
  {
    name: 'Draw',
    when: 'with a pen',
    props: { pen: 'path', start: 'scroll' },
    children: scenes.Draw.children,
  },
  {
    name: 'FlowProgress',
    when: 'as a modal',
    props: { ...scenes.FlowProgress.needs, variant: 'modal' },
  },
];

/** What an app's own tests do, in whichever simulated DOM the calling file names. */
export function describeSimulatedDom() {
  let undo;
  beforeAll(() => {
    undo = setUpTestDom();
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  });
  afterAll(() => undo());

  describe.each([
    ['React', mountInReact, limnerReact],
    ['Vue', mountInVue, limnerVue],
  ])('in %s', (framework, mountIn, limner) => {
    async function mount(...args) {
      const container = document.body.appendChild(document.createElement('div'));
      const app = await mountIn(container, ...args);
      onTestFinished(async () => {
        await app.unmount();
        container.remove();
      });
      return { ...app, container };
    }

    test.each(rows.filter(({ only = framework }) => only === framework))(
      '$name $when mounts, runs and says nothing',
      async ({ name, props, children, start }) => {
        const noise = [vi.spyOn(console, 'error'), vi.spyOn(console, 'warn')];
        onTestFinished(() => noise.forEach((spy) => spy.mockRestore()));
        const app = await mount(
          name,
          typeof props === 'function' ? props(limner, world) : props,
          children,
        );
        await app.act(async () => start?.(app));
        await app.act(() => new Promise((resolve) => setTimeout(resolve, 60)));
        expect([app.container.childElementCount, noise.flatMap(({ mock }) => mock.calls)]).toEqual([
          1,
          [],
        ]);
      },
    );

    test('finishAnimations ends a drawing and both sweeps of a transition, under fake timers', async () => {
      vi.useFakeTimers();
      onTestFinished(() => void vi.useRealTimers());
      const [onComplete, work, after] = [vi.fn(), vi.fn(), vi.fn()];
      const draw = await mount(
        'Draw',
        { durationMs: 60_000, delayMs: 9000, onComplete },
        scenes.Draw.children,
      );
      const loop = await mount('Draw', { loop: true }, scenes.Draw.children);
      const wave = await mount('WaveOverlay', { durationMs: 60_000 });
      void wave.handle().controller.transition(work).then(after);
      await draw.act(finishAnimations);
      expect([onComplete, work, after].map(({ mock }) => mock.calls.length)).toEqual([1, 1, 1]);
      expect([draw, loop].map(({ handle }) => handle().controller.get().status)).toEqual([
        'finished',
        'playing',
      ]);
    });
  });

  test('the set-up can prefer reduced motion, and be undone', () => {
    const prefers = () => matchMedia('(prefers-reduced-motion: reduce)').matches;
    const undoSecond = setUpTestDom({ reducedMotion: true });
    expect(prefers()).toBe(true);
    undoSecond();
    expect(prefers()).toBe(false);
  });
}
