import type { LettersOptions } from './options.js';

/** Looks to start from. None sets the size of a tile, so each works at any level of detail. */
export const letterPresets = {
  /** Gold leaf: the default pool, set close and bold. */
  gilded: {
    characterDistribution: 'RANDOM',
    fontWeight: 700,
    fontScale: 1.2,
    hueMin: 26,
    hueMax: 42,
    hueRotation: 'RANDOM',
    luminanceFactor: 135,
    backgroundColor: '#170a03',
    focusGradientOpacity: 0.35,
  },
  /** The photo's own colours, in heavy capitals. */
  mosaic: {
    colorMode: 'source',
    characterPool: 'MWBNQRD&8',
    characterDistribution: 'RANDOM',
    fontWeight: 700,
    fontScale: 1.25,
    luminanceFactor: 135,
    backgroundColor: '#0d0a0a',
  },
  /** Green phosphor. */
  terminal: {
    characterDistribution: 'SHAPE',
    fontWeight: 700,
    fontScale: 1.35,
    hueMin: 125,
    hueMax: 150,
    hueRotation: 'RANDOM',
    saturation: 90,
    luminanceFactor: 125,
    backgroundColor: '#021208',
  },
  /** Ones and zeros in pink and violet. */
  neon: {
    characterPool: '01',
    characterDistribution: 'RANDOM',
    fontWeight: 700,
    fontScale: 1.25,
    hueMin: 285,
    hueMax: 340,
    hueRotation: 'RANDOM',
    luminanceFactor: 145,
    backgroundColor: '#12032e',
  },
  /** Black ribbon on cream paper. */
  typewriter: {
    characterDistribution: 'SHAPE',
    fontWeight: 700,
    fontScale: 1.4,
    hueMin: 25,
    hueMax: 25,
    saturation: 25,
    luminanceFactor: 70,
    backgroundColor: '#f6efe0',
  },
  /** White pen on blue. */
  blueprint: {
    characterPool: ' .·:-=+×#',
    characterDistribution: 'DENSITY',
    fontWeight: 700,
    fontScale: 1.5,
    hueMin: 205,
    hueMax: 205,
    luminanceFactor: 200,
    backgroundColor: '#0a2a5e',
  },
  /** Cross-stitch on linen. */
  stitch: {
    colorMode: 'source',
    characterPool: '✖',
    fontScale: 2,
    luminanceFactor: 95,
    backgroundColor: '#efe6d4',
  },
} as const satisfies Record<string, LettersOptions>;

export type LetterPresetName = keyof typeof letterPresets;
