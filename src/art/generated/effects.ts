// Made by scripts/effect-lists.js from the table of effects.
export { adjust } from '../../effects/adjust/effect.js';
export type * from '../../effects/adjust/effect.js';
export { clouds } from '../../effects/clouds/effect.js';
export type * from '../../effects/clouds/effect.js';
export { distort } from '../../effects/distort/effect.js';
export type * from '../../effects/distort/effect.js';
export { dither } from '../../effects/dither/effect.js';
export type * from '../../effects/dither/effect.js';
export { halftone } from '../../effects/halftone/effect.js';
export type * from '../../effects/halftone/effect.js';
export { letters } from '../../effects/letters/effect.js';
export type * from '../../effects/letters/effect.js';
export { rolls } from '../../effects/rolls/effect.js';
export type * from '../../effects/rolls/effect.js';
export { strokes } from '../../effects/strokes/effect.js';
export type * from '../../effects/strokes/effect.js';
