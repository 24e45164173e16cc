import 'limner/elements';
import { setUpTestDom } from 'limner/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { TAGS } from './tags.js';

/** Users test their pages where there are no adopted sheets, states or form internals. */
export function testInSimulatedDom() {
  test('every element starts and stops without an error, and a select has its value', async () => {
    onTestFinished(setUpTestDom());
    const logged = vi.spyOn(console, 'error');
    const children = {
      'limner-draw': '<svg></svg>',
      'limner-select': '<option selected>A</option>',
    };
    document.body.innerHTML = Object.values(TAGS)
      .map((tag) => `<${tag}>${children[tag] ?? ''}</${tag}>`)
      .join('');
    const all = [...document.body.children];
    await Promise.all(all.map(({ ready }) => ready));
    expect(all.filter(({ controller }) => !controller).map(({ localName }) => localName)).toEqual(
      [],
    );
    const select = document.querySelector('limner-select');
    const rows = () => select.shadowRoot.querySelectorAll('[role=option]');
    expect(select.value).toBe('A');
    select.open();
    await expect.poll(rows).toHaveLength(1);
    select.insertAdjacentHTML('beforeend', '<option>B</option>');
    await expect.poll(rows).toHaveLength(2);
    rows()[1].click();
    expect(select.value).toBe('B');
    document.body.replaceChildren();
    await expect.poll(() => all.every(({ controller }) => !controller)).toBe(true);
    expect(logged.mock.calls).toEqual([]);
  });
}
