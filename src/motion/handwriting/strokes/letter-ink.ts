import type { Context2D } from '../../../core/canvas.js';
import { splitGraphemes } from '../split-words.js';
import { applyStyle, measureWord, paintAlone, type Word } from '../word.js';

/** How much ink each pixel has, from 0 to 255. */
export interface Ink {
  coverage: Uint8Array;
  width: number;
  height: number;
  /** Where the word's origin lies, in pixels. */
  originX: number;
  originY: number;
}

/** A letter that is painted alone is taken for the one in the word if this much of it falls on the word's ink. */
const GOOD_MATCH = 0.93;
/** A pixel of more ink than this is within a line, and not on its edge. */
const SOLID = 128;

/** Paints `word` with its origin `x` px to the right of the origin that the result tells of. */
export function paintInk(context: Context2D, word: Word, scale: number, x = 0): Ink {
  const plain = { ...word, style: { ...word.style, color: '#000', outline: undefined } };
  const { image, left, top } = paintAlone(context, plain, x * scale, 0, scale);
  const { data, width, height } = image;
  const coverage = new Uint8Array(width * height);
  for (let at = 0; at < coverage.length; at++) coverage[at] = data[at * 4 + 3];
  return { coverage, width, height, originX: -left, originY: -top };
}

/** The pixels of `whole` on which `part` has solid ink. One that lies outside is -1. */
function pixelsUnder(part: Ink, whole: Ink): number[] {
  const pixels: number[] = [];
  for (let row = 0; row < part.height; row++) {
    const y = row - part.originY + whole.originY;
    for (let column = 0; column < part.width; column++) {
      if (part.coverage[row * part.width + column] <= SOLID) continue;
      const x = column - part.originX + whole.originX;
      pixels.push(
        x >= 0 && x < whole.width && y >= 0 && y < whole.height ? y * whole.width + x : -1,
      );
    }
  }
  return pixels;
}

/** Gives ink that no letter has to the letter that is nearest along the ink. Each bit of `owners` is a letter. */
function shareOut(owners: Int32Array, { coverage, width }: Ink): void {
  const queue: number[] = [];
  for (let at = 0; at < owners.length; at++) if (owners[at]) queue.push(at);
  const steps = [-1, 1, -width, width];
  for (let head = 0; head < queue.length; head++) {
    for (let side = 0; side < steps.length; side++) {
      const at = queue[head] + steps[side];
      if (!coverage[at] || owners[at]) continue;
      owners[at] = owners[queue[head]];
      queue.push(at);
    }
  }
}

function cutOut(whole: Ink, pixels: number[]): Ink {
  let [left, right] = [whole.width - 1, 0];
  for (const at of pixels) {
    left = Math.min(left, at % whole.width);
    right = Math.max(right, at % whole.width);
  }
  const width = Math.max(0, right - left + 1);
  const coverage = new Uint8Array(width * whole.height);
  for (const at of pixels)
    coverage[Math.floor(at / whole.width) * width + (at % whole.width) - left] = whole.coverage[at];
  return { ...whole, coverage, width, originX: whole.originX - left };
}

/**
 * Parts the ink of a word that runs left to right into its letters, which may touch or overlap.
 * A canvas does not tell of glyphs, so each letter is painted alone and laid over the word. One that
 * has another shape there, as in a ligature, gets the ink in the middle of its place.
 */
export function* splitLetters(
  context: Context2D,
  word: Word,
  whole: Ink,
  scale: number,
): Generator<void, Ink[]> {
  const graphemes = splitGraphemes({ text: word.text, index: 0 });
  if (graphemes.length < 2) return [whole];
  applyStyle(context, word.style);
  const letters = graphemes.map(({ text, index }) => {
    const alone = measureWord(context, { ...word, text });
    const end = context.measureText(word.text.slice(0, index + text.length)).width * word.stretch;
    return { alone, start: end - alone.width };
  });

  const { coverage, width, originX } = whole;
  const owners = new Int32Array(coverage.length);
  const matches: boolean[] = [];
  for (const [index, { alone, start }] of letters.entries()) {
    yield;
    const solid = pixelsUnder(paintInk(context, alone, scale, start), whole);
    matches.push(
      solid.filter((at) => coverage[at] > SOLID / 2).length >= solid.length * GOOD_MATCH,
    );
    if (matches[index]) for (const at of solid) if (coverage[at]) owners[at] |= 1 << index;
  }
  yield;
  const claimColumns = (from: number, to: number, index: number): void => {
    for (let x = Math.max(0, Math.round(from)); x < Math.min(width, Math.round(to)); x++) {
      for (let at = x; at < owners.length; at += width)
        if (coverage[at] > SOLID) owners[at] ||= 1 << index;
    }
  };
  const placeOf = (index: number, share: number): number =>
    originX + (letters[index].start + letters[index].alone.width * share) * scale;
  matches.forEach((isMatch, index) => {
    if (!isMatch) claimColumns(placeOf(index, 0.3), placeOf(index, 0.7), index);
  });
  shareOut(owners, whole);
  letters.forEach((_, index) =>
    claimColumns(
      index > 0 ? placeOf(index - 1, 1) : 0,
      index + 1 < letters.length ? placeOf(index, 1) : width,
      index,
    ),
  );

  yield;
  const pixels = letters.map((): number[] => []);
  for (let at = 0; at < owners.length; at++) {
    for (let bits = owners[at]; bits; bits &= bits - 1)
      pixels[31 - Math.clz32(bits & -bits)].push(at);
  }
  return pixels.map((own) => cutOut(whole, own));
}
