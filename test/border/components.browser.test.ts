import axe from 'axe-core';
import { createElement, Profiler } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { reactive } from 'vue';
import { attach, frames, spyOn } from '../support/browser.js';
import { frameworks } from '../support/frameworks.js';

const figures = [{ path: ['0, 0', { from: '100%, 0', to: '100%, 100%' }], strokeWidth: 4 }];
const style = { width: '200px', height: '100px' };
const dataIn = ({ container }) => container.querySelector('path')?.getAttribute('d');

describe.each(frameworks)('SvgBorder in $name', ({ name, mount }) => {
  function card(h, { SvgBorder }, props) {
    const content = h('button', null, 'Inside');
    return h(SvgBorder, props, name === 'Vue' ? () => content : content);
  }

  test('frames its content, follows its props, and passes others on', async () => {
    const own = { [name === 'Vue' ? 'class' : 'className']: 'mine', id: 'card', style };
    const app = await mount(card, {
      figures,
      ...own,
      classes: { wrapper: 'w', childrenWrap: 'c' },
    });
    await expect.poll(() => dataIn(app)).toBe('M0 0L200 0Z');
    const button = app.container.querySelector('#card.mine.w > .c > button');
    expect((await axe.run(app.container)).violations).toEqual([]);
    await app.update({ borderConf: figures, style, morphProgress: [0.5] });
    expect(dataIn(app)).toBe('M0 0L200 50Z');
    expect(button.isConnected).toBe(true);
    app.handle().border.setOptions({ morphProgress: [1] });
    expect(dataIn(app)).toBe('M0 0L200 100Z');
    await app.update({ figures: [{ path: ['0, 0', 'nope'] }] });
    expect(app.errors).toMatchObject([{ code: 'INVALID_OPTION' }]);
  });

  test('hydrates without a warning, and nothing moves', async () => {
    const warnings = [spyOn(console, 'warn'), spyOn(console, 'error')];
    const app = await mount(card, { figures, clip: true }, { hydrate: true });
    await expect.poll(() => dataIn(app)).toBeTruthy();
    const unhydrated = attach(
      Object.assign(document.createElement('div'), { innerHTML: app.serverHtml }),
    );
    const layout = (root) => {
      const [outer, inner] = [root, root.querySelector('button')].map((node) =>
        node.getBoundingClientRect(),
      );
      return [outer.height, inner.x - outer.x, inner.y - outer.y];
    };
    expect(layout(app.container)).toEqual(layout(unhydrated));
    expect([...app.errors, ...warnings.flatMap((spy) => spy.mock.calls)]).toEqual([]);
  });

  test('resizing 200 frames renders nothing', async () => {
    const onRender = vi.fn();
    const app = await mount((h, { SvgBorder }) => {
      const watched = name === 'Vue' ? { onVnodeUpdated: onRender } : {};
      const all = Array.from({ length: 200 }, (_, key) =>
        h(SvgBorder, { key, figures, ...watched }),
      );
      return name === 'Vue' ? h('div', all) : createElement(Profiler, { id: 'all', onRender }, all);
    });
    const shapes = () =>
      [...app.container.querySelectorAll('path')].map((path) => path.getAttribute('d'));
    for (const width of [300, 150]) {
      await frames(3);
      onRender.mockClear();
      app.container.style.width = `${width}px`;
      await expect.poll(shapes).toEqual(Array(200).fill(`M0 0L${width} 0Z`));
    }
    await frames(3);
    expect(onRender).not.toHaveBeenCalled();
  });

  if (name !== 'Vue') return;

  test('sees a list that is changed in place, and a bare `clip`', async () => {
    const morphProgress = reactive([0]);
    const app = await mount(card, { figures, style, morphProgress, clip: '' });
    morphProgress[0] = 1;
    await expect.poll(() => dataIn(app)).toBe('M0 0L200 100Z');
    expect(app.container.firstChild.lastChild.style.clipPath).toContain('path(');
  });
});
