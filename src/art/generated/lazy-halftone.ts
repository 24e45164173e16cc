// Made by scripts/effect-lists.js from the table of effects.
export { halftone as effect } from '../../effects/halftone/effect.js';
