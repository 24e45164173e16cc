// Made by scripts/effect-lists.js from the table of effects.
export { adjust as effect } from '../../effects/adjust/effect.js';
