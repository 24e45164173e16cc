// Made by scripts/effect-lists.js from the table of effects.
export { dither as effect } from '../../effects/dither/effect.js';
