import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attach } from '../../../test/support/browser.js';
import { importSVG, svg, toDOM, toMarkup } from '../index.js';

const show = (markup) => attach(toDOM(importSVG(markup)));
const fillOf = (element) => getComputedStyle(element).fill;

test('two imports keep their own ids and rules, and the page keeps its own', () => {
  const outside = attach(toDOM(svg.svg({}, svg.rect({ class: 'st0', id: 'a' })))).firstChild;
  const file = (color) =>
    `<svg><style>:root{--c:${color}} .st0, body, *{stroke:${color}} #a{fill:var(--c)} .st0{fill:gray}</style><rect id="a" class="st0"/></svg>`;
  const shapes = ['red', 'red', 'blue'].map((color) => show(file(color)).lastChild);
  expect(shapes.map(fillOf)).toEqual(['rgb(255, 0, 0)', 'rgb(255, 0, 0)', 'rgb(0, 0, 255)']);
  expect(new Set(shapes.map(({ id }) => id)).size).toBe(3);
  expect([
    fillOf(outside),
    getComputedStyle(outside).stroke,
    getComputedStyle(document.body).stroke,
  ]).toEqual(['rgb(0, 0, 0)', 'none', 'none']);
});

test('no style sheet, however it is broken, reaches outside its import, as the browser reads it', () => {
  const piece = fc.constantFrom(
    ...'{}()[],;"\'\\ *~\n',
    'body',
    ':is(',
    'url(',
    '/*',
    '*/',
    '@media all',
    '{opacity:.5}',
    'opacity:.5',
    '*{opacity:.5}',
    '&amp;',
    '--a:',
  );
  const neighbour = attach(document.createElement('p'));
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 14, size: 'max' }), (pieces) => {
      const imported = toDOM(importSVG(`<svg><style>${pieces.join('')}</style></svg>`));
      neighbour.before(imported);
      const opacities = [document.body, neighbour].map(
        (element) => getComputedStyle(element).opacity,
      );
      imported.remove();
      expect(opacities).toEqual(['1', '1']);
    }),
    { numRuns: 4000 },
  );
});

test('as a string in HTML, an import is the same tree', () => {
  const tree = importSVG(
    '<svg><style>g>a{fill:red} b{font-family:"&lt;img>"}</style><title>&lt;img src="a"></title><text>&lt;/svg></text></svg>',
  );
  const holder = Object.assign(document.createElement('div'), { innerHTML: toMarkup(tree) });
  expect(holder.firstChild.innerHTML).toBe(toDOM(tree).innerHTML);
});
