import { describe, expect, test, vi } from 'vitest';
import { frames, spyOn } from '../support/browser.js';
import { frameworks } from '../support/frameworks.js';
import { darkPercent, put } from './pixels.js';

const LONG = 600_000;

describe.each(frameworks)('Draw in $name', ({ name, mount }) => {
  const rendered = vi.fn();
  function render(h, { Draw }, { version = 0, ...props }) {
    rendered();
    const square = h('svg', { key: version, width: 40, height: 40, display: 'block' }, [
      h('path', { key: 0, d: 'M0 0h40v40H0z' }),
    ]);
    return h(Draw, props, name === 'Vue' ? () => square : square);
  }
  const dark = (app) => darkPercent(app.container.querySelector('svg'));
  const stateOf = (app) => expect.poll(() => app.handle().drawing.get());

  test('draws on mounting, without rendering again', async () => {
    const onComplete = vi.fn();
    const app = await mount(render, { duration: 200, onComplete });
    rendered.mockClear();
    await app.handle().drawing.finished;
    expect([await dark(app), onComplete.mock.calls.length, rendered.mock.calls.length]).toEqual([
      100, 1, 0,
    ]);
  });

  test('rough hatches the fill, and goes with its prop', async () => {
    const app = await mount(render, { duration: 50, rough: true, hatchGap: 3, seed: 1 });
    await app.handle().drawing.finished;
    expect(await dark(app)).toBeGreaterThan(3);
    expect(await dark(app)).toBeLessThan(40);
    await app.update({ duration: 50 });
    expect(await dark(app)).toBe(100);
  });

  test('from a server it is hidden until it starts, and hydrates without a warning', async () => {
    const warnings = [spyOn(console, 'warn'), spyOn(console, 'error')];
    const app = await mount(render, { start: 'manual' }, { hydrate: true });
    const served = put(`<div style="width:40px">${app.serverHtml}</div>`).firstChild;
    expect([await darkPercent(served), await dark(app)]).toEqual([0, 0]);
    app.handle().drawing.seek(1);
    expect(await dark(app)).toBe(100);
    expect([...app.errors, ...warnings.flatMap((spy) => spy.mock.calls)]).toEqual([]);
    expect((await mount(render, { type: 'decomp' }, { hydrate: true })).serverHtml).not.toMatch(
      'hidden',
    );
  });

  test('decomp undraws, and takes times as text', async () => {
    const app = await mount(render, {
      type: 'decomp',
      duration: '0.05s',
      delay: '10',
      easingFunction: 'ease-in',
    });
    await app.handle().drawing.finished;
    expect(await dark(app)).toBe(0);
  });

  test('with comp, the fill shows during the delay unless startTransparent is set', async () => {
    const apps = [
      await mount(render, { type: 'comp', delay: LONG }),
      await mount(render, { type: 'comp', delay: LONG, startTransparent: true }),
    ];
    expect([await dark(apps[0]), await dark(apps[1])]).toEqual([100, 0]);
  });

  test("the handle's promises settle at the real end, or on unmounting", async () => {
    const app = await mount(render, { type: 'comp', duration: LONG });
    await app.handle().playStartAnimation({ duration: 40 });
    expect(await dark(app)).toBe(100);
    await app.handle().playEndAnimation({ duration: 40 });
    expect(await dark(app)).toBe(0);
    await app.handle().playStartAnimation({ duration: 40, disableFilling: true, strokeWidth: 10 });
    expect(await dark(app)).toBeCloseTo(43, -1);
    const pending = app.handle().playEndAnimation();
    app.unmount();
    await pending;
  });

  test('undraw plays once it is defined, and not again at each render', async () => {
    const onStart = vi.fn();
    const app = await mount(render, { duration: 20 });
    await stateOf(app).toEqual({ status: 'finished', progress: 1 });
    await app.update({ duration: 20, onStart, undraw: { duration: 40 } });
    await stateOf(app).toEqual({ status: 'finished', progress: 0 });
    await app.update({ duration: 20, onStart, undraw: { duration: 40 } });
    await frames(4);
    expect([await dark(app), onStart.mock.calls.length]).toEqual([0, 1]);
    await app.update({ duration: 20 });
    await stateOf(app).toEqual({ status: 'finished', progress: 1 });
  });

  test('a new SVG gets a new drawing, and a wrong option is an error', async () => {
    const app = await mount(render, { start: 'manual' });
    app.handle().drawing.seek(1);
    await app.update({ start: 'manual', version: 1 });
    expect(await dark(app)).toBe(0);
    await app.update({ duration: 'long', version: 1 });
    expect(app.errors).toMatchObject([
      { code: 'INVALID_OPTION', message: expect.stringContaining('got "long"') },
    ]);
  });
});
