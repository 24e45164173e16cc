export { LetterArt, type LetterArtHandle } from './letter-art.js';
export * from './data/index.js';
