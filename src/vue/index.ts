export { LetterArt, type LetterArtHandle } from './letter-art.js';
export * from './draw.js';
export { toVue } from './to-vue.js';
export * from './border.js';
export * from './wave.js';
export * from './progress.js';
export * from './live/index.js';
export * from './browser/index.js';
