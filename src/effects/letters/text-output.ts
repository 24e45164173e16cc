import { channels, type Rgba } from '../../core/color.js';
import { choiceRule, numberRule, type Rules } from '../../core/options.js';
import { booleanRule } from '../../core/plain-rules.js';
import type { ColorDepth } from '../../pipeline/effect.js';
import type { Grid } from './grid.js';

export interface TextOptions {
  /** Width of the text, in terminal cells: a whole number from 1 to 10000. Default: one character a tile. */
  width?: number;
  /** A terminal cell's height over its width: a number from 1 to 4. Default: 2. */
  cellAspect?: number;
  /** Lets ink show the picture: `ROW`, `COLUMN` and `RANDOM` give way to `DENSITY` over ASCII. Default: false. */
  byInk?: boolean;
}

export interface AnsiOptions extends TextOptions {
  /** Bits of colour, as Node's `getColorDepth()` gives them: 24, 8, 4, or 1 for none. Default: 24. */
  colorDepth?: ColorDepth;
}

export const textRules: Rules<AnsiOptions> = {
  width: numberRule(1, 10000, 'integer'),
  cellAspect: numberRule(1, 4),
  byInk: booleanRule,
  colorDepth: choiceRule([1, 4, 8, 24]),
};

/** Emoji, and the main blocks that Unicode's East Asian Width gives two terminal cells. */
const WIDE =
  /\p{EPres}|\ufe0f|[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3ffff}]/u;

/** Terminal cells a tile takes: two for every tile if any character is wide. */
export function cellsPerTile(characters: readonly string[]): number {
  return WIDE.test(characters.join('')) ? 2 : 1;
}

/** The parameters of an SGR sequence for a colour. `base` is 30 for text and 40 for background. */
function sgr(rgb: number[], depth: ColorDepth, base: number): string {
  if (depth === 24) return `${base + 8};2;${rgb.join(';')}`;
  const peak = Math.max(...rgb);
  if (depth === 4) {
    // One bit a channel, and the bright set 60 higher. Dark grey is "bright black".
    const bits = rgb.reduce((sum, channel, index) => sum | (+(channel > peak * 0.6) << index), 0);
    return `${base + (peak < 32 ? 0 : bits === 7 && peak < 128 ? 60 : bits + (peak > 210 ? 60 : 0))}`;
  }
  // xterm's 256: a ramp of greys from 8 to 238, and a cube with levels 0, 95, 135, 175, 215, 255.
  const isGrey = peak - Math.min(...rgb) < 12 && peak > 3 && peak < 243;
  const cube = rgb.reduce(
    (sum, channel) => sum * 6 + (channel < 48 ? 0 : Math.max(1, Math.round((channel - 55) / 40))),
    0,
  );
  return `${base + 8};5;${isGrey ? 232 + Math.floor((peak - 3) / 10) : 16 + cube}`;
}

/** A terminal has no opacity, so a faded character is mixed with the background. */
function flatten(color: Rgba, background: Rgba): number[] {
  const under = channels(background);
  const opacity = (color >>> 24) / 255;
  return channels(color)
    .slice(0, 3)
    .map((channel, index) => Math.round(under[index] + (channel - under[index]) * opacity));
}

/** The SGR parameter for the terminal's own background. */
const DEFAULT_GROUND = '49';

/** One line a row. With a depth above 1, each line sets its colours and resets them at its end. */
export function gridToText(grid: Grid, depth: ColorDepth): string {
  const { columns, rows, background, backgrounds, characters, picks, colors } = grid;
  const cells = cellsPerTile(characters);
  const padded = characters.map((character) =>
    cells > cellsPerTile([character]) ? `${character} ` : character,
  );
  const colored = depth > 1;
  const ground = (color: Rgba): string =>
    colored && color >>> 31 ? sgr(channels(color).slice(0, 3), depth, 40) : DEFAULT_GROUND;
  // Without colour a character cannot fade, so it is there or not.
  const faintest = colored ? 1 : 128;

  return Array.from({ length: rows }, (_, row) => {
    const parts: string[] = [];
    let currentInk = '';
    let currentGround = DEFAULT_GROUND;
    for (let index = row * columns; index < (row + 1) * columns; index++) {
      const under = backgrounds?.[index] ?? background;
      const text = colors[index] >>> 24 < faintest ? ' '.repeat(cells) : padded[picks[index]];
      const wantedGround = backgrounds || !parts.length ? ground(under) : currentGround;
      const wantedInk =
        colored && text.trim() ? sgr(flatten(colors[index], under), depth, 30) : currentInk;
      if (wantedGround !== currentGround) parts.push(`\x1b[${wantedGround}m`);
      parts.push(wantedInk === currentInk ? text : `\x1b[${wantedInk}m${text}`);
      currentInk = wantedInk;
      currentGround = wantedGround;
    }
    return parts.join('') + (colored ? '\x1b[0m' : '');
  }).join('\n');
}
