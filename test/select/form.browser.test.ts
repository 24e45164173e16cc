import { describe, expect, test } from 'vitest';
import { cdp, userEvent } from 'vitest/browser';
import { elements } from '../elements/as-framework.js';
import { deepQuery, focused } from '../elements/deep.js';
import { frames } from '../support/browser.js';
import { frameworks } from '../support/frameworks.js';
import { eventually, keys, mountSelect } from './driver.js';

const FRUITS = ['Apple', 'Banana', 'Cherry'].map((label) => ({
  value: label.toLowerCase(),
  label,
}));

/** What Chromium tells a screen reader of an element. */
async function spoken(element) {
  top.spokenElement = element;
  const { result } = await cdp().send('Runtime.evaluate', { expression: 'spokenElement' });
  const { nodes } = await cdp().send('Accessibility.getPartialAXTree', {
    objectId: result.objectId,
    fetchRelatives: false,
  });
  const [{ role, name, description, value, properties }] = nodes;
  const flag = (wanted) =>
    `${properties.find((one) => one.name === wanted)?.value.value}` === 'true';
  return {
    role: role.value,
    name: name.value.trim(),
    description: description?.value,
    value: value?.value,
    invalid: flag('invalid'),
    disabled: flag('disabled'),
  };
}

const kindsIn = (framework, names) =>
  names.map((kind) => ({ kind, in: framework.name, framework }));
const kinds = [
  ...frameworks.flatMap((framework) => kindsIn(framework, ['select', 'Select', 'Typeahead'])),
  ...kindsIn(elements, ['limner-select', 'limner-typeahead']),
];

