import { createRandom, type Seed } from '../../core/random.js';
import { defaults, type SkyOptions } from './options.js';

/** A cloud's bitmap is this high for its width. */
export const ASPECT = 0.56;
const CROSSING_MS = 35_000;
/** Steps of the golden ratio spread any number of clouds evenly. */
const GOLDEN = 0.618034;

/** The length that a cloud's `size` is a share of. `CSS_UNIT` says the same of a container. */
export function unitOf(width: number, height: number): number {
  return Math.min(0.45 * width + 0.55 * height, 3 * height);
}
export const CSS_UNIT = 'min(45cqw + 55cqh, 300cqh)';

export interface Cloud {
  seed: string;
  range: number;
  size: number;
  /** The height of its middle, from 0 at the top of the sky to 1. */
  y: number;
  /** Where it starts: from 0, just outside on the left, to 1, just outside on the right. */
  phase: number;
  /** The time of one crossing at speed 1, in ms. */
  duration: number;
  /** How much of the sky's colour it takes on, from 0 to 1. */
  haze: number;
}

/** The clouds of a sky, the farthest first. */
export function layOutSky(options: SkyOptions, seed: Seed): Cloud[] {
  const { count, depth, range, sky } = { ...defaults, ...options };
  const random = createRandom(seed, 'sky');
  const stride = random() < 0.5 ? GOLDEN : 1 - GOLDEN;
  const start = 0.25 + 0.25 * random();
  return Array.from({ length: count }, (_, index) => {
    const rank = index / count;
    const distance = rank * depth;
    const nearness = 1 - 0.85 * distance;
    // Seen from the ground, far clouds lie towards the horizon.
    const scattered = (start + index * 0.43 + random() * 0.2) % 1;
    return {
      seed: `${seed}:${index}`,
      range,
      size: (sky === 'storm' ? 1.1 : 0.8) * nearness ** 1.4 * (0.88 + 0.24 * random()),
      y: count > 1 ? 0.05 + 0.85 * (scattered * (1 - depth * 0.7) + distance * 0.75) : 0.48,
      phase: 0.1 + 0.8 * ((0.4 + index * stride + random() * 0.22) % 1),
      duration: (CROSSING_MS / nearness ** 1.5) * (index ? 1 + 0.15 * random() : 1),
      haze: 0.42 * distance,
    };
  }).reverse();
}
