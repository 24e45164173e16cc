'use client';

export { LetterArt, type LetterArtHandle, type LetterArtProps } from './letter-art.js';
export * from './data/index.js';
