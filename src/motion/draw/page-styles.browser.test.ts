import { expect, onTestFinished, test } from 'vitest';
import { put } from '../../../test/draw/pixels.js';
import { spyOn } from '../../../test/support/browser.js';
import { draw } from './index.js';

const COUNT = 300;

/** Each bar has two subpaths, and so a stand-in that shows which paint was read for it. */
function drawBars(rules) {
  const bars = Array.from({ length: COUNT }, (_, y) => `<path d="M0 ${y}h4m2 0h4"/>`);
  const svg = put(
    `<svg class="bars" stroke="red"><style>${rules}</style><g>${bars.join('')}</g></svg>`,
  ).firstChild;
  const paths = [...svg.querySelectorAll('path')];
  const strokesOf = (elements) => elements.map((element) => getComputedStyle(element).stroke);
  const before = strokesOf(paths);
  const read = spyOn(CSSStyleDeclaration.prototype, 'getPropertyValue');
  const drawing = draw(svg, { start: 'manual' }).seek(0.5);
  onTestFinished(() => drawing.destroy());
  const copies = paths.map((path) => path.nextSibling.firstChild);
  return { before, own: strokesOf(paths), copied: strokesOf(copies), read };
}

test('shapes that are styled alike are read once', () => {
  const { read } = drawBars('');
  expect(read.mock.calls.filter(([property]) => property === 'stroke').length).toBeLessThan(5);
});

test.each([
  '.bars path:nth-child(3n){stroke:blue}',
  '.bars path + path{stroke:blue}',
  '.bars g + path{stroke:blue}',
  '.bars [d^="M0 1"]{stroke:blue}',
  '@media all{.bars{& :last-child{stroke:blue}}}',
])('with %s, each keeps its own paint', (rules) => {
  const { before, own, copied } = drawBars(rules);
  expect({ own, copied }).toEqual({ own: before, copied: before });
});
