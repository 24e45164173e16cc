import roughjs from 'roughjs';
import { createRandom, type Seed } from '../../../core/random.js';
import { type Curve, pointOn } from '../../../svg/geometry/curve.js';
import type { Point } from '../../../svg/geometry/matrix.js';

/** The source of all unevenness. Its lengths are in sketch units. */
export interface Hand {
  /** A number from -1 to 1. */
  vary(): number;
  /** A straight line as a hand draws it: one bowed curve, which keeps both ends. */
  line(from: Point, to: Point, roughness: number): Curve;
  /** How far the hand has strayed at each distance along a line. It changes course every `step`, by about one unit. */
  drift(length: number, step: number): (distance: number) => Point;
}

// Its types describe an ES module, but Node gets CommonJS, whose exports are this object itself.
const generator = (roughjs as unknown as typeof roughjs.default).generator();

/**
 * Only `line` and `curve` of roughjs are used, each with a seed above 0. With a seed of 0 it calls
 * `Math.random`, and its fills can do so with any seed.
 */
export function createHand(seed: Seed, stream: string): Hand {
  const random = createRandom(seed, `rough:${stream}`);
  const nextSeed = (): number => 1 + Math.floor(random() * (2 ** 31 - 2));
  return {
    vary: () => 2 * random() - 1,
    line(from, to, roughness) {
      const options = {
        seed: nextSeed(),
        roughness,
        disableMultiStroke: true,
        preserveVertices: true,
      };
      const [move, curve] = generator.line(from.x, from.y, to.x, to.y, options).sets[0].ops;
      return [...move.data, ...curve.data];
    },
    drift(length, step) {
      // roughjs draws a curve through points that are all in one place, so the curve is its error alone.
      const count = Math.ceil(length / step) + 1;
      const points = Array.from({ length: count + 2 }, (): [number, number] => [0, 0]);
      const { ops } = generator.curve(points, { seed: nextSeed(), disableMultiStroke: true })
        .sets[0];
      const curves = ops.slice(1).map(({ data }, at) => [...ops[at].data.slice(-2), ...data]);
      return (distance) => {
        const place = Math.max(0, Math.min(distance, length)) / step;
        return pointOn(curves[Math.floor(place)], place % 1);
      };
    },
  };
}
