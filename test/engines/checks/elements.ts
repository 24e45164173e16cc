import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, test } from 'vitest';
import { root } from '../../../scripts/run-command.js';
import { count, near } from '../ink.js';

const FOLDER = join(root, 'dist/elements');
const BLUE = near([37, 99, 235]);
const RED = near([255, 0, 0]);

const DRAWING = `<svg width="200" height="150" fill="none" stroke="red" stroke-width="8">
  <circle cx="100" cy="75" r="60"/></svg>`;

/** All that a user writes. The style and the beacon are for the checks, which read the screen. */
const PLAIN_PAGE = `<!doctype html><html lang="en"><title>Plain</title>
<script type="module" src="/elements/limner.js"></script>
<style>body { margin: 0 } #beacon { position: fixed; inset: 0 auto auto 820px; width: 8px; height: 8px }</style>
<div style="display: flex; height: 160px">
  <limner-art src="/forms/reference.png" look="newsprint" alt="A portrait" width="200" height="150"></limner-art>
  <limner-draw duration-ms="300">${DRAWING}</limner-draw>
</div>
<form action="/sent.html" style="width: 300px">
  <label for="fruit">Fruit</label>
  <limner-select id="fruit" name="fruit" required>
    <optgroup label="Orchard"><option>Apple</option><option>Pear</option></optgroup>
    <option value="mango">Mango</option>
  </limner-select>
  <button id="send">Send</button><button id="reset" type="reset">Reset</button>
</form>
<div id="beacon"></div>`;

export function checkElements(tab) {
  const field = (read) => tab.run(`() => (${read})(document.forms[0].elements[0])`);
  const rows = () =>
    field((one) =>
      [...one.shadowRoot.querySelectorAll('[role=option]')].map((row) => row.textContent),
    );

  /** Loads the script into the checks' own page, which is under the strict policy. */
  async function add(markup) {
    // As text, because the test runner would rewrite the import.
    await tab.run("() => import('/elements/limner.js').then(() => {})");
    await tab.run(async (html) => {
      addMarkup(html);
      await Promise.all([...document.querySelectorAll('*')].map(({ ready }) => ready));
    }, markup);
  }

  describe('custom elements', () => {
    beforeEach(() => {
      for (const name of readdirSync(FOLDER))
        tab.serve(`/elements/${name}`, readFileSync(join(FOLDER, name)));
    });

    test('a plain HTML file with one script tag shows art, a drawing and a working form', async () => {
      tab.serve('/plain.html', PLAIN_PAGE);
      await tab.open({}, '/plain.html');
      const inked = async (box, wanted) => count(await tab.look(box), wanted);
      await expect
        .poll(() => inked([0, 0, 200, 150], near([30, 30, 30], 40)))
        .toBeGreaterThan(3000);
      await expect.poll(() => inked([200, 0, 200, 150], RED)).toBeGreaterThan(2500);
      await field((one) => one.ready);
      expect(await field((one) => [one.form.checkValidity(), one.validity.valueMissing])).toEqual([
        false,
        true,
      ]);

      await tab.click('label');
      await tab.press('ArrowDown');
      await expect.poll(rows).toEqual(['Apple', 'Pear', 'Mango']);
      await tab.press('ArrowDown', ' ');
      await expect.poll(() => field((one) => one.value)).toBe('Pear');
      await tab.click('#reset');
      await expect.poll(() => field((one) => one.value)).toBe('');

      // An empty field stops the form, and is given the focus.
      await tab.click('#send');
      await expect.poll(() => field((one) => one.shadowRoot.activeElement?.role)).toBe('combobox');
      await tab.press('End', ' ');
      await expect.poll(() => field((one) => one.value)).toBe('mango');
      await tab.run(() => document.forms[0].requestSubmit());
      await expect
        .poll(() => tab.run(() => window.problems && location.search).catch(() => ''))
        .toBe('?fruit=mango');
      await tab.open();
    });

    test('each of the others paints under the strict policy, with no stylesheet', async () => {
      await tab.run(() => document.querySelector('link[href="/styles.css"]').remove());
      const parts = {
        'progress-bar value="50"': BLUE,
        'progress-ring value="50"': BLUE,
        'spinner size="2xl"': BLUE,
        'pagination total-pages="3" position="start"': BLUE,
        'clouds count="1"': near([91, 155, 224]),
        [`border figures-default-params='{"stroke":"red","strokeWidth":4}'`]: RED,
        'wave open colors="red"': RED,
        'handwriting duration-ms="100"': undefined,
        distort: undefined,
      };
      for (const [opening, color] of Object.entries(parts)) {
        await tab.run(() => document.querySelector('main').replaceChildren());
        await expect.poll(async () => count(await tab.look())).toBe(0);
        await add(`<limner-${opening}>${color ? '' : 'Thank you'}`);
        const painted = async () => count(await tab.look([0, 0, 800, 270]), color);
        await expect.poll(painted, { message: opening }).toBeGreaterThan(30);
      }
    });

    test('a typeahead filters, and its page hears the focus come once', async () => {
      await add(`<form><limner-typeahead name="city" aria-label="City">
        <option>Oslo</option><option>São Paulo</option></limner-typeahead></form>`);
      await field((one) => {
        it.heard = [];
        for (const type of ['focus', 'blur', 'input', 'change'])
          one.addEventListener(type, () => it.heard.push(type));
      });
      await tab.click('limner-typeahead');
      await expect.poll(rows).toEqual(['Oslo', 'São Paulo']);
      await tab.press(...'sao');
      await expect.poll(rows).toEqual(['São Paulo']);
      await tab.still();
      await tab.clickAt(60, 75);
      await expect.poll(() => field((one) => new FormData(one.form).get('city'))).toBe('São Paulo');
      expect(await tab.run(() => it.heard)).toEqual(['focus', 'input', 'change']);
    });
  });
}
