import { Letters } from '../../src/effects/letters/index.js';
import { canvasOf, pixelsOf } from './browser.js';

export async function lettersOf(source, options) {
  const letters = new Letters({ seed: 1, ...options });
  await letters.loadImage(source);
  return letters;
}

export function painted(letters) {
  const canvas = canvasOf(1, 1);
  letters.paint(canvas);
  return pixelsOf(canvas);
}

/** The pixels of `source` as letter art. */
export async function artOf(source, options) {
  return painted(await lettersOf(source, options));
}
