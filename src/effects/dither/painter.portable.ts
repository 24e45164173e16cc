import { type Rgba, toHex } from '../../core/color.js';
import type { PaintContext, Painter } from '../../pipeline/effect.js';
import type { Frame } from '../../pipeline/frame.js';
import { portable } from '../../pipeline/portable.js';
import { element, imageRole } from '../../svg/element-tree.js';
import { toMarkup } from '../../svg/to-markup.js';
import { followScene } from '../scene.js';
import { applyPattern, createPatternPicker, diffuseErrors } from './methods.js';
import type { DitherOptions } from './options.js';
import { createPalette } from './palette.js';
import { takePalette } from './picture-palette.js';
import { drawnPixel, isSolid } from './pixels.js';
import { bayerThresholds, blueNoiseThresholds } from './thresholds.js';

/** The colour of each pixel of `frame`. */
function reduceColors(
  frame: Frame,
  { method, colors: count, strength }: DitherOptions,
  context: PaintContext<Rgba[]>,
): Int32Array {
  const { prepared: given, seed, keep, isFilm } = context;
  const { pixels } = frame;
  const take = (): Rgba[] => takePalette(pixels, count);
  let colors = given;
  if (!given.length)
    colors = isFilm ? keep('colors', [followScene(frame, context).number, count], take) : take();
  const palette = keep('palette', [colors, given.length], () =>
    createPalette(colors, given.length > 0),
  );
  const picks = keep('picks', pixels.length, () => new Uint8Array(pixels.length));
  if (method === 'ordered' || method === 'blue-noise') {
    const thresholds = keep('thresholds', [method, seed], () =>
      method === 'ordered' ? bayerThresholds() : blueNoiseThresholds(seed),
    );
    const pick = keep('picker', [colors, given.length, strength], () =>
      createPatternPicker(palette, strength),
    );
    applyPattern(frame, pick, thresholds, picks);
  } else {
    const settings = [frame.width, frame.height, colors, method, strength];
    const earlier = isFilm
      ? keep('earlier', settings, () => new Int32Array(pixels.length))
      : undefined;
    diffuseErrors(frame, palette, method, strength, picks, earlier);
  }

  const result = keep('result', pixels.length, () => new Int32Array(pixels.length));
  for (let at = 0; at < result.length; at++)
    result[at] = isSolid(pixels[at]) ? palette.colors[picks[at]] : 0;
  return result;
}

export const painter = portable<Painter<DitherOptions, Rgba[]>>(() => ({
  paint(frame, options, context) {
    const colors = reduceColors(frame, options, context);
    const { width, height, pixels } = context.output;
    const side = drawnPixel(options, context);
    for (let y = 0; y < height; y++) {
      const start = y * width;
      if (y % side) {
        pixels.copyWithin(start, start - width, start);
        continue;
      }
      for (let at = start, from = (y / side) * frame.width; at < start + width; from++)
        for (const end = Math.min(at + side, start + width); at < end; at++)
          pixels[at] = colors[from];
    }
  },
  toSVG(frame, options, context) {
    const colors = reduceColors(frame, options, context);
    // Each colour is one path, with a stroke for each run of it in a row.
    const paths = new Map<Rgba, string>();
    for (let at = 0, length; at < colors.length; at += length) {
      const [color, x] = [colors[at], at % frame.width];
      for (length = 1; x + length < frame.width && colors[at + length] === color;) length++;
      if (color)
        paths.set(color, `${paths.get(color) ?? ''}M${x} ${(at - x) / frame.width}h${length}`);
    }
    const { width, height, alt } = context;
    const root = {
      xmlns: 'http://www.w3.org/2000/svg',
      viewBox: `0 0 ${width} ${height}`,
      width,
      height,
    };
    const transform = `scale(${drawnPixel(options, context)}) translate(0 .5)`;
    const strokes = [...paths].map(([color, d]) => element('path', { stroke: toHex(color), d }));
    return toMarkup(
      element('svg', { ...root, ...imageRole(alt) }, [
        element('g', { transform, 'shape-rendering': 'crispEdges' }, strokes),
      ]),
    );
  },
}));
