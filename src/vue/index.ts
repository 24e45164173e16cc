export { LetterArt, type LetterArtHandle } from './letter-art.js';
