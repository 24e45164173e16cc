import { isRightToLeft, scriptOf } from '../script.js';
import { splitGraphemes, splitWords, type Stretch } from '../split-words.js';
import type { PageStyle } from './read-style.js';

/** A word, or as much of it as lies on one line and runs one way. */
export interface TextRun {
  /** As it is shown, with its capitals and what joins it to its neighbours. */
  text: string;
  direction: 'ltr' | 'rtl';
  rect: DOMRect;
}

const JOINER = '\u200d';
const ARABIC_LETTER = /(?=\p{L})\p{sc=Arab}/u;
/** The Arabic letters that never join the next one. Unescaped, the ranges would throw in a script that is not read as UTF-8. */
const JOINS_BACK_ONLY =
  /[\u0621-\u0625\u0627\u0629\u062f-\u0632\u0648\u0671-\u0677\u0688-\u0699\u06c0\u06c3-\u06cb\u06cd\u06cf\u06d2\u06d3\u06d5]/;

function transformText(text: string, before: string, { transform, language }: PageStyle): string {
  const locale = /^[a-z]{2,3}\b/i.exec(language)?.[0];
  if (transform === 'uppercase') return text.toLocaleUpperCase(locale);
  if (transform === 'lowercase') return text.toLocaleLowerCase(locale);
  if (transform !== 'capitalize') return text;
  return text.replace(/(?<![\p{L}\p{N}\p{M}'\u2019_.])\p{L}/gu, (letter, index: number) =>
    index === 0 && /[\p{L}\p{N}]/u.test(before) ? letter : letter.toLocaleUpperCase(locale),
  );
}

function joins(before: string, after: string): boolean {
  return ARABIC_LETTER.test(before) && !JOINS_BACK_ONLY.test(before) && ARABIC_LETTER.test(after);
}

/** The characters before and after a text node, if the same line of text goes on there. */
export type Neighbours = readonly [before: string, after: string];

/** Where the page has put each word of a text node. `isSpaced` says that each letter has to be placed by itself. */
export function findRuns(
  node: Text,
  style: PageStyle,
  neighbours: Neighbours,
  isSpaced: boolean,
): TextRun[] {
  const range = node.ownerDocument.createRange();
  const rectsOf = ({ text, index }: Stretch): DOMRect[] => {
    range.setStart(node, index);
    range.setEnd(node, index + text.length);
    return [...range.getClientRects()].filter(({ width }) => width > 0);
  };

  /** A word that is broken, or that holds a number in right-to-left text, has several boxes. */
  function splitByRects(word: Stretch, rects: DOMRect[]): [Stretch, DOMRect][] {
    const parts = new Map<DOMRect, Stretch>();
    for (const grapheme of splitGraphemes(word)) {
      const own = rectsOf(grapheme).at(-1);
      if (!own) continue;
      const [x, y] = [own.x + own.width / 2, own.y + own.height / 2];
      const distanceTo = (rect: DOMRect): number =>
        Math.max(0, rect.left - x, x - rect.right) + Math.abs(rect.y + rect.height / 2 - y);
      const rect = rects.reduce((best, each) =>
        distanceTo(each) < distanceTo(best) ? each : best,
      );
      const part = parts.get(rect);
      parts.set(rect, part ? { ...part, text: part.text + grapheme.text } : grapheme);
    }
    return Array.from(parts, ([rect, part]) => [part, rect]);
  }

  function toRun({ text, index }: Stretch, rect: DOMRect, isBroken = false): TextRun {
    const before = node.data[index - 1] ?? neighbours[0];
    const after = node.data[index + text.length] ?? neighbours[1];
    // A soft hyphen shows only where the word is broken.
    const shown = transformText(text, before, style).replace(/\u00ad$/, isBroken ? '-' : '');
    const direction = isRightToLeft(scriptOf(text))
      ? 'rtl'
      : /[\p{L}\p{N}]/u.test(text)
        ? 'ltr'
        : style.direction;
    return {
      text:
        (joins(before, text[0]) ? JOINER : '') +
        shown +
        (joins(text.slice(-1), after) ? JOINER : ''),
      direction,
      rect,
    };
  }

  return splitWords(node.data)
    .flatMap((word) =>
      isSpaced && scriptOf(word.text) === 'alphabet' ? splitGraphemes(word) : word,
    )
    .flatMap((word) => {
      const rects = rectsOf(word);
      return rects.length > 1
        ? splitByRects(word, rects).map((part) => toRun(...part, true))
        : rects.map((rect) => toRun(word, rect));
    });
}
