/** Accents, Hebrew and Arabic vowel points, and apostrophes. Marks that spell, as in Hindi or kana, stay. */
const IGNORED = /[\u0300-\u036f]|[\u0591-\u05bd]|[\u05c1\u05c2]|[\u064b-\u065f]|['`‘’ʻʼ]/g;
const SEPARATORS = /[\s\p{Pd}_/,.:;()]+/gu;
/** Letters that Unicode does not split into a base and an accent. */
const PLAIN: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
};
const UNSPLIT = /[ßæœþøłđðħıς]/g;
const SIMPLE = /^[a-z\d]+(?: [a-z\d]+)*$/i;

function foldUntrimmed(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(IGNORED, '')
    .replace(UNSPLIT, (letter) => PLAIN[letter])
    .replace(SEPARATORS, ' ');
}

/** Text as it is compared: no case, no accents, and one space between words. */
export function fold(text: string): string {
  return SIMPLE.test(text) ? text.toLowerCase() : foldUntrimmed(text).trim();
}

/** For each place in `fold(text)`, the span of `text` that it came from. No span splits a letter from its marks. */
export function foldedSpans(text: string): [start: number, end: number][] {
  const spans: [number, number][] = [];
  let afterSpace = true;
  for (const { 0: letter, index } of text.matchAll(/[^]\p{M}*/gu)) {
    for (const unit of foldUntrimmed(letter).split('')) {
      if (unit !== ' ' || !afterSpace) spans.push([index, index + letter.length]);
      afterSpace = unit === ' ';
    }
  }
  return spans;
}
