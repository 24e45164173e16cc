export { kebabCase, type OptionSchema, type Schema } from '../core/option-schema.js';
export { lettersSchema } from '../effects/letters/schema.js';
export * from '../motion/draw/schema.js';
export * from '../motion/border/schema.js';
export * from '../motion/wave/schema.js';
export * from '../controls/progress/schema.js';
export * from '../controls/select/schema.js';
export * from '../controls/pagination/schema.js';
