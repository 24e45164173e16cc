import { describe, expect, test } from 'vitest';
import * as limner from '../../src/svg/index.js';
import { attach, pixelsOf, spyOn } from '../support/browser.js';
import { frameworks } from '../support/frameworks.js';
import { meanColor } from '../support/pixels.js';

const { svg, filter, toDOM, toMarkup, feBlend, feComposite, feFlood, feMerge, feOffset } = limner;

async function colorOf(output) {
  const image = new Image();
  const tree = svg.svg(
    { width: 20, height: 20 },
    filter({ id: 'f', 'color-interpolation-filters': 'sRGB' }, output),
    svg.rect({ width: 20, height: 20, fill: '#f00', filter: 'url(#f)' }),
  );
  image.src = `data:image/svg+xml,${encodeURIComponent(toMarkup(tree))}`;
  await image.decode();
  return meanColor(pixelsOf(image), 9, 9, 2, 2);
}

test('each builder makes the element that the browser knows by that name', () => {
  for (const [tag, build] of Object.entries(svg))
    expect(toDOM(build()).constructor.name.toLowerCase()).toBe(`svg${tag}element`.toLowerCase());
});

test('children may be lists, numbers or nothing, and text stays text', () => {
  expect(toMarkup(svg.text({ x: 0 }, ['<a>', [0]], false, null))).toBe(
    '<text x="0">&lt;a&gt;0</text>',
  );
  expect(() => toMarkup(svg.g({ 'data-a="" onload': 1 }))).toThrow('a name must be');
});

test('a result that is used twice is computed once, before its users', () => {
  const shifted = feOffset({ dx: 1 });
  const { children } = filter(
    { id: 'f' },
    feMerge([feBlend({ in: shifted, in2: 'SourceAlpha' }), shifted]),
  );
  expect(children.map(toMarkup)).toEqual([
    '<feOffset dx="1" in="SourceGraphic" result="r0"></feOffset>',
    '<feBlend in="r0" in2="SourceAlpha" result="r1"></feBlend>',
    '<feMerge result="r2"><feMergeNode in="r1"></feMergeNode><feMergeNode in="r0"></feMergeNode></feMerge>',
  ]);
});

const blue = feFlood({ 'flood-color': '#00f' });
const overhead = { x: 10, y: 10, z: 9999 };

test.each([
  ['feBlend', { in2: blue, mode: 'screen' }, [255, 0, 255, 255]],
  [
    'feColorMatrix',
    {
      values: [
        [0, 0, 0, 0, 0],
        [1, 0, 0, 0, 0],
        [0, 0, 0, 0, 0],
        [0, 0, 0, 1, 0],
      ],
    },
    [0, 255, 0, 255],
  ],
  [
    'feComponentTransfer',
    { R: { type: 'table', tableValues: [1, 0] }, B: { type: 'linear', intercept: 1 } },
    [0, 0, 255, 255],
  ],
  ['feComposite', { in2: blue, operator: 'out' }, [0, 0, 0, 0]],
  [
    'feConvolveMatrix',
    { kernelMatrix: [-1], order: 1, divisor: 1, preserveAlpha: true },
    [0, 0, 0, 255],
  ],
  [
    'feDiffuseLighting',
    { light: limner.feDistantLight({ elevation: 90 }), 'lighting-color': '#0f0' },
    [0, 255, 0, 255],
  ],
  [
    'feDiffuseLighting',
    { light: limner.feSpotLight({ ...overhead, pointsAtX: 10, pointsAtY: 10 }) },
    [255, 255, 255, 255],
  ],
  ['feSpecularLighting', { light: limner.fePointLight(overhead) }, [255, 255, 255, 255]],
  ['feDisplacementMap', { in2: blue, scale: 99 }, [0, 0, 0, 0]],
  [
    'feDropShadow',
    { in: feOffset({ dx: 15 }), dx: -8, dy: 0, stdDeviation: 0, 'flood-color': '#0f0' },
    [0, 255, 0, 255],
  ],
  [
    'feGaussianBlur',
    { in: feComposite({ in: blue, in2: 'SourceAlpha', operator: 'in' }), stdDeviation: [1, 0] },
    [0, 0, 255, 255],
  ],
  [
    'feImage',
    {
      href: `data:image/svg+xml,${encodeURIComponent(toMarkup(svg.svg({ width: 9, height: 9 }, svg.rect({ width: 9, height: 9 }))))}`,
    },
    [0, 0, 0, 255],
  ],
  ['feMorphology', { radius: 11 }, [0, 0, 0, 0]],
  [
    'feTile',
    { in: feFlood({ 'flood-color': '#0f0', x: 0, y: 0, width: 2, height: 2 }) },
    [0, 255, 0, 255],
  ],
  ['feTurbulence', { baseFrequency: 0 }, [0, 0, 0, 0]],
])('%s paints as its attributes say', async (name, attributes, wanted) => {
  (await colorOf(limner[name](attributes))).forEach((value, channel) =>
    expect(Math.abs(value - wanted[channel])).toBeLessThan(3),
  );
});

describe.each(frameworks)('in $name', ({ name, mount }) => {
  test('a tree hydrates without a warning, as the nodes that toDOM makes', async () => {
    const warnings = [spyOn(console, 'warn'), spyOn(console, 'error')];
    const tree = svg.svg(
      { viewBox: '0 0 9 9', class: 'a', 'aria-label': 'b' },
      svg.style({}, 'g > text{font-family:"A B"}'),
      filter({ id: 'f' }, limner.feDropShadow({ 'flood-color': 'red', stdDeviation: 2 })),
      svg.text(
        { 'stroke-width': 2, 'xml:space': 'preserve', style: 'font-size: 3px; --a: 1;' },
        '<hi>',
      ),
    );
    const app = await mount((_, entry) => entry[`to${name}`](tree), {}, { hydrate: true });
    const facts = (root) =>
      [root, ...root.querySelectorAll('*')].map((node) => [
        node.localName,
        node.textContent,
        node.style.cssText,
        node
          .getAttributeNames()
          .filter((key) => key !== 'xmlns')
          .sort(),
      ]);
    expect(facts(app.container.firstChild)).toEqual(facts(attach(toDOM(tree))));
    expect([...app.errors, ...warnings.flatMap((spy) => spy.mock.calls)]).toEqual([]);
  });
});
