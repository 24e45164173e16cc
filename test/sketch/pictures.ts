import { readFileSync } from 'node:fs';
import sharp from 'sharp';
import { picturePath } from '../support/node.js';
import { brightness } from '../support/pixels.js';

export const portrait = readFileSync(picturePath('portrait.jpg'));

/** A step that is quick to trace, unless `options` say otherwise. */
export const strokes = (options = {}) => [
  { effect: 'strokes', options: { detail: 0.4, ...options } },
];

export const drawing = (body) =>
  sharp(
    Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="600" height="400">${body}</svg>`),
  );

/** The lines in a plotter's SVG, as lists of points in a picture that is 600 wide. */
export function plottedLines(svg) {
  const scale = 600 / /viewBox="0 0 (\d+)/.exec(svg)[1];
  let [x, y] = [0, 0];
  return (/ d="m([^"]*)"/.exec(svg)?.[1].split('m') ?? []).map((line) =>
    [...line.matchAll(/(-?\d+) ?(-?\d+)/g)].map(([, dx, dy]) => [
      (x += +dx) * scale,
      (y += +dy) * scale,
    ]),
  );
}

export const apart = ([x0, y0], [x1, y1]) => Math.hypot(x1 - x0, y1 - y0);
export const lengthOf = (line) =>
  line.slice(1).reduce((sum, point, index) => sum + apart(line[index], point), 0);

/** The mean grey, from 0 to 255, of an image or a rectangle in it. */
export const toneOf = (...area) => brightness(...area) / 3;
