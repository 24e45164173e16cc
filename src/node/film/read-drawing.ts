import { playsOf } from '../../core/plays.js';
import type { AnimateOptions } from '../../motion/draw/export/animate-svg.js';
import { drawingStills } from '../../motion/draw/export/still.js';
import { loadRough } from '../../motion/draw/load-rough.js';
import { readSvg } from '../read-svg.js';
import { loadSharp, toPicture } from '../sharp.js';
import type { Clip } from './clip.js';

/** Opens an SVG as the drawing of it. A loop becomes the file's own count of plays. */
export async function openDrawing(
  svg: Uint8Array,
  { loop, ...options }: AnimateOptions,
): Promise<Clip> {
  if (options.rough) await loadRough();
  const { width, height, durationMs, paper, at } = drawingStills(await readSvg(svg), options);
  return {
    width,
    height,
    paper,
    timing: {
      durationMs: Math.max(1, durationMs),
      plays: playsOf(loop ?? false),
    },
    open: (size) => ({
      at(ms) {
        const frame = `xmlns="http://www.w3.org/2000/svg" width="${size.width}" height="${size.height}"`;
        const markup = `<svg ${frame} viewBox="0 0 ${width} ${height}" preserveAspectRatio="none">${at(ms)}</svg>`;
        return toPicture(loadSharp()(Buffer.from(markup), { unlimited: true }));
      },
    }),
  };
}
