import axe from 'axe-core';
import { createRef, forwardRef } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { spyOn } from '../support/browser.js';
import { frameworks } from '../support/frameworks.js';
import { scaleOf, seedOf } from './scene.js';

const isDistorted = (element) => element.style.filter.startsWith('url(');

describe.each(frameworks)('Distort in $name', ({ name, mount }) => {
  test("is any tag, runs the user's handlers, follows its props and leaves nothing", async () => {
    const onFocus = vi.fn();
    const app = await mount('Distort', {
      as: 'input',
      'aria-label': 'Name',
      onFocus,
      focusFilter: { scale: 9 },
    });
    const element = () => app.container.firstChild;
    await expect.poll(() => isDistorted(element())).toBe(true);
    await userEvent.click(element());
    expect([scaleOf(element()), onFocus.mock.calls.length]).toEqual([9, 1]);
    expect((await axe.run(app.container)).violations).toEqual([]);
    await app.update({ as: 'hr', defaultFilter: { scale: 3 }, style: { filter: 'blur(1px)' } });
    await expect.poll(() => element().style.filter).toMatch(/^url.* blur\(1px\)$/);
    await app.update({ as: 'hr', defaultFilter: { scale: 4 }, style: { filter: 'blur(2px)' } });
    await expect.poll(() => element().style.filter).toMatch(/^url\S* blur\(2px\)$/);
    app.handle().refreshSeed(77);
    expect([element().localName, scaleOf(element()), seedOf(element())]).toEqual(['hr', 4, 77]);
    app.unmount();
    expect([document.querySelector('filter'), app.errors]).toEqual([null, []]);
  });

  test('wraps a component, gives its element, and animates without a render', async () => {
    const rendered = vi.fn();
    const forwardedRef = createRef();
    let Link;
    const app = await mount(
      (h, { Distort }, props) => {
        const draw = (own) => (rendered(), h('a', own));
        Link ??=
          name === 'React'
            ? forwardRef((own, ref) => draw({ ...own, ref }))
            : { render: () => draw() };
        return h(Distort, { ...props, as: Link, ...(name === 'React' && { forwardedRef }) });
      },
      { href: '/next', defaultFilter: { animationInterval: 20 } },
    );
    const link = app.container.querySelector('a[href="/next"]');
    expect(app.handle().element).toBe(link);
    if (name === 'React') expect(forwardedRef.current).toBe(link);
    const seeds = new Set();
    const countSeeds = () => seeds.add(seedOf(link)).size;
    await expect.poll(countSeeds).toBeGreaterThan(1);
    rendered.mockClear();
    await expect.poll(countSeeds).toBeGreaterThan(4);
    expect(rendered).not.toHaveBeenCalled();
  });

  test.each([
    ['a component', (h, limner) => limner.DistortBorder],
    [
      'elements',
      (h, limner) => [
        h('i', { key: 1 }),
        h(limner.DistortBackground, { key: 2, as: 'b', id: 'own' }),
      ],
    ],
  ])('hydrates, and distorts %s while itself disabled', async (_, children) => {
    const warnings = [spyOn(console, 'warn'), spyOn(console, 'error')];
    const app = await mount(
      (h, limner, props) => h(limner.Distort, { ...props, distortChildren: children(h, limner) }),
      { defaultFilter: { disable: true }, filterId: 'ink' },
      { hydrate: true },
    );
    const root = app.container.firstChild;
    await expect
      .poll(() => [...new Set([...root.children].map((child) => getComputedStyle(child).filter))])
      .toEqual(['url("#ink")']);
    expect(isDistorted(root)).toBe(false);
    expect(root.querySelector('#own:not(b)')).toBe(null);
    expect([...app.errors, ...warnings.flatMap((spy) => spy.mock.calls)]).toEqual([]);
  });
});
