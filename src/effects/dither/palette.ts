import { channels, luma, type Rgba } from '../../core/color.js';

export interface Palette {
  /** From dark to light. */
  colors: Rgba[];
  /** Red, green and blue that each colour stands for. */
  points: Float32Array;
  /** Whether the colours stand for even steps of tone, whatever their hue. */
  isRamp: boolean;
  /** The place of the colour that is nearest to these channels, which may lie outside 0 to 255. */
  nearest(red: number, green: number, blue: number): number;
}

/** Colours are a ramp if none lies further than this from the line between the darkest and the lightest. */
const RAMP_TOLERANCE = 64;

function liesOnLine(colors: Rgba[]): boolean {
  const [first, last] = [colors[0], colors[colors.length - 1]].map(channels);
  const line = [0, 1, 2].map((channel) => last[channel] - first[channel]);
  return colors.every((color) => {
    const offset = line.map((_, channel) => channels(color)[channel] - first[channel]);
    const along =
      offset.reduce((sum, value, channel) => sum + value * line[channel], 0) /
      (Math.hypot(...line) || 1);
    return Math.hypot(...offset) ** 2 - along ** 2 < RAMP_TOLERANCE ** 2;
  });
}

/** `mayBeRamp` is false for colours from the picture, which stand for themselves. */
export function createPalette(given: Rgba[], mayBeRamp: boolean): Palette {
  const colors = given.toSorted((a, b) => luma(a) - luma(b));
  const isRamp = mayBeRamp && liesOnLine(colors);
  const steps = colors.length - 1;
  const points = Float32Array.from(
    colors.flatMap((color, index) =>
      isRamp ? new Array<number>(3).fill((255 * index) / steps) : channels(color).slice(0, 3),
    ),
  );

  function nearestTone(tone: number): number {
    return tone <= 0 ? 0 : Math.min(steps, ((tone * steps) / 255 + 0.5) | 0);
  }

  function nearestColor(red: number, green: number, blue: number): number {
    let best = 0;
    let least = Infinity;
    for (let at = 0; at < points.length; at += 3) {
      const offRed = red - points[at];
      const offGreen = green - points[at + 1];
      const offBlue = blue - points[at + 2];
      // The eye minds an error in green most, and one in blue least.
      const distance = 3 * offRed * offRed + 4 * offGreen * offGreen + 2 * offBlue * offBlue;
      if (distance < least) {
        least = distance;
        best = at;
      }
    }
    return best / 3;
  }

  return { colors, points, isRamp, nearest: isRamp ? nearestTone : nearestColor };
}
