import { printable } from '../../core/printable.js';

let segmenter: Intl.Segmenter | undefined;

/** Splits a pool into what a reader sees as characters, each safe to print. */
export function splitPool(pool: string): string[] {
  // With no base of its own, an accent would settle on the tile before it.
  const text = printable(pool).replace(/^\p{M}/u, ' $&');
  // The segmenter takes longer to start than a picture does to paint, and ASCII has no need of it.
  if (/^[ -~]*$/.test(text)) return [...text];
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}
