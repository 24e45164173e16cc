// Made by scripts/effect-lists.js from the table of effects.
export { strokes as effect } from '../../effects/strokes/effect.js';
