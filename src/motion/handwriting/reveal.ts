import { timeInk } from './ink-times.js';
import type { PenPath } from './strokes/pace.js';
import type { WordImage } from './word.js';

/** A pixel goes from blank to full while the pen moves this many pixels, which smooths the edge of the fresh ink. */
const SOFTNESS = 1.5;

/** Returns a function that leaves in the word's image only what is written at a share of its time. */
export function createReveal(word: WordImage, path: PenPath): (share: number) => void {
  const { data } = word.image;
  const { times, inked, rimShares, rimTimes } = timeInk(word, path);
  // Without strokes, every pixel takes the whole time.
  const fade = path.strokes.length > 0 ? Math.min(1, (SOFTNESS * path.pace) / word.scale) : 1;
  const alphas = new Uint8Array(inked.length);
  const starts = new Float32Array(inked.length);
  for (let index = 0; index < inked.length; index++) {
    alphas[index] = data[inked[index] * 4 + 3];
    starts[index] = Math.min(times[inked[index]], 1 - fade);
  }
  return (share) => {
    for (let index = 0; index < inked.length; index++) {
      const at = inked[index];
      const full = alphas[index] * Math.min(1, (share - starts[index]) / fade);
      data[at * 4 + 3] = share > rimTimes[at] ? Math.max(full, rimShares[at]) : full;
    }
  };
}
