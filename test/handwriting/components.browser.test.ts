import { describe, expect, test } from 'vitest';
import { put } from '../draw/pixels.js';
import { count } from '../engines/ink.js';
import { spyOn } from '../support/browser.js';
import { frameworks } from '../support/frameworks.js';
import { screenshotOf } from '../support/screenshot.js';

describe.each(frameworks)('Handwriting in $name', ({ name, mount }) => {
  const render = (h, { Handwriting }, { text = 'Hello', ...props }) =>
    h(Handwriting, { as: 'h1', ...props }, name === 'Vue' ? () => text : text);
  const inkOf = async (element) => count(await screenshotOf(element));

  test('from a server it is hidden until it starts, and hydrates without a warning', async () => {
    const warnings = [spyOn(console, 'warn'), spyOn(console, 'error')];
    const app = await mount(render, { start: 'manual' }, { hydrate: true });
    expect([await inkOf(put(app.serverHtml)), await inkOf(app.container)]).toEqual([0, 0]);
    app.handle().controller.seek(0.5);
    const half = await inkOf(app.container);
    app.handle().controller.seek(1);
    expect(half / (await inkOf(app.container))).toBeCloseTo(0.5, 0);
    expect(half).toBeGreaterThan(0);
    expect([...app.errors, ...warnings.flatMap((spy) => spy.mock.calls)]).toEqual([]);
  });

  test('writes new children, and goes on in a new tag', async () => {
    const app = await mount(render, { durationMs: 20 });
    await app.handle().controller.finished;
    await app.update({ durationMs: 600_000 });
    await app.update({ durationMs: 600_000, text: 'Goodbye' });
    await expect.poll(() => app.handle().controller.get().status).toBe('playing');
    expect(app.container.textContent).toBe('Goodbye');
    await app.update({ durationMs: 600_000, text: 'Goodbye', as: 'p' });
    await expect.poll(() => app.container.querySelector('p').dataset.drawState).toBe('playing');
  });
});
