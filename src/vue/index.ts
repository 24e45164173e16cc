export { LetterArt, type LetterArtHandle } from './letter-art.js';
export * from './draw.js';
export { toVue } from './to-vue.js';
export * from './border.js';
export * from './wave.js';
export * from './progress.js';
export * from './data/index.js';
export * from './select/index.js';
export * from './pagination.js';
