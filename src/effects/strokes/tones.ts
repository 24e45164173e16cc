import { clamp } from '../../core/clamp.js';
import type { Frame, Size } from '../../pipeline/frame.js';
import type { Noise } from '../simplex.js';
import {
  blurred,
  createPlane,
  enlarged,
  type Plane,
  quantiles,
  shrunk,
  smoothStep,
  widelyBlurred,
} from './plane.js';

/** A picture as the pen sees it. */
export interface Tones {
  /** Red, green and blue from 0 to 1, on the paper's white or black. */
  colors: Plane[];
  /** From 0, where there is most ink, to 1 for bare paper. */
  light: Plane;
}

/** So that a flat or faint picture is not stretched into noise. */
const LEAST_RANGE = 0.3;

/** With `isNegative`, for ink that is lighter than the paper, light and dark change places. */
export function readTones(frame: Frame, isNegative: boolean): Tones {
  const { data } = frame;
  const colors = [0, 1, 2].map((channel) => {
    const plane = createPlane(frame);
    for (let at = 0; at < plane.values.length; at++) {
      const value = data[4 * at + channel];
      plane.values[at] = 1 - ((isNegative ? value : 255 - value) * data[4 * at + 3]) / 65025;
    }
    return plane;
  });
  const [red, green, blue] = colors.map(({ values }) => values);
  // A pure colour looks lighter than its luma. Drawn that way, skin stays clear and a blue sky pale.
  const light = createPlane(frame, (at) => {
    const grey = 0.3 * red[at] + 0.59 * green[at] + 0.11 * blue[at];
    return grey + 0.28 * (Math.max(red[at], green[at], blue[at]) - grey);
  });
  return { colors, light };
}

/** Stretches the tones, and the colours with them, to run from black to white. */
export function level({ colors, light }: Tones): void {
  const [darkest, lightest] = quantiles(light, [0.005, 0.99]);
  const range = Math.max(LEAST_RANGE, lightest - darkest);
  // A picture with hardly any range keeps its own tone.
  const trust = smoothStep(0, LEAST_RANGE / 2, lightest - darkest);
  const gain = 1 + (1 / range - 1) * trust;
  const white = lightest + (1 - lightest) * trust;
  for (const { values } of [light, ...colors])
    for (let at = 0; at < values.length; at++)
      values[at] = clamp(white - (lightest - values[at]) * gain, 0, 1);
}

/** The exponent that moves the subject's middle tone part of the way to `wanted`. */
export function liftFor(light: Plane, interest: Plane, wanted: number): number {
  const [least] = quantiles(interest, [0.6]);
  const values = light.values.filter((_, at) => at % 7 === 0 && interest.values[at] >= least);
  const [middle] = quantiles({ values: values.length ? values : light.values }, [0.6]);
  return clamp((Math.log(wanted) / Math.log(clamp(middle, 0.02, 0.98))) ** 0.75, 0.5, 1.2);
}

/** From 0 to 1: how much an artist would care for each part, which is more where there is detail, and near the middle. */
export function findInterest(light: Plane): Plane {
  const factor = 4;
  const { values: soft } = blurred(light, 2);
  // A root, so that fur or a face counts for more than one hard edge does.
  const detail = createPlane(light, (at) => Math.sqrt(Math.abs(light.values[at] - soft[at])));
  const small = shrunk(detail, factor);
  const busy = blurred(small, 5);
  const usual = Math.max(0.06, quantiles(busy, [0.75])[0]);
  const { width, height } = small;
  const interest = createPlane(small, (at) => {
    const away = Math.hypot((at % width) / width - 0.5, Math.floor(at / width) / height - 0.46);
    return (
      smoothStep(0.45 * usual, usual, busy.values[at]) * (1 - 0.7 * smoothStep(0.25, 0.65, away))
    );
  });
  return enlarged(interest, factor, light);
}

/** From 0 to 1: how dark to make each part. Shadows show against their surroundings, and lights stay bare. */
export function findShade(light: Plane, interest: Plane, middle: number): Plane {
  const lift = liftFor(light, interest, middle);
  const lifted = createPlane(light, (at) => light.values[at] ** lift);
  const { values: near } = blurred(lifted, 0.8);
  const { values: around } = widelyBlurred(lifted, 11);
  return createPlane(light, (at) => {
    const darker = around[at] - near[at];
    const emphasis = darker > 0 ? 0.3 + 0.8 * near[at] * interest.values[at] : 0.25;
    const shade = clamp(1 - near[at] + emphasis * darker, 0, 1);
    // A background's middle tones are only hinted at, which sets the subject off.
    return shade * (1 - (1 - interest.values[at]) * (0.42 - 0.34 * shade));
  });
}

/** From 0 at the picture's sides to 1 within them, over an uneven band that is up to `margin` of its size. */
export function findMargin(size: Size, margin: number, looseness: number, noise: Noise): Plane {
  const { width, height } = size;
  const band = margin * Math.min(width, height);
  const plane = createPlane(size);
  plane.values.fill(1);
  if (!band) return plane;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const across = Math.max(0, 2 * band - Math.min(x, width - 1 - x));
      const down = Math.max(0, 2 * band - Math.min(y, height - 1 - y));
      if (!across && !down) continue;
      // Measured from an inner box, so the corners are round.
      const inside = 2 - Math.sqrt(across * across + down * down) / band;
      const wander = looseness * (0.7 * noise(x / 230, y / 230) + 0.22 * noise(x / 50, y / 50));
      plane.values[y * width + x] = smoothStep(0.3, 1.1, inside + wander);
    }
  }
  return plane;
}
