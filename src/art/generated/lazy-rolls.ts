// Made by scripts/effect-lists.js from the table of effects.
export { rolls as effect } from '../../effects/rolls/effect.js';
