// Made by scripts/effect-lists.js from the table of effects.
export const LOOK_NAMES: readonly string[] = [
  'vivid',
  'blocks',
  'newsprint',
  'typewriter',
  'terminal',
  'blueprint',
  'cross-stitch',
  'risograph',
  'comic',
  'linocut',
  'marquee',
  'one-bit',
  'handheld',
  'arcade',
  'old-film',
  'duotone',
];
