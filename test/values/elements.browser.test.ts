import { describe, expect, test } from 'vitest';
import { kebabCase } from '../../src/core/option-schema.js';
import { outlines } from '../../src/elements/outlines.js';
import { elements } from '../elements/as-framework.js';
import { collectErrors, settled } from '../elements/page.js';
import { TAGS } from '../elements/tags.js';
import { scenes } from './scenes.js';

describe.each(Object.entries(TAGS))('%s as %s', (name, tag) => {
  const { needs = {}, numbers = {}, children } = scenes[name];
  const outline = Object.values(outlines).find((one) => tag === `limner-${one.name}`);
  const names = [...outline.flags, ...outline.numbers, ...outline.others].filter(
    (option) => !option.startsWith('aria-'),
  );
  const render = (h, limner, props) => h(limner[name], props, children && (() => children(h)));
  const mount = async () => (await elements.mount(render, needs)).handle();

  test('takes null for every property', async () => {
    const errors = collectErrors();
    const element = await mount();
    const nulls = Object.fromEntries(names.map((option) => [option, null]));
    for (const values of [nulls, numbers, nulls]) {
      Object.assign(element, values, needs);
      await settled(element);
    }
    expect([errors, typeof element.controller.get()]).toEqual([[], 'object']);
  });

  test('hides none of the properties that every element has, but `focus`', () => {
    const clashes = [...names, ...outline.methods].filter((one) => one in HTMLElement.prototype);
    expect(clashes.filter((one) => one !== 'focus')).toEqual([]);
  });

  test('obeys `hidden`', async () => {
    const element = await mount();
    expect(element.checkVisibility()).toBe(true);
    element.hidden = true;
    expect(element.checkVisibility()).toBe(false);
  });

  test.each(Object.entries(numbers))(
    'takes %s as text or NaN, and reports a word',
    async (option, value) => {
      const errors = collectErrors();
      const element = await mount();
      for (const given of [NaN, '', `${value}`]) {
        element[option] = given;
        await settled(element);
      }
      expect([errors, element[option]]).toEqual([[], value]);
      element.setAttribute(kebabCase(option), 'six');
      await settled(element);
      expect(errors).toEqual([expect.stringMatching(`${option} must be .*, got "six"`)]);
    },
  );
});
