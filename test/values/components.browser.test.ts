import { Component, createElement } from 'react';
import { describe, expect, test } from 'vitest';
import '../../src/controls/progress/bar.css';
import '../../src/controls/progress/indicator.css';
import '../../src/controls/theme.css';
import * as limnerVue from '../../src/vue/index.js';
import { canvasOf, frames } from '../support/browser.js';
import { frameworks } from '../support/frameworks.js';
import { screenshotOf } from '../support/screenshot.js';
import { scenes } from './scenes.js';

const [react] = frameworks;
const box = (element) => element.getBoundingClientRect();
const withChildren =
  (name, { children }) =>
  (h, limner, props) =>
    h(limner[name], props, children && (limner === limnerVue ? () => children(h) : children(h)));

test('every component has a scene', () => {
  const components = Object.keys(limnerVue).filter((name) => /^[A-Z](?!.*Error$)/.test(name));
  expect(Object.keys(scenes).sort()).toEqual(expect.arrayContaining(components));
});

describe.each(frameworks)('in $name', ({ name: framework, mount }) => {
  const classProp = framework === 'React' ? 'className' : 'class';

  describe.each(Object.entries(scenes))('%s', (name, scene) => {
    const render = withChildren(name, scene);
    const { needs = {}, numbers = {} } = scene;

    test('takes null for every prop', async () => {
      const { props = {} } = limnerVue[name];
      const names = Array.isArray(props) ? props : Object.keys(props);
      const isVueOnly = (prop) =>
        framework === 'React' && /^(aria[A-Z]|model|onUpdate:)/.test(prop);
      const nulls = Object.fromEntries(
        names.flatMap((prop) => (isVueOnly(prop) ? [] : [[prop, null]])),
      );
      const app = await mount(render, { ...nulls, ...needs });
      await app.update({ ...needs, ...numbers });
      await app.update({ ...nulls, ...needs });
      await frames();
      expect([app.errors, app.container.childElementCount]).toEqual([[], 1]);
    });

    test('takes a class, a style and attributes, and its ref has its element and controller', async () => {
      const given = {
        [classProp]: 'logo',
        style: { color: 'red' },
        title: 'Mark',
        'data-part': 'a',
      };
      const app = await mount(render, { ...needs, ...given });
      await frames();
      const { element, controller } = app.handle();
      expect([app.errors, element]).toEqual([[], app.container.firstElementChild]);
      expect([element.matches('.logo'), element.style.color]).toEqual([true, 'red']);
      expect(app.container.querySelectorAll('[title=Mark][data-part=a]')).toHaveLength(1);
      if (scene.isMarkup) expect(controller).toBe(null);
      else
        expect([typeof controller.get(), typeof controller.setOptions]).toEqual([
          'object',
          'function',
        ]);
    });

    test.each(Object.entries(numbers))(
      'takes %s as text or NaN, and refuses a word',
      async (prop, value) => {
        for (const given of [`${value}`, NaN, '']) {
          const app = await mount(render, { ...needs, [prop]: given });
          expect(app.errors).toEqual([]);
          app.unmount();
        }
        const app = await mount(render, { ...needs, [prop]: 'six' });
        expect(app.errors[0].message).toMatch(new RegExp(`${prop} must be .*, got "six"`));
      },
    );
  });

  test('a bare sky can be seen, and still fills a parent that has a height', async () => {
    const app = await mount('Clouds');
    const sky = app.container.firstChild;
    expect([box(sky).width, box(sky).height]).toEqual([box(app.container).width, 270]);
    app.container.style.height = '90px';
    expect(box(sky).height).toBe(90);
    app.container.style.height = '';
    await app.update({ style: { minHeight: '40px' } });
    expect(box(sky).height).toBe(40);
  });

  test('a bar of pages waits for its data', async () => {
    const app = await mount('Pagination', { currentPage: null, totalPages: NaN });
    expect([app.errors, app.container.childElementCount]).toEqual([[], 0]);
    await app.update({ currentPage: '4', totalPages: '9', options: { pages: { count: '1' } } });
    expect(app.container.textContent).toBe('Previous…4…Next');
  });

  test('an empty model shows the placeholder', async () => {
    const model = framework === 'Vue' ? 'modelValue' : 'value';
    const { container } = await mount('Select', { [model]: '', options: [], placeholder: 'Pick' });
    expect(container.querySelector('button').textContent).toBe('Pick');
  });

  test('a bare border is a plain frame', async () => {
    const { container } = await mount('SvgBorder');
    await expect
      .poll(() => container.querySelector('path[d]')?.getBBox().width)
      .toBe(box(container).width - 1);
  });

  test('a fractional tileSize cuts the picture into tiles of that size', async () => {
    const app = await mount('LetterArt', {
      src: canvasOf(90, 45, 'white'),
      alt: '',
      tileSize: '4.5',
    });
    await expect.poll(() => app.container.firstChild.dataset.state).toBe('ready');
    expect(app.handle().letters.getDimensions()).toEqual({ w: 90, h: 45 });
    expect(app.handle().letters.toText({ cellAspect: 1 }).split('\n')[0]).toHaveLength(20);
  });

  test('a value as text is a number to screen readers, and indeterminate sets it aside', async () => {
    const app = await mount('ProgressRing', { value: '30', min: '10', max: '50' });
    const ring = app.container.firstChild;
    expect(ring.style.getPropertyValue('--limner-percent')).toBe('50');
    // A bare attribute reaches a Vue component as an empty string.
    const bar = await mount('ProgressBar', {
      current: 50,
      indeterminate: framework === 'Vue' ? '' : true,
    });
    const { dataset, ariaValueNow } = bar.container.firstChild;
    expect([dataset.state, ariaValueNow]).toEqual(['indeterminate', null]);
  });

  test.each([
    [{}, [0.1, 0.5], [0.9, 0.5]],
    [{ reverse: true }, [0.9, 0.5], [0.1, 0.5]],
    [{ vertical: true }, [0.5, 0.9], [0.5, 0.1]],
    [{ vertical: true, reverse: true }, [0.5, 0.1], [0.5, 0.9]],
  ])('a bar with %o fills from its own end', async (props, full, empty) => {
    const { container } = await mount('ProgressBar', {
      ...props,
      value: 30,
      barClassName: 'ink',
      barStyle: { backgroundImage: 'none', backgroundColor: 'red' },
    });
    const { at, width, height } = await screenshotOf(container.firstChild);
    expect([at(...full), height > width]).toEqual([[255, 0, 0], !!props.vertical]);
    expect(at(...empty)).not.toEqual([255, 0, 0]);
    expect(container.querySelector('.limner-fill.ink')).not.toBe(null);
  });
});

describe('in React, Distort finds the element of', () => {
  class Card extends Component {
    render() {
      return createElement('section', { style: this.props.style }, this.props.children);
    }
  }
  const Plain = ({ style, children }) => createElement('section', { style }, children);

  test.each([
    ['a class', Card],
    ['a component that takes a style and no ref', Plain],
  ])('%s', async (_, as) => {
    const app = await react.mount('Distort', { as, style: { color: 'red' }, children: 'Ink' });
    const section = app.container.firstChild;
    await expect.poll(() => section.style.filter).toMatch(/^url/);
    expect([app.errors, app.handle().element, section.style.color]).toEqual([[], section, 'red']);
    app.unmount();
    expect(document.querySelector('filter')).toBe(null);
  });

  test('a component that shows nothing at first', async () => {
    const as = ({ open, style }) => open && createElement('section', { style });
    const app = await react.mount('Distort', { as, open: false });
    await app.update({ as, open: true });
    await expect.poll(() => app.container.firstChild.style.filter).toMatch(/^url/);
    expect(app.errors).toEqual([]);
  });
});
