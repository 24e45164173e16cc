import { useActionState, useEffect, useState } from 'react';
import { Controller, useForm } from 'react-hook-form';
import { Field, useForm as useVeeForm } from 'vee-validate';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { frames } from '../support/browser.js';
import { frameworks } from '../support/frameworks.js';
import { eventually, keys } from './driver.js';

const [react, vue] = frameworks;
const options = ['Apple', 'Banana', 'Cherry'].map((label, at) => ({ value: at + 1, label }));
const corner = { position: 'fixed', right: 0, bottom: 0 };

/** Mounts the component that `define` makes, once. */
async function mount(framework, define) {
  let Form;
  const { container, errors } = await framework.mount((h, limner) =>
    h((Form ??= define(h, limner))),
  );
  const one = (selector) => container.querySelector(selector);
  const opener = () => one('button[role=combobox]');
  return {
    one,
    opener,
    errors,
    value: () => new FormData(one('form')).get('fruit'),
    save: () => userEvent.click(one('#save')),
    async choose(letters) {
      opener().focus();
      await keys(`${letters}{Enter}`);
    },
  };
}

describe.each(['Select', 'Typeahead'])('%s', (name) => {
  const saveButton = (h) => h('button', { id: 'save', style: corner }, 'Save');

  test("keeps a controlled value through React's form action", async () => {
    const saved = [];
    const page = await mount(
      react,
      (h, limner) =>
        function Form() {
          const [fruit, setFruit] = useState(1);
          return h(
            'form',
            { action: async (data) => void saved.push(data.get('fruit')) },
            h(limner[name], {
              label: 'Fruit',
              name: 'fruit',
              options,
              value: fruit,
              onChange: setFruit,
            }),
            h('input', { id: 'note' }),
            saveButton(h),
          );
        },
    );
    await page.choose('b');
    page.one('#note').value = 'emptied by the reset';
    await page.save();
    await eventually(() => page.one('#note').value).toBe('');
    await frames();
    expect([saved, page.value(), page.opener().textContent]).toEqual([['2'], '2', 'Banana']);
  });

  test("goes to the default that React's form action returns", async () => {
    const page = await mount(
      react,
      (h, limner) =>
        function Form() {
          const [fruit, action] = useActionState(async () => 3, 1);
          const field = h(limner[name], {
            label: 'Fruit',
            name: 'fruit',
            options,
            defaultValue: fruit,
          });
          return h('form', { action }, field, saveButton(h));
        },
    );
    await page.choose('b');
    await page.save();
    await eventually(() => [page.value(), page.opener().textContent]).toEqual(['3', 'Cherry']);
  });

  test("has its new value in the form by the time of its owner's effect", async () => {
    const seen = [];
    const page = await mount(
      react,
      (h, limner) =>
        function Form() {
          const [fruit, setFruit] = useState(1);
          useEffect(() => void seen.push(new FormData(document.forms[0]).get('fruit')), [fruit]);
          const button = h(
            'button',
            { id: 'save', type: 'button', onClick: () => setFruit(3) },
            'Go',
          );
          return h(
            'form',
            null,
            h(limner[name], { label: 'Fruit', name: 'fruit', options, value: fruit }),
            button,
          );
        },
    );
    await page.save();
    expect(seen.at(-1)).toBe('3');
  });

  test.each([false, true])(
    'works in React Hook Form, with native validation %s',
    async (shouldUseNativeValidation) => {
      const submit = vi.fn();
      let form;
      const page = await mount(
        react,
        (h, limner) =>
          function Form() {
            form = useForm({
              defaultValues: { fruit: '' },
              mode: 'onTouched',
              shouldUseNativeValidation,
            });
            const render = ({ field, fieldState: { error, isTouched } }) =>
              h(limner[name], {
                ...field,
                label: 'Fruit',
                options,
                error: error?.message,
                'data-touched': isTouched,
              });
            const field = h(Controller, {
              name: 'fruit',
              control: form.control,
              rules: { required: 'Needed' },
              render,
            });
            return h('form', { onSubmit: form.handleSubmit(submit) }, field, saveButton(h));
          },
      );
      const isTouched = () => page.one('.limner-select').dataset.touched;
      await userEvent.click(page.opener());
      await frames();
      expect(isTouched()).toBe('false');
      await page.save();
      await eventually(() => [isTouched(), page.one('[data-error]')?.textContent]).toEqual([
        'true',
        'Needed',
      ]);
      await eventually(() => document.activeElement).toBe(page.opener());
      await page.choose('b');
      await eventually(() => page.one('[data-error]')).toBe(null);
      await page.save();
      await eventually(() => submit.mock.lastCall?.[0]).toEqual({ fruit: 2 });
      form.reset({ fruit: 3 });
      await eventually(() => [page.opener().textContent, page.value()]).toEqual(['Cherry', '3']);
      expect(page.errors).toEqual([]);
    },
  );

  test('works in VeeValidate', async () => {
    const submit = vi.fn();
    let form;
    const page = await mount(vue, (h, limner) => ({
      setup() {
        form = useVeeForm({ initialValues: { fruit: null } });
        const rules = (value) => value !== null || 'Needed';
        const field = ({ componentField, errorMessage }) =>
          h(limner[name], { ...componentField, label: 'Fruit', options, error: errorMessage });
        const onSubmit = form.handleSubmit((values) => submit(values));
        return () =>
          h('form', { onSubmit }, [h(Field, { name: 'fruit', rules }, field), saveButton(h)]);
      },
    }));
    await userEvent.click(page.opener());
    await keys('ch');
    expect([form.values.fruit, form.isFieldTouched('fruit')]).toEqual([null, false]);
    await keys('{Tab}');
    await eventually(() => [
      form.isFieldTouched('fruit'),
      page.one('[data-error]')?.textContent,
    ]).toEqual([true, 'Needed']);
    await page.choose('b');
    await page.save();
    await eventually(() => submit.mock.lastCall).toEqual([{ fruit: 2 }]);
    form.resetForm({ values: { fruit: 3 } });
    await eventually(() => [page.opener().textContent, page.value()]).toEqual(['Cherry', '3']);
  });
});