// Every scene runs on the browser's own `select` too, which is what makes its expectations right.
describe.each(kinds)('$kind in $in', ({ kind, framework }) => {
  const isNative = kind === 'select';
  // An element is written just as a native select is.
  const isTag = !/^[A-Z]/.test(kind);
  const isReact = framework.name === 'React';
  const spelt = (react, vue) => (isReact ? react : vue);

  /** Mounts the field where `place` puts it, in a form that logs what it hears, before a text input. */
  async function scene(props = {}, place = (h, field) => field, mounting = {}) {
    const log = [];
    const data = () => new FormData(document.getElementById('form')).getAll('fruit');
    const hear = (what) => () => void log.push(`${what} ${data()}`);

    function field(h, limner) {
      if (!isTag) return h(limner[kind], { name: 'fruit', options: FRUITS, ...props });
      const { defaultValue, placeholder, ...rest } = props;
      const rows = [...(placeholder ? [{ value: '', label: placeholder }] : []), ...FRUITS];
      const isDefault = (value) => [defaultValue].flat().includes(value);
      return h(
        kind,
        { name: 'fruit', ...rest, ...(isReact && { defaultValue }) },
        rows.map(({ value, label }) =>
          h(
            'option',
            {
              key: value,
              value,
              ...(!isReact && { '^selected': isDefault(value) ? '' : undefined }),
            },
            label,
          ),
        ),
      );
    }

    const app = await framework.mount(
      (h, limner) => {
        const listeners = {
          onInput: hear('input'),
          onChange: hear('change'),
          [spelt('onFocus', 'onFocusin')]: () => log.push('focus'),
          [spelt('onBlur', 'onFocusout')]: () => log.push('blur'),
        };
        const placed = [place(h, field(h, limner))].flat();
        const next = h('input', { id: 'next', style: { position: 'fixed', right: 0, bottom: 0 } });
        const form = props.form
          ? h('div', null, h('form', { id: 'form' }), ...placed)
          : h('form', { id: 'form', ...listeners }, ...placed);
        return h('div', null, form, next);
      },
      {},
      mounting,
    );
    const one = (selector) => deepQuery(app.container, selector);
    const control = () => one(isNative ? 'select' : '[role=combobox]:not([hidden])');
    async function choose(letters) {
      control().focus();
      await keys(isNative ? letters : `${letters}{Enter}`);
    }
    return { ...app, log, data, one, control, choose, form: one('form') };
  }

  test('the form hears one input and one change, and has the value by then', async () => {
    const heard = [];
    const onChange = () => heard.push(...page.data());
    const page = await scene({ defaultValue: 'apple', onChange });
    const targets = [];
    page.form.addEventListener('change', ({ target }) => targets.push([target.name, target.value]));
    await page.choose('b');
    await userEvent.click(page.one('#next'));
    expect(page.log).toEqual(['focus', 'input banana', 'change banana', 'blur']);
    expect([heard, targets]).toEqual([['banana'], [['fruit', 'banana']]]);
    expect(page.form.elements.fruit.value).toBe('banana');
  });

  test('it is focused once and blurred once, whatever happens in between', async () => {
    const calls = [];
    const page = await scene({
      onFocus: () => calls.push('focus'),
      onBlur: () => calls.push('blur'),
    });
    if (isNative) page.control().focus();
    else {
      await userEvent.click(page.control());
      await keys('{Escape}{ArrowDown}');
    }
    expect(calls).toEqual(['focus']);
    await userEvent.click(page.one('#next'));
    expect([calls, focused().id]).toEqual([['focus', 'blur'], 'next']);
    await page.choose('c');
    await keys('{Tab}');
    expect(calls).toEqual(['focus', 'blur', 'focus', 'blur']);
  });

  test('a change handler may move the focus on', async () => {
    const page = await scene({ onChange: () => page.one('#next').focus() });
    await page.choose('b');
    expect([focused().id, page.log.filter((line) => line === 'blur').length]).toEqual(['next', 1]);
  });

  test('a reset goes back to the default, with no event', async () => {
    const page = await scene({ defaultValue: 'cherry' });
    await page.choose('b');
    page.log.length = 0;
    page.form.reset();
    expect([page.data(), page.log]).toEqual([['cherry'], []]);
    await eventually(async () => (await spoken(page.control())).value).toBe('Cherry');
  });

  test("`required` is not met by ''", async () => {
    const page = await scene({ required: true, placeholder: 'Pick one', defaultValue: '' });
    expect([page.form.reportValidity(), page.data()]).toEqual([false, ['']]);
    expect([focused(), (await spoken(page.control())).value]).toEqual([page.control(), 'Pick one']);
    await page.choose('b');
    expect(page.form.checkValidity()).toBe(true);
  });

  test('it says when it is found invalid', async () => {
    let calls = 0;
    const page = await scene({ required: true, placeholder: 'Pick one', onInvalid: () => calls++ });
    page.form.checkValidity();
    expect(calls).toBe(1);
  });

  test('a number is chosen by its text', async () => {
    FRUITS.push({ value: 7, label: 'Seven' });
    const page = await scene({ defaultValue: isTag && !isReact ? 7 : '7' }).finally(() =>
      FRUITS.pop(),
    );
    expect([page.data(), (await spoken(page.control())).value]).toEqual([['7'], 'Seven']);
  });

  test('several values are submitted, by a form that is elsewhere', async () => {
    const page = await scene({ multiple: true, form: 'form', defaultValue: ['apple', 'cherry'] });
    expect(page.data()).toEqual(['apple', 'cherry']);
  });

  test('a disabled fieldset takes it out of the form', async () => {
    const page = await scene({ required: true, placeholder: 'Pick one' }, (h, field) =>
      h('fieldset', { disabled: true }, field),
    );
    expect([
      page.data(),
      page.form.checkValidity(),
      (await spoken(page.control())).disabled,
    ]).toEqual([[], true, true]);
  });

  test("a server's HTML holds the value", async () => {
    const page = await scene({ multiple: true, defaultValue: ['banana', 'cherry'] }, undefined, {
      hydrate: !isTag || isReact,
    });
    const form = page.serverHtml
      ? new DOMParser().parseFromString(page.serverHtml, 'text/html').forms[0]
      : page.form;
    expect([new FormData(form).getAll('fruit'), page.errors]).toEqual([['banana', 'cherry'], []]);
  });

  test.each([
    ['beside', (h, field) => [h('label', { [spelt('htmlFor', 'for')]: 'fruit' }, 'Fruit'), field]],
    ['round', (h, field) => h('label', null, h('span', null, 'Fruit'), field)],
  ])('a label %s it names it, and a click on that gives it the focus', async (_, place) => {
    const page = await scene(
      { id: 'fruit', placeholder: 'Pick one', defaultValue: 'apple' },
      place,
    );
    expect(await spoken(page.control())).toMatchObject({
      role: 'combobox',
      name: 'Fruit',
      value: 'Apple',
    });
    await userEvent.click(page.one('label span:first-child:not([class] *), label[for]'));
    expect([focused(), page.one('[role=listbox]')]).toEqual([page.control(), null]);
    if (isNative) return;
    await userEvent.click(page.one('.limner-select-chevron'));
    const names = [await spoken(page.control()), await spoken(page.one('[role=listbox]'))];
    expect(names.map(({ name }) => name)).toEqual(['Fruit', 'Fruit']);
  });

  test('a click on a label round several values removes none', async () => {
    const page = await scene({ multiple: true, defaultValue: ['apple'] }, (h, field) =>
      h('label', null, h('b', null, 'Fruit'), field),
    );
    await userEvent.click(page.one('b'));
    expect(page.data()).toEqual(['apple']);
  });

  test("a field's attributes reach the element that has the focus", async () => {
    const props = {
      'aria-label': 'Fruit',
      'aria-describedby': 'hint',
      'aria-invalid': true,
      [spelt('tabIndex', 'tabindex')]: 3,
      [spelt('autoFocus', 'autofocus')]: true,
    };
    const page = await scene(props, (h, field) => [field, h('p', { id: 'hint' }, 'Ripe only')]);
    const expected = { name: 'Fruit', description: 'Ripe only', invalid: true };
    expect(await spoken(page.control())).toMatchObject(expected);
    expect(page.control().tabIndex).toBe(3);
    // Vue leaves `autofocus` to the browser, which obeys it once a page.
    if (isNative) return;
    expect(focused()).toBe(page.control());
    await keys('{ArrowDown}');
    expect(await spoken(focused())).toMatchObject(expected);
  });

  test('the browser can fill it in', async () => {
    const page = await scene({ [spelt('autoComplete', 'autocomplete')]: 'country' });
    const field = page.one('select');
    field.selectedIndex = [...field.options].findIndex(({ text }) => text === 'Cherry');
    field.dispatchEvent(new Event('change', { bubbles: true }));
    await eventually(async () => (await spoken(page.control())).value).toBe('Cherry');
    expect([field.autocomplete, page.data(), page.log]).toEqual([
      'country',
      ['cherry'],
      ['change cherry'],
    ]);
  });

  test.each([
    [
      'a flex row',
      (h, field) => h('div', { style: { display: 'flex' } }, field, h('button', null, 'Go')),
    ],
    [
      'a table',
      (h, field) =>
        h(
          'table',
          null,
          h('tbody', null, h('tr', null, h('td', null, 'Fruit'), h('td', null, field))),
        ),
    ],
    ['a float', (h, field) => h('div', { style: { float: 'left' } }, field)],
  ])('in %s it is as wide as its longest option, whichever is chosen', async (_, place) => {
    const page = await scene({ placeholder: '?' }, place);
    const width = () => page.one('select:not([aria-hidden]), .limner-select').offsetWidth;
    const widths = [width()];
    if (!isNative) await userEvent.click(page.control());
    widths.push(width());
    await page.choose('b');
    const text = new Range();
    text.selectNodeContents(page.control());
    expect(page.control().clientWidth).toBeGreaterThan(
      Math.max(40, text.getBoundingClientRect().width),
    );
    expect([...widths, width() < 200]).toEqual([width(), width(), true]);
  });
});

