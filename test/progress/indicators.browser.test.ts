import axe from 'axe-core';
import { describe, expect, test } from 'vitest';
import { spyOn } from '../support/browser.js';
import { frameworks } from '../support/frameworks.js';
import { hosts } from './hosts.js';

describe.each(hosts)('indicators in $name', ({ mount }) => {
  test('a spinner is a status with a hidden label', async () => {
    const app = await mount('Spinner');
    const root = app.container.querySelector('[role=status]');
    expect([root.textContent, root.offsetWidth]).toEqual(['Loading', 20]);
    await app.update({ label: '<b>Saving</b>', size: '2xl' });
    expect([root.textContent, root.offsetWidth, root.lastChild.offsetWidth]).toEqual([
      '<b>Saving</b>',
      32,
      1,
    ]);
    expect((await axe.run(app.container)).violations).toEqual([]);
  });

  describe.each(['ProgressBar', 'ProgressRing'])('%s', (component) => {
    test('measures any value and range', async () => {
      const app = await mount(component);
      const root = app.container.querySelector('[role=progressbar]');
      for (const [props, now, percent] of [
        [{ current: 30, min: -15, max: 50 }, '30', '69.23'],
        [{ value: 0, current: 9 }, '0', '0'],
        [{ value: 140 }, '100', '100'],
        [{ value: 99.9999 }, '99.9999', '99.99'],
        [{ value: -Infinity }, '0', '0'],
        [{ value: Infinity }, '100', '100'],
        [{ value: NaN }, null, ''],
        [{ value: 5, min: 5, max: 5 }, null, ''],
        [{ value: 5, min: 9, max: 1 }, null, ''],
        [{ value: 5, max: Infinity }, null, ''],
        [{ value: null }, null, ''],
      ]) {
        await app.update(props);
        expect([root.ariaValueNow, root.style.getPropertyValue('--limner-percent')]).toEqual([
          now,
          percent,
        ]);
        expect(root.outerHTML).not.toMatch(/NaN|Infinity|undefined/);
      }
    });

    test('is named, and refuses a colour that is more than a colour', async () => {
      const app = await mount(component, { value: 3, label: 'Upload', valueText: '3 files' });
      const root = app.container.firstChild;
      expect([root.ariaLabel, root.ariaValueText]).toEqual(['Upload', '3 files']);
      expect((await axe.run(app.container)).violations).toEqual([]);
      await app.update({ 'aria-labelledby': 'heading' });
      expect([root.ariaLabel, root.getAttribute('aria-labelledby')]).toEqual([null, 'heading']);
      await app.update({ color: 'red;position:fixed' });
      expect(app.errors[0]).toMatchObject({ code: 'INVALID_OPTION' });
    });
  });
});

describe.each(frameworks)('indicators as $name components', ({ name, mount }) => {
  test('hydrate, fit in a button, and take content, a class and a style', async () => {
    const warnings = [spyOn(console, 'warn'), spyOn(console, 'error')];
    const own = { [name === 'Vue' ? 'class' : 'className']: 'mine', style: { opacity: 0.5 } };
    const app = await mount(
      (h, { Spinner, ProgressBar, ProgressRing }) =>
        h(
          'p',
          null,
          h('button', { style: { fontSize: '16px', color: 'rgb(1, 2, 3)' } }, [
            h(Spinner, { key: 1 }),
            h(
              ProgressRing,
              { key: 2, value: 4, dense: name === 'Vue' ? '' : true, ...own },
              name === 'Vue' ? () => '4' : '4',
            ),
            h(ProgressBar, { key: 3, value: 5, color: 'teal' }),
          ]),
        ),
      {},
      { hydrate: true },
    );
    const ring = app.container.querySelector('button > .limner-ring.mine[data-dense]');
    expect([ring.offsetHeight, ring.textContent, ring.style.opacity]).toEqual([20, '4', '0.5']);
    expect(ring.style.getPropertyValue('--limner-percent')).toBe('4');
    expect(getComputedStyle(ring.querySelector('.limner-fill')).backgroundImage).toContain(
      'rgb(1, 2, 3)',
    );
    expect([...app.errors, ...warnings.flatMap((spy) => spy.mock.calls)]).toEqual([]);
  });
});
