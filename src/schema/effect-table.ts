// The table of effects, a line each. After a change, run: npm run docs
export { schema as adjust } from '../effects/adjust/effect-schema.js';
export { schema as clouds } from '../effects/clouds/effect-schema.js';
export { schema as distort } from '../effects/distort/effect-schema.js';
export { schema as dither } from '../effects/dither/effect-schema.js';
export { schema as halftone } from '../effects/halftone/effect-schema.js';
export { schema as letters } from '../effects/letters/effect-schema.js';
export { schema as rolls } from '../effects/rolls/effect-schema.js';
export { schema as strokes } from '../effects/strokes/effect-schema.js';
