import { clamp } from '../../core/clamp.js';
import { mix } from '../../core/color.js';
import { createRandom, type Seed } from '../../core/random.js';
import type { Painter } from '../../pipeline/effect.js';
import type { Size } from '../../pipeline/frame.js';
import { portable } from '../../pipeline/portable.js';
import { createSimplex } from '../simplex.js';
import { tickCount, tickOf } from '../ticks.js';
import type { DistortStepOptions } from './effect.js';

const REFERENCE_WIDTH = 400;
/** An animator boils a line by tracing it this many times, and showing the tracings in turn. */
const DRAWINGS = 3;
/** Simplex noise is finer and stronger than the Perlin noise of `feTurbulence`, by about these shares. */
const SIMPLEX_FREQUENCY = 0.62;
const SIMPLEX_STRENGTH = 0.55;
/** The noise is worked out at this many points for each feature of its finest layer. */
const KNOTS_PER_FEATURE = 6;
/** A place is kept in whole 128ths of a pixel. */
const FRACTION_BITS = 7;
const WHOLE = 1 << FRACTION_BITS;

/** For each pixel, the place along one axis that it takes its colour from. */
function findSources(
  { width, height }: Size,
  { scale, baseFrequency, numOctaves }: DistortStepOptions,
  seed: Seed,
  axis: 'x' | 'y',
): Int32Array {
  const noise = createSimplex(createRandom(seed, `distort ${axis}`));
  const unit = width / REFERENCE_WIDTH;
  const frequency = (baseFrequency * SIMPLEX_FREQUENCY) / unit;
  const gap = clamp(Math.floor(1 / (frequency * 2 ** (numOctaves - 1) * KNOTS_PER_FEATURE)), 1, 32);
  const stride = Math.floor(width / gap) + 2;
  const knots = new Float32Array(stride * (Math.floor(height / gap) + 2)).map((_, at) => {
    const [x, y] = [(at % stride) * gap * frequency, Math.floor(at / stride) * gap * frequency];
    let sum = 0;
    for (let layer = 1; layer < 2 ** numOctaves; layer *= 2)
      sum += noise(x * layer, y * layer) / layer;
    return (clamp(sum * SIMPLEX_STRENGTH, -1, 1) * scale * unit) / 2;
  });

  const sources = new Int32Array(width * height);
  const last = ((axis === 'x' ? width : height) - 1) * WHOLE;
  for (let y = 0, at = 0; y < height; y++) {
    const down = (y % gap) / gap;
    for (let x = 0; x < width; x++, at++) {
      const knot = ((y / gap) | 0) * stride + ((x / gap) | 0);
      const right = (x % gap) / gap;
      const above = knots[knot] + (knots[knot + 1] - knots[knot]) * right;
      const below =
        knots[knot + stride] + (knots[knot + stride + 1] - knots[knot + stride]) * right;
      const place = (axis === 'x' ? x : y) + above + (below - above) * down;
      sources[at] = clamp(place * WHOLE + 0.5, 0, last);
    }
  }
  return sources;
}

/** `share` is out of `WHOLE`. Opaque colours are mixed two channels at a time, in the halves of a word. */
function between(from: number, to: number, share: number): number {
  if ((from & to) >>> 24 !== 255) return mix(from, to, share / WHOLE);
  const rest = WHOLE - share;
  const redBlue = Math.imul(from & 0xff00ff, rest) + Math.imul(to & 0xff00ff, share) + 0x400040;
  const green = (from & 0xff00) * rest + (to & 0xff00) * share + 0x4000;
  return ((redBlue >> FRACTION_BITS) & 0xff00ff) | ((green >> FRACTION_BITS) & 0xff00) | 0xff000000;
}

export const painter = portable<Painter<DistortStepOptions>>(() => ({
  paint({ width, height, pixels }, options, context) {
    const { output, seed, keep } = context;
    const drawing = options.boil
      ? tickOf(context, tickCount(context, options.boil, DRAWINGS)) % DRAWINGS
      : 0;
    const own = drawing ? `${seed} ${drawing}` : seed;
    const [xs, ys] = keep(`sources ${drawing}`, [width, height, options, seed], () => [
      findSources(output, options, own, 'x'),
      findSources(output, options, own, 'y'),
    ]);
    const result = output.pixels;
    for (let at = 0; at < result.length; at++) {
      const right = xs[at] & (WHOLE - 1);
      const down = ys[at] & (WHOLE - 1);
      const upper = (ys[at] >> FRACTION_BITS) * width + (xs[at] >> FRACTION_BITS);
      // On the last row or column the fraction is 0, and there is no neighbour to read.
      const lower = down ? upper + width : upper;
      const next = right ? 1 : 0;
      const corner = pixels[upper];
      // Ink and paper are mostly flat, and then there is nothing to mix.
      if (
        corner === pixels[lower + next] &&
        corner === pixels[upper + next] &&
        corner === pixels[lower]
      ) {
        result[at] = corner;
        continue;
      }
      result[at] = between(
        between(corner, pixels[upper + next], right),
        between(pixels[lower], pixels[lower + next], right),
        down,
      );
    }
  },
}));
