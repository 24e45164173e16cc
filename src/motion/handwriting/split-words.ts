import { scriptOf } from './script.js';

/** A stretch of text, and where it starts in the whole. */
export interface Stretch {
  text: string;
  index: number;
}

/** A longer word is cut, so that tracing it never takes long, and each of its letters can have a bit of a number. */
const MOST_GRAPHEMES = 24;
/** Latin, Greek and Cyrillic, which need no closer look. */
const PLAIN = /^[!-\u052f\u2010-\u2027]*$/;

let segmenter: Intl.Segmenter | undefined;

/** What a reader takes for single characters: a letter with its accents, or a whole emoji. */
export function splitGraphemes({ text, index }: Stretch): Stretch[] {
  // Making a segmenter takes a few ms.
  if (PLAIN.test(text) && !/\p{M}/u.test(text))
    return Array.from(text, (letter, at) => ({ text: letter, index: index + at }));
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), (part) => ({
    text: part.segment,
    index: index + part.index,
  }));
}

function splitRun(run: Stretch): Stretch[] {
  if (run.text.length <= MOST_GRAPHEMES && PLAIN.test(run.text)) return [run];
  const words: Stretch[] = [];
  let room = 0;
  for (const grapheme of splitGraphemes(run)) {
    const standsAlone = /square|emoji/.test(scriptOf(grapheme.text));
    if (room > 0 && !standsAlone) words[words.length - 1].text += grapheme.text;
    else {
      words.push(grapheme);
      room = standsAlone ? 1 : MOST_GRAPHEMES;
    }
    room--;
  }
  return words;
}

/** The stretches that are shaped and written as one: words, and each emoji or Chinese, Japanese or Korean character. */
export function splitWords(text: string): Stretch[] {
  return Array.from(text.matchAll(/[^\s\u200b]+/g)).flatMap((match) =>
    splitRun({ text: match[0], index: match.index }),
  );
}
