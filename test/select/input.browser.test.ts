import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { cdp, userEvent } from 'vitest/browser';
import { elements } from '../elements/as-framework.js';
import { focused } from '../elements/deep.js';
import { frames } from '../support/browser.js';
import { frameworks } from '../support/frameworks.js';
import { axeProblems, eventually, FRUIT, keys, mountSelect, numbered } from './driver.js';

async function tap(element) {
  const frame = window.frameElement.getBoundingClientRect();
  const scale = frame.width / innerWidth;
  const { x, y, width, height } = element.getBoundingClientRect();
  const point = { x: frame.x + (x + width / 2) * scale, y: frame.y + (y + height / 2) * scale };
  await cdp().send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [point] });
  await cdp().send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}

describe.each([...frameworks, elements])('Select in $name', (framework) => {
  const mount = (props, more) => mountSelect(framework, props, more);
  const typeahead = (props, more) => mount(props, { name: 'Typeahead', ...more });

  test('arrows land on options that cannot be chosen, and Enter takes only the others', async () => {
    const select = await mount();
    await keys('{ArrowDown}');
    expect(select.active()).toBe('Apple');
    await keys('{ArrowDown}{Enter}');
    expect(select.active()).toBe('Apricot');
    await keys('{ArrowDown}{Enter}');
    expect(select.active()).toBe('Cherry');
    await keys('{ArrowDown}');
    expect(select.activeRow()).toMatchObject({
      ariaPosInSet: '4',
      ariaSetSize: '6',
      ariaDescription: 'Tropical',
    });
    await keys('{Enter}');
    expect(select.onChange.mock.calls).toEqual([[0, FRUIT[5]]]);
    expect([select.opener().textContent, select.list()]).toEqual(['Açaí', null]);
    expect(focused()).toBe(select.opener());
  });

  test('skipDisabled passes over them', async () => {
    const select = await mount({ skipDisabled: true });
    await keys('{Enter}{ArrowDown}');
    expect(select.active()).toBe('Açaí');
  });

  test('typing jumps, a repeated letter goes round, and Space chooses', async () => {
    const select = await mount();
    await keys('b');
    expect(select.active()).toBe('Banana');
    await keys('{Home}a');
    expect(select.active()).toBe('Apricot');
    await keys('a');
    expect(select.active()).toBe('Açaí');
    await keys('{ArrowDown} ');
    expect([select.values(), select.opener().textContent, select.list()]).toEqual([
      [''],
      'Banana',
      null,
    ]);
    await keys('{Delete}');
    expect(select.values()).toEqual(['', null]);
  });

  test('a million options open at the choice, and keys and the scroll bar reach both ends', async () => {
    const select = await mount({ options: numbered(1e6), defaultValue: 765_432 });
    await keys('{Enter}');
    for (const [key, label] of [
      ['', 'Item 765432'],
      ['{PageDown}', 'Item 765440'],
      ['{PageUp}{ArrowUp}', 'Item 765431'],
      ['{End}', 'Item 999999'],
      ['{Home}', 'Item 0'],
    ]) {
      if (key) await keys(key);
      expect(select.active()).toBe(label);
      await eventually(select.activeIsSeen).toBe(true);
      expect(select.texts().length).toBeLessThan(60);
    }
    select.list().scrollTop = 1e9;
    await eventually(() => select.texts().at(-1)).toBe('Item 999999');
    const bottomOf = (element) => element.getBoundingClientRect().bottom;
    expect(
      Math.abs(bottomOf(select.all('[role=option]').at(-1)) - bottomOf(select.list())),
    ).toBeLessThan(6);
    expect(select.active()).toBe('Item 0');
  });

  test('an arrow key reads only the rows near the view', async () => {
    const read = new Set();
    const options = numbered(5000).map(({ value, label }) => ({
      label,
      get value() {
        read.add(value);
        return value;
      },
    }));
    await mount({ options, defaultValue: 2500 });
    await keys('{Enter}');
    read.clear();
    await keys('{ArrowDown}');
    expect(read.size).toBeGreaterThan(0);
    expect(read.size).toBeLessThan(60);
  });

  test('a resting pointer leaves the highlight to the arrows', async () => {
    const select = await mount({ options: numbered(200) });
    await userEvent.click(select.opener());
    await userEvent.hover(select.all('[role=option]')[3]);
    await eventually(select.active).toBe('Item 3');
    await keys('{ArrowDown>20/}');
    await frames(12);
    expect(select.active()).toBe('Item 23');
  });

  test('clicks open, choose, clear and close', async () => {
    const select = await typeahead();
    await userEvent.click(select.opener());
    expect(focused()).toBe(select.one('input'));
    expect(select.opener().checkVisibility()).toBe(false);
    await userEvent.click(select.all('[role=option]')[5]);
    expect(focused()).toBe(select.opener());
    await userEvent.click(select.one('[aria-label=Clear]'));
    expect([select.values(), select.list()]).toEqual([['mango', null], null]);
    await userEvent.click(select.one('.limner-select-chevron'));
    expect(select.list()).not.toBe(null);
    await userEvent.click(select.one('#after'));
    expect([select.list(), focused().id]).toEqual([null, 'after']);
  });

  test('touches open and choose', async () => {
    const select = await typeahead();
    await tap(select.opener());
    await eventually(select.active).toBe('Apple');
    await frames();
    await tap(select.all('[role=option]')[5]);
    await eventually(select.values).toEqual(['mango']);
  });

  test.each([false, true])(
    'Tab leaves without choosing, with filterable %s',
    async (filterable) => {
      const select = await mount({ filterable });
      await keys('m{Tab}');
      expect([select.values(), select.list(), focused().id]).toEqual([[], null, 'after']);
    },
  );

  test('the Enter that confirms IME text chooses nothing', async () => {
    const select = await typeahead({ options: [{ value: 1, label: 'とうきょう' }] });
    await keys('{Enter}');
    await cdp().send('Input.imeSetComposition', {
      text: 'とう',
      selectionStart: 2,
      selectionEnd: 2,
    });
    await eventually(() => select.texts('mark')).toEqual(['とう']);
    const enter = { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 };
    await cdp().send('Input.dispatchKeyEvent', { ...enter, windowsVirtualKeyCode: 13 });
    await cdp().send('Input.insertText', { text: 'とう' });
    // Safari's order: the composition has ended by the time of the key.
    await cdp().send('Input.dispatchKeyEvent', enter);
    expect([select.values(), select.one('input').value]).toEqual([[], 'とう']);
    await keys('{Enter}');
    expect(select.values()).toEqual([1]);
  });

  test('in a modal dialog the list is not clipped, and takes the first Escape', async () => {
    const select = await typeahead(
      {},
      {
        wrap: (h, both) =>
          h(
            'dialog',
            { style: { overflow: 'hidden', width: '300px', transform: 'scale(1)' } },
            both,
          ),
      },
    );
    const dialog = select.one('dialog');
    const heard = vi.fn();
    document.addEventListener('keydown', heard, true);
    onTestFinished(() => document.removeEventListener('keydown', heard, true));
    dialog.showModal();
    await keys('{End}');
    await eventually(select.activeIsSeen).toBe(true);
    await keys('zzz{Enter}');
    expect([select.values(), select.texts('.limner-select-message')]).toEqual([[], ['No results']]);
    heard.mockClear();
    await keys('{Escape}');
    expect([dialog.open, select.list(), heard.mock.calls]).toEqual([true, null, []]);
    await keys('{Enter}');
    expect([select.one('input').value, select.texts().length]).toEqual(['', 6]);
    await keys('{Escape}{Escape}');
    expect(dialog.open).toBe(false);
  });

  test('the popup flips, stays in the viewport and is no narrower than the control', async () => {
    const style = { position: 'fixed', bottom: '10px', right: '0', width: '120px' };
    const select = await mount({}, { wrap: (h, both) => h('div', { style }, both) });
    await keys('{Enter}');
    const popup = select.one('[popover]').getBoundingClientRect();
    expect(popup.bottom).toBeLessThan(select.opener().getBoundingClientRect().top);
    expect(popup.right).toBeLessThan(innerWidth);
    expect(popup.width).toBeGreaterThan(120);
  });

  test('chips survive filtering, and go by click or Backspace', async () => {
    const select = await typeahead({ multiple: true, defaultValue: ['apple'] });
    await keys('man{Enter}');
    expect(select.texts('.limner-select-chip')).toEqual(['Apple', 'Mango']);
    await keys('ban{Enter}');
    await userEvent.click(select.one('[aria-label="Remove Apple"]'));
    await keys('{Backspace}');
    expect(select.values()).toEqual([
      ['apple', 'mango'],
      ['apple', 'mango', ''],
      ['mango', ''],
      ['mango'],
    ]);
  });

  test.each(['disabled', 'readonly'])('a %s control cannot be changed', async (name) => {
    const select = await mount({ [name]: true, defaultValue: 'apple' });
    await keys('{Enter}{Delete}');
    await userEvent.click(select.opener(), { force: true });
    expect([select.list(), select.values(), select.one('[aria-label=Clear]')]).toEqual([
      null,
      [],
      null,
    ]);
  });

  test.each([
    {},
    { filterable: true, required: true, help: 'Pick one', defaultValue: 'apple' },
    { filterable: true, multiple: true, error: 'Too few', defaultValue: [0, 'mango'] },
    { options: numbered(500), label: undefined, 'aria-label': 'Number' },
    { options: [] },
    { options: undefined },
  ])('axe finds nothing, closed or open (%#)', async (props) => {
    const select = await mount(props);
    expect(await axeProblems(select.container)).toEqual([]);
    await keys('{Enter}');
    expect(select.list()).not.toBe(null);
    expect(await axeProblems(select.container)).toEqual([]);
  });
});
