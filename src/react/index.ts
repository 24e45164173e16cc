'use client';

export { LetterArt, type LetterArtHandle, type LetterArtProps } from './letter-art.js';
export * from './draw.js';
export { toReact } from './to-react.js';
export * from './border.js';
export * from './wave.js';
export * from './progress.js';
export * from './data/index.js';
export * from './distort.js';
export * from './clouds.js';
export * from './rolls.js';
export * from './live/index.js';
export * from './browser/index.js';
export * from './select/index.js';
export * from './pagination.js';
