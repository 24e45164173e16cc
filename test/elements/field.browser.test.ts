// What only an element has. All that it shares with a native select is in test/select/.
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { axeProblems } from '../select/driver.js';
import { attach } from '../support/browser.js';
import { partOf, settled, show } from './page.js';

const FRUIT = '<option>Apple</option><option>Pear</option><option>Plum</option>';

async function showField(tag, attributes = '', children = FRUIT) {
  const form = await show(`<form><${tag} name="fruit" ${attributes}>${children}</${tag}></form>`);
  return { form, field: form.firstChild, data: () => new FormData(form).getAll('fruit') };
}

async function rowsOf(field) {
  field.open();
  await settled(field);
  const rows = field.shadowRoot.querySelectorAll('[part=option], [part=heading]');
  return [...rows].map((row) => `${row.textContent}${row.ariaDisabled ? '!' : ''}`);
}

describe.each(['select', 'limner-select'])('%s', (tag) => {
  test('is the field of its form, whose value a script sets and a reset takes back', async () => {
    const { form, field, data } = await showField(tag, '', `${FRUIT}<option selected>Fig</option>`);
    let events = 0;
    for (const type of ['input', 'change']) form.addEventListener(type, () => events++, true);
    field.value = 'Pear';
    expect([form.elements.fruit, field.form, field.type]).toEqual([field, form, 'select-one']);
    expect([field.value, data()]).toEqual(['Pear', ['Pear']]);
    form.reset();
    await settled(form);
    expect([field.value, data(), events]).toEqual(['Fig', ['Fig'], 0]);
  });

  test('a value that no option has is no choice', async () => {
    const { field, data } = await showField(tag, 'required');
    field.value = 'Quince';
    expect([field.value, field.checkValidity(), data().filter(Boolean)]).toEqual(['', false, []]);
  });

  test('says why it is invalid', async () => {
    const { field } = await showField(tag, 'required', `<option value="">Pick</option>${FRUIT}`);
    const state = () => [
      field.validity.valueMissing,
      field.validationMessage,
      field.matches(':invalid'),
    ];
    expect(state()).toEqual([true, 'Please select an item in the list.', true]);
    field.value = 'Pear';
    expect(state()).toEqual([false, '', false]);
    field.setCustomValidity('Out of season');
    expect(state()).toEqual([false, 'Out of season', true]);
    field.disabled = true;
    expect([field.checkValidity(), field.willValidate]).toEqual([true, false]);
  });

  test('follows its name, its fieldset and its options', async () => {
    const { form, field, data } = await showField(tag, 'multiple');
    field.children[1].selected = true;
    field.append(new Option('Fig', 'fig', true, true));
    await settled(form);
    expect(data()).toEqual(['Pear', 'fig']);
    field.children[1].remove();
    await settled(form);
    field.name = 'tree';
    expect([...new FormData(form)]).toEqual([['tree', 'fig']]);
    const fieldset = form.appendChild(document.createElement('fieldset'));
    fieldset.append(field);
    fieldset.disabled = true;
    expect([...new FormData(form)]).toEqual([]);
  });

  test('raises one input and one change, also for a listener that captures', async () => {
    const { form, field } = await showField(tag, '', `<option value="">Pick</option>${FRUIT}`);
    const heard = [];
    for (const type of ['input', 'change'])
      form.addEventListener(type, ({ target }) => heard.push(`${type} ${target.value}`), true);
    field.focus();
    await userEvent.keyboard(tag === 'select' ? 'p' : 'p{Enter}');
    expect(heard).toEqual(['input Pear', 'change Pear']);
  });
});

test('groups, labels, subtitles and what is disabled or hidden are read from the children', async () => {
  const { field } = await showField(
    'limner-select',
    'label="Fruit"',
    `<option value="">Pick one</option>
    <optgroup label="Orchard"><option label="Apple">a</option><option disabled>Pear</option></optgroup>
    <optgroup label="Tropical" disabled><option>  Star   fruit </option></optgroup>
    <option hidden>Old</option><option data-subtitle=", dried">&lt;b>Fig</option>`,
  );
  expect(partOf(field, '[part=opener]').textContent).toBe('Pick one');
  const rows = ['Orchard', 'Apple', 'Pear!', 'Tropical', 'Star fruit!', '', '<b>Fig, dried'];
  expect(await rowsOf(field)).toEqual(rows);
});

test('a value waits for its option, follows its words, and goes with it', async () => {
  const { field, data } = await showField('limner-select', '', '');
  field.value = 'fig';
  field.append(new Option('Fig', 'fig'), new Option('Pear'));
  await settled(field);
  field.firstChild.firstChild.data = 'Dried fig';
  await settled(field);
  expect([partOf(field, '[part=opener]').textContent, data()]).toEqual(['Dried fig', ['fig']]);
  field.firstChild.remove();
  expect([field.value, data(), await rowsOf(field)]).toEqual(['', [''], ['Pear']]);
});

test.each(['Apple, Plum', '["Apple", "Plum"]'])('value="%s" chooses several', async (list) => {
  const { field, form, data } = await showField('limner-select', `multiple value='${list}'`);
  field.clear();
  expect(field.value).toEqual([]);
  form.reset();
  expect(data()).toEqual(['Apple', 'Plum']);
});

test('disabled="false", as a template writes it, does not disable it', async () => {
  const { field, data } = await showField('limner-select', 'disabled="false" value="Pear"');
  expect([field.disabled, data()]).toEqual([false, ['Pear']]);
});

test('its choice outlasts a move and a time out of the page, and a move closes its list', async () => {
  const { field, form, data } = await showField('limner-typeahead', 'label="Fruit"');
  field.focus();
  await userEvent.keyboard('plu{Enter}{ArrowDown}');
  expect(partOf(field, '[role=listbox]')).not.toBe(null);
  form.prepend(document.createElement('p'), field);
  await settled(form);
  expect([data(), partOf(field, '[role=listbox]')]).toEqual([['Plum'], null]);
  field.remove();
  await settled(form);
  form.append(field);
  await settled(form);
  expect([data(), partOf(field, '[part=opener]').textContent]).toEqual([['Plum'], 'Plum']);
});

test('in a shadow root, it finds its label and its form', async () => {
  const root = attach(document.createElement('div')).attachShadow({ mode: 'open' });
  root.innerHTML = `<form><label for="a">Fruit</label><limner-select id="a" name="fruit">${FRUIT}</limner-select></form>`;
  await settled(root);
  await userEvent.click(root.querySelector('label'));
  await userEvent.keyboard('pl{Enter}');
  expect([...new FormData(root.firstChild)]).toEqual([['fruit', 'Plum']]);
  expect(await axeProblems(root.host)).toEqual([]);
});

test("it shows slots, and the user's own nodes for rows", async () => {
  const { field } = await showField(
    'limner-select',
    'label="Fruit"',
    `${FRUIT}<i slot="left-icon">*</i><a slot="help" href="#">Seasons</a>`,
  );
  const slotted = [...field.querySelectorAll('[slot]')];
  expect(slotted.map((node) => node.checkVisibility())).toEqual([true, true]);
  field.renderOption = ({ option, active }) =>
    active ? new Range().createContextualFragment(`<b>${option.label}</b>?`) : `<${option.label}>`;
  expect(await rowsOf(field)).toEqual(['Apple?', '<Pear>', '<Plum>']);
  await userEvent.keyboard('{ArrowDown}');
  expect(await rowsOf(field)).toEqual(['<Apple>', 'Pear?', '<Plum>']);
});
