import { expect, test } from 'vitest';
import { animateSVG } from './animate-svg.js';

const wrap = (body) => `<svg viewBox="0 0 9 9" stroke="red">${body}</svg>`;
const shapes = (count) => '<path d="M0 0h1"/>'.repeat(count);
const dashes = `stroke-dasharray="${'1 '.repeat(100_000)}"`;

test.each([
  ['rules by elements', `<style>${'path{}'.repeat(5000)}</style>${shapes(5000)}`, 'steps'],
  ['declarations by elements', `<style>*{${'x:1;'.repeat(5000)}}</style>${shapes(5000)}`, 'steps'],
  [
    'rules by classes',
    `<style>${'.b *{}'.repeat(5000)}</style><g class="${'a '.repeat(1e5)}"><g/></g>`,
    'steps',
  ],
  ['an inherited value by shapes', `<g ${dashes}>${shapes(5000)}</g>`, 'steps|characters'],
  [
    'a paint by subpaths',
    `<path stroke="${'a'.repeat(1e5)}" d="${'M0 0h1'.repeat(5000)}"/>`,
    'characters',
  ],
  [
    'a path by its instances',
    `<path id="a" d="M0 0${'h1'.repeat(1e4)}"/>${'<use href="#a"/>'.repeat(999)}`,
    'numbers of path',
  ],
  ['subpaths', `<path d="M0 0${'z'.repeat(200_000)}"/>`, 'elements and subpaths'],
])('what multiplies is refused: %s', (_, body, limit) => {
  expect(() => animateSVG(wrap(body))).toThrow(
    expect.objectContaining({
      code: 'TOO_LARGE',
      message: expect.stringMatching(`\\d (${limit})`),
    }),
  );
});

test.each([
  '<path d="M0 0h1m1 1h1" stroke-width="1e999"/>',
  '<path d="M0 0zm1 1z" stroke-width="-1"/>',
  '<path d="M0 0h9A1e-320 1 0 0 0 5 5" stroke-dasharray="1"/>',
  `<rect width="5" height="5" transform="${'scale(1e30)'.repeat(20)}"/>`,
  '<polygon points="0 0 1e999 5 5 5"/>',
])('a number out of range does not spread: %s', (body) => {
  const file = animateSVG(wrap(body), { renderMode: 'outline' });
  expect(file).toContain('@keyframes');
  expect(file).not.toMatch(/NaN|Infinity/);
});
