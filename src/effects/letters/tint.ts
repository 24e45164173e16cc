import { lightness, rgba } from '../../core/color.js';
import { createRandom } from '../../core/random.js';
import type { ResolvedLettersOptions } from './options.js';
import type { Tiling } from './tiling.js';

export type TintOptions = Pick<
  ResolvedLettersOptions,
  | 'colorMode'
  | 'hueMin'
  | 'hueMax'
  | 'hueRotation'
  | 'saturation'
  | 'luminanceFactor'
  | 'focusGradientOpacity'
  | 'seed'
>;

/** For each tile in reading order, how many degrees its hue lies above the palette's low end. */
export function hueSteps(
  count: number,
  span: number,
  { hueRotation, seed }: TintOptions,
): Uint16Array {
  const steps = new Uint16Array(count);
  const random = createRandom(seed, 'hue');
  const period = hueRotation === 'LINEAR_BACK_FORTH' ? 2 * span || 1 : span + 1;
  for (let index = 0, phase = 0; index < count; index++) {
    if (hueRotation === 'RANDOM') steps[index] = random() * (span + 1);
    else if (hueRotation === 'SCATTERED') steps[index] = ((Math.sin(index) + 1) / 2) * span + 0.5;
    else steps[index] = phase > span ? period - phase : phase;
    if (++phase === period) phase = 0;
  }
  return steps;
}

/** Red, green and blue of each whole degree of hue, from -1 to 1 (CSS Color 4, section 7.1). */
function hueChannels(low: number, span: number): Float32Array {
  return new Float32Array((span + 1) * 3).map((_, at) => {
    const sector = ([0, 8, 4][at % 3] + (low + 360 + Math.floor(at / 3)) / 30) % 12;
    return -Math.max(-1, Math.min(sector - 3, 9 - sector, 1));
  });
}

/** With 1 as the distance to the middle of a side, the shade starts at 0.34 and is full at 1.24. */
const FOCUS_SLOPE = 0.7;
const FOCUS_CLEAR = 0.08;

/** The colour of each tile's character. */
export function tintTiles(
  tiles: Int32Array,
  { columns, rows }: Tiling,
  options: TintOptions,
): Int32Array {
  const low = Math.min(options.hueMin, options.hueMax);
  const span = Math.floor(Math.abs(options.hueMax - options.hueMin));
  const steps = hueSteps(tiles.length, span, options);
  const hues = hueChannels(low, span);
  const fromSource = options.colorMode === 'source';
  const saturation = options.saturation / 100;
  const gain = options.luminanceFactor / 100;
  const shade = options.focusGradientOpacity;

  const colors = new Int32Array(tiles.length);
  for (let row = 0, index = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, index++) {
      const tile = tiles[index];
      // In HSL a channel is the lightness plus a direction, from -1 to 1, times the room that the
      // lightness leaves on its nearer side. Both modes find a direction, then share the rest.
      let level = lightness(tile) * 255;
      let red = hues[steps[index] * 3];
      let green = hues[steps[index] * 3 + 1];
      let blue = hues[steps[index] * 3 + 2];
      if (fromSource) {
        red = tile & 255;
        green = (tile >> 8) & 255;
        blue = (tile >> 16) & 255;
        level = (Math.max(red, green, blue) + Math.min(red, green, blue)) / 2;
        const perRoom = 1 / (127.5 - Math.abs(level - 127.5) || 1);
        red = (red - level) * perRoom;
        green = (green - level) * perRoom;
        blue = (blue - level) * perRoom;
      }
      level *= gain;
      if (level > 255) level = 255;
      const room = (127.5 - Math.abs(level - 127.5)) * saturation;

      let alpha = tile >>> 24;
      if (shade) {
        const x = (2 * column + 1) / columns - 1;
        const y = (2 * row + 1) / rows - 1;
        const edge = Math.min(1, Math.max(0, (x * x + y * y) * FOCUS_SLOPE - FOCUS_CLEAR));
        alpha *= 1 - shade * edge * (2 - edge);
      }
      colors[index] = rgba(level + red * room, level + green * room, level + blue * room, alpha);
    }
  }
  return colors;
}
