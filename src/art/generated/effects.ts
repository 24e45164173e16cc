// Made by scripts/effect-lists.js from the table of effects.
export * from '../../effects/adjust/effect.js';
export * from '../../effects/clouds/effect.js';
export * from '../../effects/distort/effect.js';
export * from '../../effects/halftone/effect.js';
export * from '../../effects/letters/effect.js';
export * from '../../effects/rolls/effect.js';
