import { expect, onTestFinished, test } from 'vitest';
import { borderPresets, svgBorder } from '../../src/motion/border/index.js';
import { attach, frames } from '../support/browser.js';
import { screenshotOf } from '../support/screenshot.js';

const rectangle = ['left, top', 'right, top', 'right, bottom', 'left, bottom'];
const WHITE = [255, 255, 255];

async function framed(options, style = '', html = '') {
  const stage = attach(document.createElement('div'));
  stage.style.cssText = 'width:200px;padding:50px;box-sizing:content-box;background:#fff';
  stage.innerHTML = `<div style="height:100px;${style}">${html}</div>`;
  const element = stage.firstChild;
  const border = svgBorder(element, options);
  onTestFinished(border.destroy);
  await frames();
  const data = () => element.querySelector('path').getAttribute('d');
  /** The colour at a place in the element's own box. */
  async function colors(...places) {
    const { at } = await screenshotOf(stage);
    return places.map(([x, y]) => at((x + 50) / 300, (y + 50) / 200));
  }
  return { element, border, data, colors };
}

test('it follows the box, and its corners keep their size', async () => {
  const { element, data, border } = await framed({
    figures: borderPresets.notch({ size: 30, strokeWidth: 2 }),
  });
  expect(data()).toBe('M1 1L199 1L199 69L169 99L1 99Z');
  element.style.cssText += 'width:400.5px;height:200px';
  await expect.poll(data).toBe('M1 1L399.5 1L399.5 169L369.5 199L1 199Z');
  expect(border.get()).toEqual({ width: 400.5, height: 200 });
});

test('a transform does not change the shape', async () => {
  const { data } = await framed(
    { borderConf: [{ path: rectangle }] },
    'transform:scale(.5) rotate(30deg)',
  );
  expect(data()).toBe('M0.5 0.5L199.5 0.5L199.5 99.5L0.5 99.5Z');
});

test.each([
  'overflow:auto',
  'overflow:auto;height:auto;max-height:100px;padding:20px;box-sizing:border-box',
])('the frame stays put round content that scrolls: %s', async (style) => {
  const { element } = await framed(
    { figures: [{ path: rectangle }] },
    style,
    '<p style="height:900px"></p><hr>',
  );
  const place = () =>
    element.querySelector('svg').getBoundingClientRect().top - element.getBoundingClientRect().top;
  element.querySelector('hr').scrollIntoView({ block: 'nearest' });
  expect(element.lastChild.scrollTop).toBeGreaterThan(700);
  await frames();
  expect(place()).toBe(0);
});

test('defaults reach each figure, and the widest stroke pads the content', async () => {
  const { element } = await framed({
    figures: [
      { path: rectangle, stroke: undefined },
      { path: rectangle, type: 'polyline', strokeWidth: 7 },
    ],
    figuresDefaultParams: { stroke: 'red' },
  });
  const paths = [...element.querySelectorAll('path')];
  expect(
    paths.map((path) =>
      ['fill', 'stroke', 'stroke-width'].map((name) => path.getAttribute(name)).join(),
    ),
  ).toEqual(['none,red,1', 'none,red,7']);
  expect(paths.map((path) => path.getAttribute('d').endsWith('Z'))).toEqual([true, false]);
  expect(element.lastChild.style.padding).toBe('7px');
});

test('figures morph and draw, on the same nodes', async () => {
  const path = ['0, 50%', { from: '50%, 50%', to: '100%, 50%' }];
  const { element, border, data, colors } = await framed({
    figures: [{ path, type: 'polyline', strokeWidth: 10 }],
  });
  const node = element.querySelector('path');
  border.setOptions({ morphProgress: [0.5] });
  expect(data()).toBe('M0 50L150 50');
  border.setOptions({ morphProgress: [7], drawProgress: [0.25] });
  expect(await colors([45, 50], [55, 50], [195, 50])).toEqual([[0, 0, 0], WHITE, WHITE]);
  expect(element.querySelector('path')).toBe(node);
});

test('a gradient shows on a straight line, and a glow reaches outside the box', async () => {
  const line = { path: ['0, 0', '100%, 0'], type: 'polyline', strokeWidth: 10, glow: 16 };
  const { colors } = await framed({
    figures: [{ ...line, stroke: ['red', 'blue'], gradientAngle: 90 }],
  });
  const [start, end, above] = await colors([5, 0], [195, 0], [100, -25]);
  expect(start[0] - start[2]).toBeGreaterThan(200);
  expect(end[2] - end[0]).toBeGreaterThan(200);
  expect(above[1]).toBeLessThan(240);
});

test('clip cuts the content to the shape, under the whole stroke, in a padded box too', async () => {
  const figures = [{ path: ['0, 0', '100%, 0', '0, 100%'], strokeWidth: 8 }];
  const content = '<div style="height:100%;background:red"></div>';
  const { border, colors } = await framed(
    { figures, clip: true },
    'padding:10px;box-sizing:border-box',
    content,
  );
  const places = [
    [40, 30],
    [99, 49],
    [108, 54],
  ];
  expect(await colors(...places)).toEqual([[255, 0, 0], [0, 0, 0], WHITE]);
  border.setOptions({ clip: false });
  expect((await colors(...places))[2]).toEqual([255, 0, 0]);
});

test.each(Object.keys(borderPresets))(
  '%s reaches each side of a large or a tiny box',
  async (name) => {
    for (const [width, height] of [
      [200, 100],
      [20, 20],
    ]) {
      const { element } = await framed(
        { figures: borderPresets[name]({ strokeWidth: 0 }) },
        `width:${width}px;height:${height}px`,
      );
      const boxes = [...element.querySelectorAll('path')].map((path) => path.getBBox());
      expect(Math.min(...boxes.map(({ x }) => x))).toBeCloseTo(0, 0);
      expect(Math.max(...boxes.map((box) => box.x + box.width))).toBeCloseTo(width, 0);
    }
  },
);

test('a refused change changes nothing, and destroy leaves no trace', () => {
  const stage = attach(document.createElement('div'));
  const html = (stage.innerHTML = '<div>Text <b>and more</b></div>');
  const element = stage.firstChild;
  expect(() => svgBorder(element, { figures: [{ path: ['0, 0', 'oops'] }] })).toThrow('"oops"');
  expect(() => svgBorder(element, { figures: 'notch' })).toThrow('figures must be');
  expect(() => svgBorder(null, { figures: [] })).toThrow('element must be');
  expect(stage.innerHTML).toBe(html);

  const classes = { wrapper: 'a b', root: 'c', childrenWrap: 'd' };
  const border = svgBorder(element, { figures: [{ path: rectangle }], classes, clip: true });
  expect(stage.querySelector('.a.b > .c + .d > b')).not.toBeNull();
  const drawn = stage.innerHTML;
  for (const figure of [
    { path: ['0, 0', { from: '1, 1' }] },
    { path: rectangle, strokeWidth: -1 },
    { path: [] },
  ]) {
    expect(() => border.setOptions({ figures: [figure] })).toThrow('[limner/border]');
  }
  expect(stage.innerHTML).toBe(drawn);
  border.destroy();
  border.destroy();
  border.setOptions({ classes: { wrapper: 'late' } });
  expect(stage.innerHTML).toBe(html);
});
