// Made by scripts/effect-lists.js from the table of effects.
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
