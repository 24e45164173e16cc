// Made by scripts/effect-lists.js from the table of effects.
export { clouds as effect } from '../../effects/clouds/effect.js';
