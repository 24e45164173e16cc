import {
  choiceRule,
  numberRule,
  type OptionChanges,
  type Rules,
  seedRule,
  textRule,
} from '../../core/options.js';
import type { Seed } from '../../core/random.js';

export const SCOPE = 'letters';

/** How characters are handed out to tiles. */
export const CharacterDistributions = {
  ROW: 'ROW',
  COLUMN: 'COLUMN',
  RANDOM: 'RANDOM',
  DENSITY: 'DENSITY',
  SHAPE: 'SHAPE',
} as const;
export type CharacterDistribution = keyof typeof CharacterDistributions;

/** How the hue moves from tile to tile. The three short names are Enluminure's. */
export const HueRotations = {
  LINEAR_FORWARD: 'LINEAR_FORWARD',
  LINEAR_BACK_FORTH: 'LINEAR_BACK_FORTH',
  RANDOM: 'RANDOM',
  SCATTERED: 'SCATTERED',
  LINEAR_FW: 'LINEAR_FORWARD',
  LINEAR_FWBW: 'LINEAR_BACK_FORTH',
  SCATTER: 'SCATTERED',
} as const;
export type HueRotation = (typeof HueRotations)[keyof typeof HueRotations];

/** Every option, with defaults filled in. */
export interface ResolvedLettersOptions {
  /** Side of a tile, in px: a number from 1 to 10000. Default: 6. */
  tileSize: number;
  /** Tiles across, in place of `tileSize`: a whole number from 1 to 10000. Default: none. */
  columns?: number;
  /** Draws larger, with crisp glyphs: a number from 0.1 to 64. Default: 1. */
  scale: number;
  /** The characters to use, split by grapheme. Default: ËNłÛMÍИЦR€, or printable ASCII for `DENSITY` and `SHAPE`. */
  characterPool: string;
  /** How characters are handed out to tiles. Default: ROW. */
  characterDistribution: CharacterDistribution;
  /** A font's name, or a list as in CSS. Default: monospace. */
  fontFamily: string;
  /** As in CSS, where 700 is bold: a number from 1 to 1000. Default: 400. */
  fontWeight: number;
  /** Size of a character, in px: a number from 0.1 to 10000. Default: the tile's side × `fontScale`. */
  fontSize: number;
  /** Size of a character in tiles, while `fontSize` is not given: a number from 0.1 to 8. Default: 1. */
  fontScale: number;
  /** `palette` tints by hue; `source` keeps each tile's own colour. Default: palette. */
  colorMode: 'palette' | 'source';
  /** One end of the palette, in degrees of HSL hue: a number from -360 to 360. Default: 0. */
  hueMin: number;
  /** The other end of the palette: a number from -360 to 360. Default: 60. */
  hueMax: number;
  /** How the hue moves from tile to tile. Default: LINEAR_FORWARD. */
  hueRotation: HueRotation;
  /** In percent, where 0 is grey: a number from 0 to 100. Default: 100. */
  saturation: number;
  /** Scales HSL lightness, in percent: a number from 0 to 1000. Default: 100. */
  luminanceFactor: number;
  /** Any CSS colour, or `transparent`. Default: #000000. */
  backgroundColor: string;
  /** Strength of a centred radial shade over the edges: a number from 0 to 1. Default: 0. */
  focusGradientOpacity: number;
  /** The chance that a character is displaced: a number from 0 to 1. Default: 0. */
  jitterProbability: number;
  /** The furthest move left or right, in px: a number from 0 to 500. Default: 0. */
  maxJitterOffsetX: number;
  /** The furthest move up or down, in px: a number from 0 to 500. Default: 0. */
  maxJitterOffsetY: number;
  /** Fixes all that is random: a number or a string. Default: picked once. */
  seed: Seed;
}

export type LettersOptions = OptionChanges<ResolvedLettersOptions>;

export const defaults = {
  tileSize: 6,
  scale: 1,
  characterPool: 'ËNłÛMÍИЦR€',
  characterDistribution: 'ROW',
  fontFamily: 'monospace',
  fontWeight: 400,
  fontScale: 1,
  colorMode: 'palette',
  hueMin: 0,
  hueMax: 60,
  hueRotation: 'LINEAR_FORWARD',
  saturation: 100,
  luminanceFactor: 100,
  backgroundColor: '#000000',
  focusGradientOpacity: 0,
  jitterProbability: 0,
  maxJitterOffsetX: 0,
  maxJitterOffsetY: 0,
} as const satisfies LettersOptions;

export const rules: Rules<ResolvedLettersOptions> = {
  tileSize: numberRule(1, 10000),
  columns: numberRule(1, 10000, 'integer'),
  scale: numberRule(0.1, 64),
  characterPool: textRule(10000),
  characterDistribution: choiceRule(Object.values(CharacterDistributions)),
  fontFamily: {
    ...textRule(1000),
    allowed: 'font names, not var() or inherit',
    accepts: (value) => textRule(1000).accepts(value) && !/var\(|^inherit$/.test(value as string),
  },
  fontWeight: numberRule(1, 1000),
  fontSize: numberRule(0.1, 10000),
  fontScale: numberRule(0.1, 8),
  colorMode: choiceRule(['palette', 'source']),
  hueMin: numberRule(-360, 360),
  hueMax: numberRule(-360, 360),
  hueRotation: choiceRule([...new Set(Object.values(HueRotations))]),
  saturation: numberRule(0, 100),
  luminanceFactor: numberRule(0, 1000),
  backgroundColor: textRule(1000),
  focusGradientOpacity: numberRule(0, 1),
  jitterProbability: numberRule(0, 1),
  maxJitterOffsetX: numberRule(0, 500),
  maxJitterOffsetY: numberRule(0, 500),
  seed: seedRule,
};

export const PRINTABLE_ASCII = /* @__PURE__ */ String.fromCharCode(
  ...Array.from({ length: 95 }, (_, index) => 32 + index),
);

/** Whether the choice of character depends on the picture. */
export function picksByInk(distribution: CharacterDistribution): boolean {
  return distribution === 'DENSITY' || distribution === 'SHAPE';
}

/** Fills in defaults, some of which follow other options or the picture's width. */
export function resolveOptions(
  given: Partial<ResolvedLettersOptions>,
  seed: Seed,
  pictureWidth?: number,
): ResolvedLettersOptions {
  const options: Omit<ResolvedLettersOptions, 'fontSize'> = { ...defaults, seed, ...given };
  if (options.columns && pictureWidth) {
    options.tileSize = Math.max(1, Math.floor(pictureWidth / options.columns));
  }
  if (!given.characterPool && picksByInk(options.characterDistribution)) {
    options.characterPool = PRINTABLE_ASCII;
  }
  return { fontSize: options.tileSize * options.fontScale, ...options };
}
