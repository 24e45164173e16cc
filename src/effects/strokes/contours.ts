// Edges are found by a difference of Gaussians across the flow that is then averaged along it, after
// Kang, Lee and Chui, "Coherent Line Drawing" (2007). Its ridges are followed to make lines.
import type { Directions } from './flow.js';
import { blurred, createPlane, indexAt, isInside, type Plane, sample } from './plane.js';
import { joined, STRIDE } from './stroke.js';
import type { Tones } from './tones.js';

/** Of the two sizes of edge that are looked for: the blur in px, and how much that size counts. */
const SCALES = [
  [1, 2.6],
  [2.3, 5],
];
const COLOR_WEIGHT = 0.8;
/** A line starts at an edge this strong, and goes on while it is at least the second. */
const [STARTS_AT, ENDS_AT] = [0.035, 0.017];
const STEPS_ALONG = 4;
const STEP = 1.4;

/** Above 0 on the dark side of an edge, and in the middle of a thin dark line. */
function respondAcross({ light, colors }: Tones, directions: Directions): Plane {
  const { width, height } = light;
  const response = createPlane(light);
  const [alongX, alongY] = [directions.x.values, directions.y.values];
  for (const [deviation, weight] of SCALES) {
    const { values } = blurred(light, deviation);
    for (let y = 1; y < height - 1; y++) {
      for (let at = y * width + 1; at < (y + 1) * width - 1; at++) {
        const xx = values[at - 1] + values[at + 1] - 2 * values[at];
        const yy = values[at - width] + values[at + width] - 2 * values[at];
        const xy =
          values[at + width + 1] +
          values[at - width - 1] -
          values[at + width - 1] -
          values[at - width + 1];
        const bend =
          xx * alongY[at] ** 2 + yy * alongX[at] ** 2 - (xy / 2) * alongX[at] * alongY[at];
        // The eye sees a step more easily among dark tones.
        response.values[at] += (weight * bend) / (0.6 + 0.8 * values[at]);
      }
    }
  }
  // Two colours of one tone have an edge too.
  const [red, green, blue] = colors.map(({ values }) => values);
  const [warm, rosy] = [
    createPlane(light, (at) => (red[at] + green[at]) / 2 - blue[at]),
    createPlane(light, (at) => red[at] - green[at]),
  ].map((plane) => blurred(plane, 1.8).values);
  for (let at = width; at < warm.length - width; at++) {
    const x = at % width;
    if (!x || x === width - 1) continue;
    const slope = Math.sqrt(
      (warm[at + 1] - warm[at - 1]) ** 2 +
        (warm[at + width] - warm[at - width]) ** 2 +
        (rosy[at + 1] - rosy[at - 1]) ** 2 +
        (rosy[at + width] - rosy[at - width]) ** 2,
    );
    response.values[at] += COLOR_WEIGHT * Math.max(0, slope - 0.025);
  }
  return response;
}

/** Bridges gaps in an edge, and wears down specks. */
function averageAlong(response: Plane, directions: Directions): Plane {
  const { width, height, values } = response;
  const result = createPlane(response);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at++) {
      if (values[at] < -ENDS_AT) continue;
      const dx = directions.x.values[at] * STEP;
      const dy = directions.y.values[at] * STEP;
      let sum = values[at] * (STEPS_ALONG + 1);
      for (let step = 1; step <= STEPS_ALONG; step++) {
        const ahead = values[indexAt(response, x + 0.5 + dx * step, y + 0.5 + dy * step)];
        const behind = values[indexAt(response, x + 0.5 - dx * step, y + 0.5 - dy * step)];
        sum += (ahead + behind) * (STEPS_ALONG + 1 - step);
      }
      // An even area beside an edge has no direction of its own, and must not borrow a start from it.
      result.values[at] = Math.min(
        sum / (STEPS_ALONG + 1) ** 2,
        2 * Math.abs(values[at]) + ENDS_AT,
      );
    }
  }
  return result;
}

/** The pixels at the top of a ridge, the strongest first. */
function findStarts(response: Plane, directions: Directions): number[] {
  const { width, values } = response;
  const starts: number[] = [];
  for (let at = width + 1; at < values.length - width - 1; at++) {
    if (values[at] < STARTS_AT) continue;
    const across =
      Math.round(directions.x.values[at]) * width - Math.round(directions.y.values[at]);
    if (values[at] >= values[at + across] && values[at] > values[at - across]) starts.push(at);
  }
  return starts.sort((a, b) => values[b] - values[a]);
}

/** Lines along the picture's edges, a point for each pixel. The third number is the edge's strength. */
export function findContours(tones: Tones, directions: Directions): Float32Array[] {
  const response = averageAlong(respondAcross(tones, directions), directions);
  const { width, height } = response;
  /** For each pixel, the count of all points at the time when a line came by. */
  const visits = new Int32Array(width * height);
  let count = 0;

  function follow(start: number, way: number, first: number): number[] {
    const points: number[] = [];
    let [x, y] = [(start % width) + 0.5, Math.floor(start / width) + 0.5];
    let [dx, dy] = [directions.x.values[start] * way, directions.y.values[start] * way];
    for (let weak = 0; isInside(response, x, y); x += dx, y += dy) {
      const left = sample(response, x + dy, y - dx);
      const middle = sample(response, x, y);
      const right = sample(response, x - dy, y + dx);
      const shift =
        (0.9 * (right - left)) / (Math.abs(left) + Math.abs(right) + Math.abs(middle) + 1e-6);
      x -= dy * shift;
      y += dx * shift;
      const at = indexAt(response, x, y);
      const isOwnTrail = visits[at] > first && (count - visits[at] < 8 || points.length < 24);
      if (visits[at] && !isOwnTrail) break;
      weak = middle < ENDS_AT ? weak + 1 : 0;
      if (weak > 3 || points.length > 4 * STRIDE * (width + height)) {
        points.length -= STRIDE * Math.max(0, weak - 1);
        break;
      }
      points.push(x, y, Math.max(0, middle));
      count++;
      for (let side = -2; side <= 2; side++)
        visits[indexAt(response, x - dy * side, y + dx * side)] ||= count;
      const agreement = directions.x.values[at] * dx + directions.y.values[at] * dy;
      // Where another edge crosses, the pen keeps its course.
      if (Math.abs(agreement) < 0.6) continue;
      dx += directions.x.values[at] * Math.sign(agreement);
      dy += directions.y.values[at] * Math.sign(agreement);
      const length = Math.sqrt(dx * dx + dy * dy);
      dx /= length;
      dy /= length;
    }
    return points;
  }

  const contours: Float32Array[] = [];
  for (const start of findStarts(response, directions)) {
    if (visits[start]) continue;
    const first = count;
    const [back, on] = [follow(start, -1, first), follow(start, 1, first)];
    if (back.length + on.length >= 6 * STRIDE) contours.push(joined(back, on));
  }
  return contours;
}
