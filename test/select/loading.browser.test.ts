import { describe, expect, test, vi } from 'vitest';
import { createSelect } from '../../src/controls/select/index.js';
import { frames, spyOn } from '../support/browser.js';
import { frameworks } from '../support/frameworks.js';
import { eventually, keys, mountSelect, numbered } from './driver.js';

const rowsOf = (...labels) => labels.map((label) => ({ value: label, label }));

/** Makes every slice of a search seem to have used up its time, whatever this machine's speed. */
function slowClock() {
  let now = performance.now();
  spyOn(performance, 'now').mockImplementation(() => (now += 20));
}

describe.each(frameworks)('loading and searching in $name', (framework) => {
  const typeahead = (props) => mountSelect(framework, props, { name: 'Typeahead' });

  test('with loadMore alone, typing finds a row on a page that was never shown', async () => {
    const all = [...numbered(60), ...rowsOf('Banana')];
    const loadMore = async ({ text, offset, limit }) =>
      all.filter(({ label }) => label.includes(text)).slice(offset, offset + limit);
    const select = await typeahead({ options: undefined, loadMore, delayTime: 0 });
    await keys('Ban');
    await eventually(() => [select.texts(), select.active()]).toEqual([['Banana'], 'Banana']);
    await keys('{Enter}{Enter}');
    await eventually(() => select.texts()[0]).toBe('Item 0');
    expect([select.values(), select.one('input').placeholder]).toEqual([['Banana'], 'Banana']);
  });

  test('a loadMore that ignores the text is filtered, and not read to its end', async () => {
    const loadMore = vi.fn(async ({ offset, limit }) =>
      offset ? numbered(limit, offset) : [...rowsOf('Banana'), ...numbered(limit - 1)],
    );
    const select = await typeahead({ options: undefined, loadMore, delayTime: 0 });
    await keys('Ban');
    const offsets = () =>
      loadMore.mock.calls.flatMap(([{ text, offset }]) => (text === 'Ban' ? offset : []));
    await eventually(offsets).toEqual([0, 25]);
    await frames(3);
    expect([select.texts(), select.list().ariaBusy, offsets()]).toEqual([
      ['Banana'],
      null,
      [0, 25],
    ]);
  });

  test('a new loadMore keeps the pages while the list is open, and replaces them after', async () => {
    const france = vi.fn(async () => rowsOf('Paris'));
    const select = await mountSelect(framework, { options: undefined, loadMore: france });
    await keys('{Enter}');
    await eventually(select.texts).toEqual(['Paris']);
    await keys('{Escape}{Enter}');
    expect([select.texts(), france.mock.calls.length]).toEqual([['Paris'], 1]);
    await select.set({ loadMore: async () => rowsOf('Tokyo') });
    expect(select.texts()).toEqual(['Paris']);
    await keys('{Escape}{Enter}');
    await eventually(select.texts).toEqual(['Tokyo']);
  });

  test('Enter waits for a long search, and only the last search is shown', async () => {
    const select = await typeahead({ options: numbered(40_000), multiple: true });
    await keys('{Enter}');
    slowClock();
    const input = select.one('input');
    for (const text of ['item 1', 'item 39999']) {
      input.value = text;
      input.dispatchEvent(new Event('input', { bubbles: true }));
    }
    input.dispatchEvent(
      new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, cancelable: true }),
    );
    expect(select.values()).toEqual([]);
    await eventually(select.values).toEqual([[39_999]]);
  });

  test('a letter jumps to the end of a long list in slices', async () => {
    const select = await mountSelect(framework, {
      options: [...numbered(40_000), ...rowsOf('Zed')],
    });
    slowClock();
    await keys('z{Enter}');
    await eventually(select.values).toEqual(['Zed']);
  });
});

test("the controller's own search has its results at once, however long the list", () => {
  slowClock();
  const select = createSelect({ options: numbered(40_000), filterable: true });
  select.search('item 39999');
  expect(select.get().list.rows[0].value).toBe(39_999);
  select.destroy();
});
