import { describe, expect, test } from 'vitest';
import { count } from '../ink.js';

/** Where the popup falls, below the box that would clip it. */
const BELOW = [0, 110, 400, 200];

export function checkControls(tab) {
  const texts = (selector) =>
    tab.run((all) => [...document.querySelectorAll(all)].map((one) => one.textContent), selector);
  const rows = () => texts('[role=option]');
  const submitted = () => tab.run(() => new FormData(document.forms[0]).getAll('city'));
  const focused = () => tab.run(() => document.activeElement.getAttribute('role'));

  describe.each(['React', 'Vue'])('in %s', (framework) => {
    async function start(name, fillers, props) {
      await tab.run(
        (which, component, more, given) => {
          const labels = ['Oslo', 'São Paulo', 'Santiago', 'York'];
          for (let at = 0; at < more; at++) labels.push(`Town ${at}`);
          const options = labels.map((label) => ({ value: label, label }));
          const form = add('form', 'width:300px;height:90px;padding:10px;overflow:hidden');
          mount[which](form, component, { label: 'City', name: 'city', options, ...given });
        },
        framework,
        name,
        fillers,
        props ?? {},
      );
      await expect.poll(() => texts('[role=combobox]')).toHaveLength(1);
      await tab.look();
    }

    test('a Typeahead opens, filters and chooses', async () => {
      await start('Typeahead', 1000);
      expect(count(await tab.look(BELOW))).toBe(0);
      await tab.click('[role=combobox]');
      await expect.poll(rows).toContain('York');
      await expect.poll(async () => count(await tab.look(BELOW))).toBeGreaterThan(1000);

      await tab.press(...'sao');
      await expect.poll(async () => (await rows())[0]).toBe('São Paulo');
      expect(await rows()).not.toContain('York');
      await tab.still(BELOW);
      await tab.click('[role=option]');
      await expect.poll(submitted).toEqual(['São Paulo']);
      await expect.poll(async () => count(await tab.look(BELOW))).toBe(0);
      expect(await focused()).toBe('combobox');
    });

    test('a Select is worked by keys, to the end of a million options', async () => {
      await start('Select', 1e6);
      await tab.click('[role=combobox]');
      await expect.poll(rows).toContain('Oslo');
      await tab.press('ArrowDown', ' ');
      await expect.poll(submitted).toEqual(['São Paulo']);
      await tab.look();
      expect(await rows()).toEqual([]);

      await tab.press('End');
      await expect.poll(rows).toContain('Town 999999');
      await tab.still(BELOW);
      await tab.click('[role=option]:last-child');
      await expect.poll(submitted).toEqual(['Town 999999']);
    });

    test('a click outside and Escape close it, and choose nothing', async () => {
      await start('Select', 0);
      for (const close of [() => tab.clickAt(600, 400), () => tab.press('Escape')]) {
        await tab.click('[role=combobox]');
        await expect.poll(rows).toHaveLength(4);
        await close();
        await expect.poll(rows).toEqual([]);
      }
      expect(await submitted()).toEqual(['']);
    });

    test('Pagination turns the page', async () => {
      await tab.run(
        (which) => void mount[which](add('div', 'width:700px'), 'Pagination', { totalPages: 30 }),
        framework,
      );
      await expect.poll(() => texts('[aria-current]')).toEqual(['1']);
      expect(count(await tab.look())).toBeGreaterThan(1000);
      await tab.click('[aria-label="Page 3"]');
      await expect.poll(() => texts('[aria-current]')).toEqual(['3']);
    });
  });
}
