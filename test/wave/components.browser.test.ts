import axe from 'axe-core';
import { describe, expect, test, vi } from 'vitest';
import { spyOn } from '../support/browser.js';
import { frameworks } from '../support/frameworks.js';

const quick = { duration: 0.05, delayPaths: 0.01 };
const corners = () => [
  document.elementFromPoint(0, 0),
  document.elementFromPoint(innerWidth - 1, innerHeight - 1),
];
const cover = () =>
  corners()
    .map((node) => node.getAttribute('fill'))
    .join();

describe.each(frameworks)('WaveOverlay in $name', ({ mount }) => {
  test('covers the window while open, in the colours that it has now', async () => {
    const onOpenChange = vi.fn();
    const app = await mount('WaveOverlay', { ...quick, onOpenChange, colors: ['red'] });
    expect(cover()).toBe(',');
    await app.update({ ...quick, onOpenChange, colors: ['red'], open: true });
    await expect.poll(cover).toBe('red,red');
    await app.update({ ...quick, onOpenChange, colors: ['red', 'blue'], open: true });
    await expect.poll(cover).toBe('blue,blue');
    expect((await axe.run(app.container)).violations).toEqual([]);
    await app.update({ ...quick, onOpenChange, colors: ['red', 'blue'] });
    await expect.poll(cover).toBe(',');
    expect(onOpenChange).not.toHaveBeenCalled();
  });

  test('its handle runs a transition, which unmounting settles', async () => {
    const app = await mount('WaveOverlay', { ...quick, colors: ['red'] });
    await expect.poll(() => app.handle()?.wave).toBeTruthy();
    expect(await app.handle().wave.transition(cover)).toBe('red,red');
    await app.update({ duration: 60 });
    const slow = app.handle().wave.transition(() => 'done');
    app.unmount();
    expect(await slow).toBe('done');
  });

  test('is covered on the server, hydrates, and reports the Back button', async () => {
    const warnings = [spyOn(console, 'warn'), spyOn(console, 'error')];
    const onOpenChange = vi.fn();
    const app = await mount('WaveOverlay', { open: true, onOpenChange }, { hydrate: true });
    expect(app.serverHtml).toContain('d="M0 0H100V100H0Z"');
    await expect.poll(() => app.handle()?.wave).toBeTruthy();
    await app.update({ open: true, onOpenChange });
    dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }));
    expect([cover(), onOpenChange.mock.calls]).toEqual([',', [[false]]]);
    expect([...app.errors, ...warnings.flatMap((spy) => spy.mock.calls)]).toEqual([]);
  });
});
