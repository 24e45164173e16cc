import { choiceRule, numberRule } from '../../core/options.js';
import type { OptionDefinitions } from '../../pipeline/effect.js';
import { colorListRule } from '../option-rules.js';

export const PALETTES = {
  'black-white': '#000000 #ffffff',
  greys: '#000000 #555555 #aaaaaa #ffffff',
  handheld: '#0f380f #306230 #8bac0f #cadc9f',
  cga: '#000000 #55ffff #ff55ff #ffffff',
  rgb: '#000000 #ff0000 #00ff00 #0000ff #ffff00 #ff00ff #00ffff #ffffff',
  'pico-8':
    '#000000 #1d2b53 #7e2553 #008751 #ab5236 #5f574f #c2c3c7 #fff1e8 #ff004d #ffa300 #ffec27 #00e436 #29adff #83769c #ff77a8 #ffccaa',
};

const METHODS = ['floyd-steinberg', 'atkinson', 'ordered', 'blue-noise'] as const;

export interface DitherOptions {
  /** The first two diffuse errors. The others use a fixed pattern, which holds still on a film. Default: floyd-steinberg. */
  method: (typeof METHODS)[number];
  /** A name, `picture` for colours taken from the picture, or 2 to 256 CSS colours. Default: black-white. */
  palette: keyof typeof PALETTES | 'picture' | readonly string[];
  /** How many colours `picture` takes: a whole number from 2 to 64. Default: 8. */
  colors: number;
  /** From 0, which gives flat areas, to 1. Default: 1. */
  strength: number;
  /** The side of a pixel, in px of a picture 1600 wide: from 1 to 400. Default: 4. */
  pixelSize: number;
  /** Pixels across, in place of `pixelSize`: a whole number from 4 to 4000. Default: none. */
  columns: number | undefined;
}

export const options: OptionDefinitions<DitherOptions> = {
  method: { ...choiceRule(METHODS), default: 'floyd-steinberg' },
  palette: {
    ...colorListRule(2, 256, [...Object.keys(PALETTES), 'picture']),
    default: 'black-white',
  },
  colors: { ...numberRule(2, 64, 'integer'), default: 8 },
  strength: { ...numberRule(0, 1), default: 1 },
  pixelSize: { ...numberRule(1, 400), default: 4 },
  columns: { ...numberRule(4, 4000, 'integer'), default: undefined },
};
