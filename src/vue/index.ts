export { LetterArt } from './letter-art.js';
export * from './draw.js';
export { toVue } from './to-vue.js';
