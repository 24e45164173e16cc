// Made by scripts/effect-lists.js from the table of effects.
import type { EffectLoaders } from '../pipeline/steps.js';

export const effectLoaders: EffectLoaders = {
  adjust: async () => (await import('../effects/adjust/effect.js')).adjust,
  clouds: async () => (await import('../effects/clouds/effect.js')).clouds,
  distort: async () => (await import('../effects/distort/effect.js')).distort,
  halftone: async () => (await import('../effects/halftone/effect.js')).halftone,
  letters: async () => (await import('../effects/letters/effect.js')).letters,
  rolls: async () => (await import('../effects/rolls/effect.js')).rolls,
};

export const LOOK_NAMES: readonly string[] = [
  'vivid',
  'blocks',
  'newsprint',
  'typewriter',
  'terminal',
  'blueprint',
  'risograph',
  'comic',
  'linocut',
  'marquee',
  'old-film',
  'duotone',
];
