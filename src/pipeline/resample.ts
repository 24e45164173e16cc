import type { Frame } from './frame.js';

/** For each output pixel along one axis: its first input pixel, and a weight for each from there on. */
type Taps = [first: number, weights: Float32Array][];

/** The Catmull-Rom cubic, which keeps edges sharp. */
function cubic(distance: number): number {
  return distance < 1
    ? (1.5 * distance - 2.5) * distance * distance + 1
    : ((2.5 - 0.5 * distance) * distance - 4) * distance + 2;
}

function findTaps(from: number, to: number): Taps {
  const step = from / to;
  const stretch = Math.max(1, step);
  return Array.from({ length: to }, (_, index) => {
    const center = (index + 0.5) * step - 0.5;
    const first = Math.max(0, Math.ceil(center - 2 * stretch));
    const length = Math.min(from - 1, Math.floor(center + 2 * stretch)) - first + 1;
    const weights = Float32Array.from({ length }, (_, tap) =>
      cubic(Math.abs(first + tap - center) / stretch),
    );
    const total = weights.reduce((sum, weight) => sum + weight);
    return [first, weights.map((weight) => weight / total)];
  });
}

/** Fills `output` with `frame`. A pixel counts as much as it is opaque, so cut-outs get no dark fringe. */
export function resample(frame: Frame, output: Frame): void {
  const across = findTaps(frame.width, output.width);
  const down = findTaps(frame.height, output.height);
  const { data } = frame;
  const result = output.data;
  // One output row at the input's width, premultiplied.
  const row = new Float32Array(frame.width * 4);
  let place = 0;
  for (const [firstRow, rowWeights] of down) {
    row.fill(0);
    let from = firstRow * row.length;
    for (const rowWeight of rowWeights) {
      for (let at = 0; at < row.length; at += 4, from += 4) {
        const weight = rowWeight * data[from + 3];
        row[at] += data[from] * weight;
        row[at + 1] += data[from + 1] * weight;
        row[at + 2] += data[from + 2] * weight;
        row[at + 3] += weight;
      }
    }
    for (let column = 0; column < across.length; column++) {
      const weights = across[column][1];
      let red = 0;
      let green = 0;
      let blue = 0;
      let alpha = 0;
      for (let tap = 0, at = across[column][0] * 4; tap < weights.length; tap++, at += 4) {
        red += row[at] * weights[tap];
        green += row[at + 1] * weights[tap];
        blue += row[at + 2] * weights[tap];
        alpha += row[at + 3] * weights[tap];
      }
      result[place++] = red / alpha;
      result[place++] = green / alpha;
      result[place++] = blue / alpha;
      result[place++] = alpha;
    }
  }
}
