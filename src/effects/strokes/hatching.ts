// Shading is laid in layers. Each is a set of evenly spaced streamlines (Jobard and Lefer, 1997), grown
// side by side in patches as a hand makes them, and as heavy as the tone that is still missing.
import { clamp } from '../../core/clamp.js';
import { blurredFlow, directionsOf, type Directions, type Flow, shrunkFlow } from './flow.js';
import type { Hand } from './outlines.js';
import { blurred, createPlane, indexAt, isInside, type Plane, sample } from './plane.js';
import { createRasterizer, DENSITY_UNIT, MAX_DENSITY } from './rasterize.js';
import { joined, smooth, STRIDE, type Stroke, taper } from './stroke.js';

/** Lengths are in px. */
interface Layer {
  spacing: number;
  /** Half the width of its heaviest stroke. */
  radius: number;
  opacity: number;
  length: number;
  /** From the way that the forms run, in degrees. */
  turn: number;
  /** It is laid where at least this much tone, from 0 to 1, is missing. */
  from: number;
  /** How much of the missing tone it tries to lay. */
  share: number;
  /** Whether it keeps to the finest edges, in place of the large forms. */
  isFine?: true;
}

/** The side of a pencil's lead, which leaves an even tone for the lines to lie on. */
const RUBBED: Layer = {
  spacing: 5.5,
  radius: 6,
  opacity: 0.07,
  length: 90,
  turn: 0,
  from: 0.06,
  share: 0.45,
};
const LINES: Layer[] = [
  { spacing: 4.2, radius: 0.85, opacity: 0.55, length: 76, turn: 0, from: 0.07, share: 1 },
  { spacing: 4.4, radius: 1.15, opacity: 0.65, length: 70, turn: 24, from: 0.17, share: 1 },
  { spacing: 4.6, radius: 2.1, opacity: 0.62, length: 64, turn: -14, from: 0.27, share: 1 },
  {
    spacing: 2.8,
    radius: 1.4,
    opacity: 0.8,
    length: 26,
    turn: 0,
    from: 0.42,
    share: 1,
    isFine: true,
  },
];
/** The same, pressed hard, which closes the gaps that the lines leave in the darkest parts. */
const PRESSED: Layer = {
  ...RUBBED,
  spacing: 5,
  radius: 4.2,
  opacity: 0.45,
  length: 60,
  from: 0.24,
  share: 0.9,
};
const STEP = 2;
const COARSE = 4;
/** A form must have a stronger flow than this to turn the hand from its own angle. */
const HABIT = 0.0045;

/** The large forms' directions, which give way to `angle` where the picture has none. */
function findForms(flow: Flow, angle: number): Directions {
  const small = shrunkFlow(flow, COARSE);
  const [near, far] = [blurredFlow(small, 2.2), blurredFlow(small, 7)];
  const blend = (part: keyof Flow): Plane =>
    createPlane(small.cos, (at) => 0.5 * near[part].values[at] + far[part].values[at]);
  return directionsOf({ cos: blend('cos'), sin: blend('sin') }, angle, HABIT);
}

