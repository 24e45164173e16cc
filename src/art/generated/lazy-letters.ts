// Made by scripts/effect-lists.js from the table of effects.
export { letters as effect } from '../../effects/letters/effect.js';
