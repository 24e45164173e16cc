import { choiceRule, numberRule, textRule } from '../../../core/options.js';
import type { OptionDefinitions } from '../../../pipeline/effect.js';
import { colorRule } from '../../option-rules.js';
import { type CharacterDistribution, type HueRotation, rules } from '../options.js';

const CHARACTER_SETS = [
  'pool',
  'blocks',
  'half-blocks',
  'quadrants',
  'eighths',
  'braille',
] as const;
export type CharacterSet = (typeof CHARACTER_SETS)[number];

export interface LettersStepOptions {
  /** Cells across: a whole number from 1 to 1000. Default: 100. */
  columns: number;
  /** A cell's height over its width, from 0.25 to 4. Default: the glyphs' own. */
  cellAspect: number | undefined;
  /** The characters of `characterPool`, or shapes that get the best two colours for each cell. Default: pool. */
  characterSet: CharacterSet;
  /** The characters to use, split by grapheme. Default: printable ASCII. */
  characterPool: string | undefined;
  /** How characters are handed out to cells. Default: DENSITY. */
  characterDistribution: CharacterDistribution;
  /** How far `DENSITY` strays from the best character, from 0 to 1. Default: 0.3. */
  variety: number;
  /** How readily a cell on an edge gets a stroke that follows it, from 0 to 1. Default: 0. */
  edges: number;
  /** A font's name, or a list as in CSS. Default: the built-in face, which is the same everywhere. */
  fontFamily: string | undefined;
  /** A TTF, OTF, WOFF or WOFF2 font: a path in Node, a URL in a page. Default: none. */
  fontFile: string | undefined;
  /** As in CSS, from 1 to 1000. Default: 700. */
  fontWeight: number;
  /** Size of a character, where 1 fits its cell: from 0.1 to 8. Default: 1. */
  fontScale: number;
  /** Each cell's own colour, a tint by hue, or the one `color`. Default: source. */
  colorMode: 'source' | 'palette' | 'ink';
  /** The ink, in `ink` mode. Default: black or white, against the background. */
  color: string | undefined;
  /** In `ink` mode, how much fainter the ink is where little is wanted, from 0 to 1. Default: 0. */
  fade: number;
  /** One end of the palette, in degrees from -360 to 360. Default: 0. */
  hueMin: number;
  /** The other end of the palette. Default: 60. */
  hueMax: number;
  /** How the hue moves from cell to cell. Default: LINEAR_FORWARD. */
  hueRotation: HueRotation;
  /** In percent, from 0 (grey) to 100. Default: 100. */
  saturation: number;
  /** Scales HSL lightness, in percent from 0 to 1000. Default: 100. */
  luminanceFactor: number;
  /** How fully colour makes up for the part of a cell that a glyph leaves bare, from 0 to 1. Default: 1. */
  compensation: number;
  /** The paper: any CSS colour, or `transparent`. Default: #000000. */
  backgroundColor: string;
  /** How much of its colour a cell's own background takes, from 0 to 1. Default: 0. */
  cellBackground: number;
  /** Strength of a centred radial shade over the edges, from 0 to 1. Default: 0. */
  focusGradientOpacity: number;
  /** The chance that a character is displaced, from 0 to 1. Default: 0. */
  jitterProbability: number;
  /** The furthest move left or right, in cells from 0 to 10. Default: 0.2. */
  jitterX: number;
  /** The furthest move up or down, in cells from 0 to 10. Default: 0.2. */
  jitterY: number;
  /** The share of cells that keep changing their character, with a glint: from 0 to 1. Default: 0. */
  shimmer: number;
  /** Drops of light that fall down the columns, from 0 to 1. Default: 0. */
  rain: number;
  /** The share of cells that are typed so far, in reading order: from 0 to 1. Default: 1. */
  typed: number;
}

const share = numberRule(0, 1);

export const options: OptionDefinitions<LettersStepOptions> = {
  columns: { ...numberRule(1, 1000, 'integer'), default: 100 },
  cellAspect: { ...numberRule(0.25, 4), default: undefined },
  characterSet: { ...choiceRule(CHARACTER_SETS), default: 'pool' },
  characterPool: { ...rules.characterPool, default: undefined },
  characterDistribution: { ...rules.characterDistribution, default: 'DENSITY' },
  variety: { ...share, default: 0.3 },
  edges: { ...share, default: 0 },
  fontFamily: { ...rules.fontFamily, default: undefined },
  fontFile: { ...textRule(4096), default: undefined },
  fontWeight: { ...rules.fontWeight, default: 700 },
  fontScale: { ...rules.fontScale, default: 1 },
  colorMode: { ...choiceRule(['source', 'palette', 'ink']), default: 'source' },
  color: { ...colorRule, default: undefined },
  fade: { ...share, default: 0 },
  hueMin: { ...rules.hueMin, default: 0 },
  hueMax: { ...rules.hueMax, default: 60 },
  hueRotation: { ...rules.hueRotation, default: 'LINEAR_FORWARD' },
  saturation: { ...rules.saturation, default: 100 },
  luminanceFactor: { ...rules.luminanceFactor, default: 100 },
  compensation: { ...share, default: 1 },
  backgroundColor: { ...colorRule, default: '#000000' },
  cellBackground: { ...share, default: 0 },
  focusGradientOpacity: { ...rules.focusGradientOpacity, default: 0 },
  jitterProbability: { ...rules.jitterProbability, default: 0 },
  jitterX: { ...numberRule(0, 10), default: 0.2 },
  jitterY: { ...numberRule(0, 10), default: 0.2 },
  shimmer: { ...share, default: 0 },
  rain: { ...share, default: 0 },
  typed: { ...share, default: 1 },
};
