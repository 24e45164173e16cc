import { type Rgba, rgba } from '../../core/color.js';
import { isSolid } from './pixels.js';

const MAX_SAMPLES = 6000;

interface Group {
  colors: Rgba[];
  mean: number[];
  /** The channel in which its colours differ most, and how much a split there would gain. */
  widest: number;
  spread: number;
}

function measure(colors: Rgba[]): Group {
  const sums = [0, 0, 0];
  const squares = [0, 0, 0];
  for (const color of colors) {
    for (let channel = 0; channel < 3; channel++) {
      const value = (color >> (channel * 8)) & 255;
      sums[channel] += value;
      squares[channel] += value * value;
    }
  }
  const mean = sums.map((sum) => sum / (colors.length || 1));
  const variances = squares.map(
    (square, channel) => square / (colors.length || 1) - mean[channel] ** 2,
  );
  const most = Math.max(...variances);
  // Size counts for less than it would by squared error, so a small, bright subject gets its colour.
  return { colors, mean, widest: variances.indexOf(most), spread: most * Math.sqrt(colors.length) };
}

/** Up to `count` colours that stand for the picture: the most varied group of colours is split until there are enough. */
export function takePalette(pixels: Int32Array, count: number): Rgba[] {
  // An odd stride does not keep to the same columns in a picture of even width.
  const stride = Math.ceil(pixels.length / MAX_SAMPLES) | 1;
  const samples: Rgba[] = [];
  for (let at = 0; at < pixels.length; at += stride)
    if (isSolid(pixels[at])) samples.push(pixels[at]);

  const groups = [measure(samples)];
  while (groups.length < count) {
    groups.sort((a, b) => a.spread - b.spread);
    if (groups[groups.length - 1].spread < 1) break;
    const { colors, mean, widest } = groups.pop() as Group;
    const isLow = (color: Rgba): boolean => ((color >> (widest * 8)) & 255) <= mean[widest];
    groups.push(measure(colors.filter(isLow)), measure(colors.filter((color) => !isLow(color))));
  }
  return groups.map(({ mean: [red, green, blue] }) => rgba(red, green, blue, 255));
}
