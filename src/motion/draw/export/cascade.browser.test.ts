import fc from 'fast-check';
import { expect, test } from 'vitest';
import { importSVG, toDOM } from '../../../svg/index.js';
import { createCascade } from './cascade.js';
import { EditableElement } from './editable-element.js';

const TREE =
  '<g class="a" id="x" stroke-linecap="square"><path class="b"/><rect class="a b" lang="en-GB"/><g><path/><path style="stroke-linecap:round"/></g></g><path class="b"/>';
const compound = fc.constantFrom(
  'g',
  'path',
  '*',
  '.a',
  '.b',
  'rect.a.b',
  '#x',
  '[class]',
  '[class~="b"]',
  '[lang|=en]',
  ':root',
  ':first-child',
  'path:nth-of-type(2n)',
  ':nth-last-child(-n + 2)',
  ':not(.a, g)',
  ':where(#x)',
);
const selector = fc
  .tuple(
    compound,
    fc.array(fc.tuple(fc.constantFrom(' ', '>', ' + ', '~'), compound), { maxLength: 2 }),
  )
  .map((parts) => parts.flat(2).join(''));
const rule = fc.tuple(
  fc.array(selector, { minLength: 1, maxLength: 2 }),
  fc.constantFrom('butt', 'round', 'square', 'inherit', 'var(--cap, round)', 'butt !important'),
);

test('styles are those that the browser works out', () => {
  fc.assert(
    fc.property(fc.array(rule, { maxLength: 6 }), (rules) => {
      const css = rules
        .map(([selectors, value]) => `${selectors}{stroke-linecap:${value}}`)
        .join('');
      const tree = importSVG(`<svg><style>.a{--cap:square}${css}</style>${TREE}</svg>`);
      // In a shadow root, as in a file, nothing is above the SVG.
      const host = document.body.appendChild(document.createElement('div'));
      const shown = host.attachShadow({ mode: 'open' }).appendChild(toDOM(tree));
      const wanted = [shown, ...shown.querySelectorAll('*')].map(
        (element) => getComputedStyle(element).strokeLinecap,
      );
      host.remove();
      const { styleOf } = createCascade([tree.children[0].children[0]]);
      expect(
        new EditableElement(tree).all().map((node) => styleOf(node)('stroke-linecap')),
      ).toEqual(wanted);
    }),
    { numRuns: 500 },
  );
});
