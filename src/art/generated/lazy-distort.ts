// Made by scripts/effect-lists.js from the table of effects.
export { distort as effect } from '../../effects/distort/effect.js';
