import axe from 'axe-core';
import { describe, expect, inject, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { attach, frames, setTabHidden, spyOn } from '../support/browser.js';
import { frameworks } from '../support/frameworks.js';
import { animationsIn, hosts } from './hosts.js';
import { createJob, ended, quietSpell, running } from './jobs.js';

const start = (...answers) => createJob(inject('flowOrigin'), answers);
const textOf = (app, part) => () =>
  app.container.querySelector(`.limner-flow-${part}`)?.textContent;
const steps = {
  totalNodes: 4,
  completedNodes: 1,
  totalApproxMs: 60_000,
  completedApproxMs: 22_000,
};

describe.each(hosts)('FlowProgress in $name', ({ mount }) => {
  test('shows a job from its start until its result is dismissed', async () => {
    const job = await start(running(30, { ...steps, currentProgressMessage: '<i>Packing</i>' }));
    const [onSuccess, onFinish] = [vi.fn(), vi.fn()];
    const props = { ...job.options, successMessage: 'Shipped', onSuccess, onFinish };
    const app = await mount('FlowProgress', { ...props, flowTitle: null });
    await quietSpell();
    expect([app.container.children.length, await job.polls()]).toEqual([0, []]);

    await app.update({ ...props, flowTitle: 'Order' });
    await expect.poll(textOf(app, 'message')).toBe('<i>Packing</i>');
    expect(textOf(app, 'facts')()).toBe('Step 2 of 4About 40 s left');
    expect(app.container.querySelector('[role=progressbar], button')).toBeNull();

    await job.answer(ended('completed'));
    await expect.poll(textOf(app, 'message')).toBe('Shipped');
    await app.update({ ...props, flowTitle: 'Order 2' });
    await quietSpell();
    expect(onFinish).not.toHaveBeenCalled();
    await userEvent.click(app.container.querySelector('button'));
    await expect.poll(() => app.container.children.length).toBe(0);
    expect([onSuccess.mock.calls.length, onFinish.mock.calls.length]).toEqual([1, 1]);
  });

  test('screen readers hear changes of state, not each tick', async () => {
    const job = await start({ fault: 'stall' });
    const props = { ...job.options, flowTitle: 'Job', messages: { retrying: 'Hold on' } };
    const app = await mount('FlowProgress', props);
    const live = app.container.querySelector('[role=status]');
    const heard = [live.textContent];
    const observer = new MutationObserver(() => heard.push(live.textContent));
    observer.observe(live, { subtree: true, childList: true, characterData: true });
    const ticks = [1, 2, 3].map((tick) =>
      running(tick, { currentProgressMessage: `Tick ${tick}` }),
    );
    const next = await start(...ticks, { status: 500 });
    await app.update({ ...props, ...next.options, interval: 100 });
    await expect.poll(textOf(app, 'message')).toBe('Hold on');
    await next.answer(ended('cancelled'));
    await expect
      .poll(() => heard)
      .toEqual(['Job: Waiting to start', 'Job: In progress', 'Job: Hold on', 'Job: Cancelled']);
  });

  test('the bar takes one interval to glide to each value', async () => {
    const job = await start(running(20), running(60));
    const app = await mount('FlowProgress', {
      ...job.options,
      flowTitle: 'Job',
      progressBar: true,
      interval: 700,
    });
    const glides = [];
    const bar = app.container.querySelector('[role=progressbar]');
    new MutationObserver(() =>
      glides.push(...animationsIn(bar).map(({ effect }) => effect.getTiming())),
    ).observe(bar, { attributes: true });
    await expect.poll(() => bar.ariaValueNow).toBe('60');
    expect(glides.at(-1)).toMatchObject({ duration: 700, easing: 'linear' });
  });

  test('a modal takes focus, may be put aside, and returns with the result', async () => {
    const opener = attach(document.createElement('button'));
    opener.focus();
    const job = await start(running(10));
    const onFinish = vi.fn();
    const app = await mount('FlowProgress', {
      ...job.options,
      flowTitle: 'Job',
      variant: 'modal',
      onFinish,
    });
    const isOpen = () => !!app.container.querySelector(':modal');
    await expect.poll(isOpen).toBe(true);
    await userEvent.keyboard('{Escape}');
    await expect.poll(isOpen).toBe(false);
    await job.answer(running(50, { currentProgressMessage: 'Halfway' }));
    await expect.poll(textOf(app, 'message')).toBe('Halfway');
    expect(isOpen()).toBe(false);
    await job.answer(ended('failed'));
    await expect.poll(() => document.activeElement.textContent).toBe('Dismiss');
    await userEvent.keyboard('{Enter}');
    await expect.poll(() => document.activeElement).toBe(opener);
    expect(onFinish).toHaveBeenCalledOnce();
  });

  test('a hidden tab and an unmounted component ask nothing', async () => {
    setTabHidden(true);
    const job = await start({ fault: 'stall' });
    const app = await mount('FlowProgress', { ...job.options, flowTitle: 'Job' });
    await quietSpell();
    expect(await job.polls()).toEqual([]);
    setTabHidden(false);
    await expect.poll(job.polls).toMatchObject([{ open: true }]);
    app.unmount();
    await quietSpell();
    await expect.poll(job.polls).toMatchObject([{ open: false }]);
  });
});

describe.each(frameworks)('FlowProgress as a $name component', ({ name, mount }) => {
  test('every variant passes axe, running and ended, in light and dark', async () => {
    onTestFinished(() => void (document.documentElement.style.colorScheme = ''));
    for (const [scheme, reply] of [
      ['light', running(40, steps)],
      ['dark', ended('failed')],
    ]) {
      document.documentElement.style.colorScheme = scheme;
      for (const variant of ['default', 'compact', 'wide', 'sidebar', 'modal', 'banner']) {
        const app = await mount('FlowProgress', {
          flowId: 1,
          flowTitle: 'Job',
          fetcher: () => reply,
          progressBar: true,
          variant,
        });
        const root = app.container.firstChild;
        await expect.poll(() => root.dataset.state).toBe(reply.data.status);
        expect(!root.querySelector('[role=progressbar]')).toBe(
          variant === 'compact' || variant === 'banner',
        );
        expect(root.offsetHeight === 48).toBe(variant === 'compact');
        expect((await axe.run(root)).violations).toEqual([]);
        app.unmount();
      }
    }
  });

  test('hydrates without a warning, and new inline callbacks do not restart it', async () => {
    const warnings = [spyOn(console, 'warn'), spyOn(console, 'error')];
    const asked = vi.fn(() => running(5));
    const props = () => ({
      flowId: 1,
      flowTitle: 'Job',
      interval: 60_000,
      fetcher: () => asked(),
      onSuccess() {},
    });
    const app = await mount('FlowProgress', props(), { hydrate: true });
    expect(app.serverHtml).toContain('Waiting to start');
    await expect.poll(textOf(app, 'message')).toBe('In progress');
    await app.update(props());
    await quietSpell();
    expect(asked).toHaveBeenCalledOnce();
    expect([...app.errors, ...warnings.flatMap((spy) => spy.mock.calls)]).toEqual([]);
  });

  test('useFlow gives the state, and follows the id', async () => {
    const fetcher = (id) => running(Number(id));
    let Job;
    function tree(h, { useFlow }, { flowId }) {
      Job ??=
        name === 'React'
          ? (props) => `${useFlow({ ...props, fetcher }).percent}`
          : {
              props: ['flowId'],
              setup(props) {
                const { percent } = useFlow(() => ({ flowId: props.flowId, fetcher }));
                return () => `${percent.value}`;
              },
            };
      return h(Job, { flowId });
    }
    const app = await mount(tree, { flowId: 70 });
    await expect.poll(() => app.container.textContent).toBe('70');
    await app.update({ flowId: 20 });
    await frames();
    await expect.poll(() => app.container.textContent).toBe('20');
  });
});
