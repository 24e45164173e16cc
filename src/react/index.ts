'use client';

export { LetterArt, type LetterArtHandle, type LetterArtProps } from './letter-art.js';
export * from './draw.js';
export { toReact } from './to-react.js';
export * from './border.js';
export * from './wave.js';
export * from './progress.js';
export * from './live/index.js';
export * from './browser/index.js';