describe.each(frameworks)('a controlled Select in $name', (framework) => {
  const inForm = (props) =>
    mountSelect(
      framework,
      { name: 'fruit', options: FRUITS, value: 'apple', ...props },
      {
        wrap: (h, both) =>
          h(
            'form',
            {},
            ...both,
            h('button', { type: 'reset', style: { float: 'right' } }, 'Reset'),
          ),
      },
    );
  const valueIn = (select) => new FormData(select.one('form')).get('fruit');

  test('gives the form a choice at once, and takes back one that its owner refuses', async () => {
    const heard = [];
    const select = await inForm({ onChange: () => heard.push(valueIn(select)) });
    await keys('b{Enter}');
    expect(heard).toEqual(['banana']);
    await eventually(() => valueIn(select)).toBe('apple');
    await select.set({ value: 'cherry' });
    expect([valueIn(select), select.opener().textContent]).toEqual(['cherry', 'Cherry']);
  });

  test("is left alone by a script's reset, and not by the user's", async () => {
    const select = await inForm();
    await select.set({ value: 'banana' });
    select.one('form').reset();
    await frames();
    expect([select.values(), valueIn(select)]).toEqual([[], 'banana']);
    await userEvent.click(select.one('[type=reset]'));
    expect(select.values()).toEqual(['apple']);
  });

  test("has a native select's methods", async () => {
    const select = await inForm();
    const { setCustomValidity, checkValidity, reportValidity, blur } = select.handle();
    blur();
    expect(document.activeElement).toBe(document.body);
    setCustomValidity('Out of season');
    expect([checkValidity(), reportValidity(), document.activeElement]).toEqual([
      false,
      false,
      select.opener(),
    ]);
  });

  test('in a flex row with room to spare, its chips take one line', async () => {
    const heightWith = async (value) => {
      const select = await mountSelect(
        framework,
        { options: FRUITS, multiple: true, value },
        { wrap: (h, [field]) => h('div', { style: { display: 'flex' } }, field) },
      );
      return select.one('.limner-select').offsetHeight;
    };
    expect(await heightWith(['apple', 'cherry'])).toBe(await heightWith([]));
  });

  test('in a narrow box, a long option does not widen it', async () => {
    const options = [{ value: 'apple', label: 'A very long name of an apple '.repeat(9) }];
    const select = await mountSelect(
      framework,
      { options, value: 'apple' },
      {
        wrap: (h, [field]) =>
          h('div', { style: { display: 'grid', width: '200px' } }, h('div', null, field)),
      },
    );
    expect(select.one('.limner-select').offsetWidth).toBe(200);
  });
});