/** The patches of one layer. `missing` is the share of the remaining light that should be taken. */
function hatchLayer(layer: Layer, missing: Plane, field: Directions, hand: Hand): Stroke[][] {
  const { random, looseness } = hand;
  const { width, height } = missing;
  const { spacing, opacity } = layer;
  const shrink = layer.isFine ? 1 : COARSE;
  const taken = new Uint8Array(width * height);
  const isOpen = (x: number, y: number, least: number): boolean =>
    isInside(missing, x, y) &&
    !taken[indexAt(missing, x, y)] &&
    missing.values[indexAt(missing, x, y)] > least;

  function grow(
    x: number,
    y: number,
    dx: number,
    dy: number,
    length: number,
    turn: number,
  ): number[] {
    const points: number[] = [];
    const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
    for (let done = 0; done <= length && isOpen(x, y, layer.from * 0.7); done += STEP) {
      const radius = (sample(missing, x, y) * layer.share * spacing) / (2 * opacity);
      points.push(x, y, clamp(radius, 0.3 * layer.radius, layer.radius));
      const at = indexAt(field.x, x / shrink, y / shrink);
      const formX = field.x.values[at] * cos - field.y.values[at] * sin;
      const formY = field.x.values[at] * sin + field.y.values[at] * cos;
      const agreement = formX * dx + formY * dy;
      // A hand bends a stroke only so far. Where the form turns away, it lifts.
      if (Math.abs(agreement) < 0.55) break;
      const pull = Math.sign(agreement) * (layer.isFine ? 0.6 : 0.1);
      dx += formX * pull;
      dy += formY * pull;
      const speed = Math.sqrt(dx * dx + dy * dy);
      dx /= speed;
      dy /= speed;
      x += dx * STEP;
      y += dy * STEP;
    }
    return points;
  }

  /** Keeps other strokes of the layer away, but for its ends, which may interlock with theirs. */
  function take(points: Float32Array): void {
    const reach = spacing * 0.62;
    const spared = points.length > 8 * STRIDE ? STRIDE : 0;
    for (let at = spared; at < points.length - spared; at += STRIDE) {
      const [x, y] = [points[at] - 0.5, points[at + 1] - 0.5];
      for (let row = Math.ceil(y - reach); row <= y + reach; row++) {
        const half = Math.sqrt(Math.max(0, reach * reach - (row - y) ** 2));
        for (let column = Math.ceil(x - half); column <= x + half; column++)
          taken[indexAt(missing, column, row)] = 1;
      }
    }
  }

  function patchAt(startX: number, startY: number): Stroke[] {
    const turn = ((layer.turn + 26 * looseness * (random() - 0.5)) * Math.PI) / 180;
    const length = layer.length * (0.65 + 0.8 * random());
    const pressure = 1 + 0.3 * looseness * (random() - 0.5);
    const patch: Stroke[] = [];
    for (const side of [1, -1]) {
      let [x, y] = [startX, startY];
      for (let count = 0, most = 4 + 6 * random(); count < most; count++) {
        const at = indexAt(field.x, x / shrink, y / shrink);
        const form = Math.atan2(field.y.values[at], field.x.values[at]) + turn;
        const angle = form + 0.2 * looseness * (random() - 0.5);
        // Strokes are pulled toward the hand: down, or else to the right.
        const way = Math.sin(angle) + 0.3 * Math.cos(angle) < 0 ? -1 : 1;
        const [dx, dy] = [way * Math.cos(angle), way * Math.sin(angle)];
        if (count || side > 0) {
          if (!isOpen(x, y, layer.from)) break;
          const [back, on] = [-1, 1].map((sign) =>
            grow(x, y, sign * dx, sign * dy, length * (0.38 + 0.24 * random()), turn),
          );
          if (back.length + on.length - STRIDE < (layer.isFine ? 3 : 6) * STRIDE) break;
          const points = joined(back, on);
          take(points);
          for (let part = 2; part < points.length; part += STRIDE) points[part] *= pressure;
          const long = (points.length / STRIDE) * STEP;
          const stroke = { points: taper(smooth(points, 3), long * 0.15, long * 0.35), opacity };
          if (side > 0) patch.push(stroke);
          else patch.unshift(stroke);
        }
        const gap = side * spacing * (1 + 0.5 * looseness * (random() - 0.4));
        x += dy * gap;
        y -= dx * gap;
      }
    }
    return patch;
  }

  // Starts are tried on ever finer grids, so that large patches come first and small ones fill in.
  const patches: Stroke[][] = [];
  for (const cell of [10 * spacing, 3 * spacing, spacing]) {
    for (let top = 0; top < height; top += cell) {
      for (let left = 0; left < width; left += cell) {
        const [x, y] = [left + cell * random(), top + cell * random()];
        const patch = isOpen(x, y, layer.from) ? patchAt(x, y) : [];
        if (patch.length) patches.push(patch);
      }
    }
  }
  return patches;
}

/** The share of the paper's remaining `light` that is still to be taken. The finest layer keeps to the subject. */
function findMissing(light: Plane, wanted: Plane, { isFine }: Layer, interest: Plane): Plane {
  const missing = blurred(light, isFine ? 1.3 : 1.8);
  const { values } = missing;
  for (let at = 0; at < values.length; at++) {
    const share = (values[at] - 1 + wanted.values[at]) / (values[at] + 0.05);
    values[at] = isFine ? share * (0.45 + 0.55 * interest.values[at]) : share;
  }
  return missing;
}

export interface HatchingPlan {
  /** From 0 to 1: how much of the paper should be hidden. */
  wanted: Plane;
  flow: Flow;
  fine: Directions;
  /** What is on the paper already. */
  drawn: readonly Stroke[];
  angle: number;
  /** A pencil can be pressed lightly, and rubbed. Ink cannot. */
  isPencil: boolean;
}

/** For each layer, its patches of strokes. */
export function hatch(plan: HatchingPlan, hand: Hand): Stroke[][][] {
  const { wanted, isPencil } = plan;
  const forms = findForms(plan.flow, plan.angle);
  const light = createPlane(wanted);
  light.values.fill(1);
  const left = Float32Array.from({ length: MAX_DENSITY + 1 }, (_, density) =>
    Math.exp(-density / DENSITY_UNIT),
  );
  const lay = createRasterizer(
    wanted,
    wanted,
    (at, density) => void (light.values[at] *= left[density]),
  );
  for (const stroke of plan.drawn) lay(stroke);

  return (isPencil ? [RUBBED, ...LINES.toSpliced(-1, 0, PRESSED)] : LINES).map((usual) => {
    const layer = {
      ...usual,
      spacing: usual.spacing * hand.weight,
      radius: usual.radius * hand.weight,
      ...(!isPencil && {
        opacity: 1,
        radius: usual.radius * hand.weight * 0.7,
        from: Math.max(0.12, usual.from),
      }),
    };
    const missing = findMissing(light, wanted, layer, hand.interest);
    const patches = hatchLayer(layer, missing, layer.isFine ? plan.fine : forms, hand);
    for (const stroke of patches.flat()) lay(stroke);
    return patches;
  });
}
