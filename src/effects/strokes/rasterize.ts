import type { Size } from '../../pipeline/frame.js';
import { STRIDE, type Stroke } from './stroke.js';

/** Ink is kept as optical density, which adds up, in units of this many to 1. */
export const DENSITY_UNIT = 256;
/** The density at which ink hides the paper. */
export const MAX_DENSITY = 6 * DENSITY_UNIT;

const DENSITIES = /* @__PURE__ */ Uint16Array.from({ length: 256 }, (_, alpha) =>
  Math.min(MAX_DENSITY, Math.round(-DENSITY_UNIT * Math.log(1 - alpha / 255))),
);

/** Lays one stroke. `onSegment` is called before each of its segments, with the index of the point that ends it. */
export type Rasterizer = (stroke: Stroke, onSegment?: (at: number) => void) => void;

/**
 * Turns strokes, which are in the pixels of `traced`, into density that `add` is given pixel by
 * pixel. A stroke darkens the others that it crosses, but not itself.
 */
export function createRasterizer(
  traced: Size,
  { width, height }: Size,
  add: (at: number, density: number) => void,
): Rasterizer {
  const [scaleX, scaleY] = [width / traced.width, height / traced.height];
  /** For each pixel, the number of the last stroke there, above a byte of the alpha that it left. */
  const marks = new Int32Array(width * height);
  let mark = 0;

  return ({ points, opacity }, onSegment) => {
    mark += 256;
    for (let to = Math.min(STRIDE, points.length - STRIDE); to < points.length; to += STRIDE) {
      onSegment?.(to);
      const from = Math.max(0, to - STRIDE);
      const x0 = points[from] * scaleX - 0.5;
      const y0 = points[from + 1] * scaleY - 0.5;
      const dx = points[to] * scaleX - 0.5 - x0;
      const dy = points[to + 1] * scaleY - 0.5 - y0;
      const radius0 = points[from + 2] * scaleX;
      const growth = points[to + 2] * scaleX - radius0;
      const reach = radius0 + Math.max(0, growth) + 0.5;
      const inverse = 1 / (dx * dx + dy * dy || 1);
      const slant = Math.abs(dy) > 1e-3 ? dx / dy : 0;
      // Along a row, the ink lies within this of where the row meets the segment's line.
      const spread = Math.abs(dy) > 1e-3 ? reach * Math.sqrt(1 + slant * slant) : Infinity;
      const left = Math.max(0, x0 + Math.min(0, dx) - reach);
      const right = Math.min(width - 1, x0 + Math.max(0, dx) + reach);
      const bottom = Math.min(height - 1, y0 + Math.max(0, dy) + reach);
      for (let y = Math.max(0, Math.ceil(y0 + Math.min(0, dy) - reach)); y <= bottom; y++) {
        const meets = x0 + (y - y0) * slant;
        const last = Math.min(right, meets + spread);
        for (let x = Math.ceil(Math.max(left, meets - spread)); x <= last; x++) {
          let share = ((x - x0) * dx + (y - y0) * dy) * inverse;
          share = share < 0 ? 0 : share > 1 ? 1 : share;
          const radius = radius0 + growth * share;
          const away = Math.sqrt((x - x0 - dx * share) ** 2 + (y - y0 - dy * share) ** 2);
          const cover = Math.min(1, 2 * radius, radius + 0.5 - away);
          if (cover <= 0) continue;
          const at = y * width + x;
          const alpha = (cover * opacity * 255 + 0.5) | 0;
          const before = marks[at] >= mark ? marks[at] - mark : 0;
          if (alpha <= before) continue;
          marks[at] = mark + alpha;
          add(at, DENSITIES[alpha] - DENSITIES[before]);
        }
      }
    }
  };
}
