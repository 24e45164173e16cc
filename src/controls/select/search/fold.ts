/**
 * What a reader passes over: accents, Hebrew and Arabic vowel points, the Arabic stretching stroke,
 * the Devanagari nukta, invisible characters and apostrophes. Marks that spell, as in Hindi or kana, stay.
 */
const IGNORED =
  /[\u0300-\u036f]|[\u0591-\u05bd]|[\u05bf\u05c1\u05c2\u05c7]|[\u064b-\u065f]|\u0670|\u0640|\u093c|\p{Default_Ignorable_Code_Point}|['`\u2018\u2019\u02bb\u02bc\u05f3\u05f4]/gu;
const SEPARATORS = /[\s\p{Pd}_/,.:;()\u060c\u30fb\u00b7\u3001\u3002]+/gu;
/** Letters that Unicode keeps apart, and that readers take for the same. */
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
  ə: 'e',
  ς: 'σ',
  // Persian and Urdu keyboards have their own yeh, kaf and heh, and Arabic writers often leave dots off.
  ی: 'ي',
  ى: 'ي',
  ے: 'ي',
  ک: 'ك',
  ة: 'ه',
  ہ: 'ه',
  ھ: 'ه',
  ە: 'ه',
  ٱ: 'ا',
  // Hebrew's final forms, which a half-typed word does not have yet.
  ך: 'כ',
  ם: 'מ',
  ן: 'נ',
  ף: 'פ',
  ץ: 'צ',
  // Hindi writes a nasal vowel with either sign.
  '\u0901': '\u0902',
};
const UNSPLIT = /* @__PURE__ */ new RegExp(Object.keys(PLAIN).join('|'), 'g');
const KATAKANA = /[\u30a1-\u30f6]/g;
const KATAKANA_TO_HIRAGANA = -0x60;
/** Arabic, Persian and Devanagari digits, and the first of each run of ten. */
const DIGITS = /[\u0660-\u0669\u06f0-\u06f9\u0966-\u096f]/g;
const ZEROS = [0x966, 0x6f0, 0x660];
const SIMPLE = /^[a-z\d]+(?: [a-z\d]+)*$/i;
const LATIN = /^[\0-\u036f]*$/;

/** The dot between two initials, as in `U.S.A.` and `J. R. R.` */
const BETWEEN_INITIALS = /(?<=(?<![\p{L}\p{M}\d])\p{L})\. ?(?=\p{L}(?![\p{L}\p{M}\d]))/gu;
/** Letters that German and the Nordic languages write as two where they cannot be typed. */
const SPELT_OUT: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', ø: 'oe', å: 'aa' };
const SPELLABLE = /[\u00e4\u00f6\u00fc\u00f8\u00e5]/g;
const MAY_VARY = /[.\u00e4\u00f6\u00fc\u00f8\u00e5]|\u0308|\u030a/i;
const SOFT_HYPHEN = '\u00ad';

function digitOf(digit: string): string {
  const code = digit.charCodeAt(0);
  return String(code - ZEROS.find((zero) => zero <= code)!);
}

function foldUntrimmed(text: string): string {
  const plain = text
    .normalize('NFKD')
    .toLowerCase()
    .replace(IGNORED, '')
    .replace(UNSPLIT, (letter) => PLAIN[letter])
    .replace(SEPARATORS, ' ');
  if (LATIN.test(plain)) return plain;
  return plain
    .replace(KATAKANA, (kana) => String.fromCharCode(kana.charCodeAt(0) + KATAKANA_TO_HIRAGANA))
    .replace(DIGITS, digitOf);
}

/** Keeps the length, so that places in the result are places in `text`. Folding drops soft hyphens. */
function joinInitials(text: string): string {
  return text.replace(BETWEEN_INITIALS, (gap) => SOFT_HYPHEN.repeat(gap.length));
}

function spellOut(text: string): string {
  return text
    .normalize()
    .toLowerCase()
    .replace(SPELLABLE, (letter) => SPELT_OUT[letter]);
}

/** Text as it is compared: no case, no accents, and one space between words. */
export function fold(text: string): string {
  return SIMPLE.test(text) ? text.toLowerCase() : foldUntrimmed(text).trim();
}

/** A second way to write `text`, folded, if it has one: `usa` for `U.S.A.`, and `koeln` for `Köln`. */
export function foldVariant(text: string, folded: string): string | undefined {
  const variant = MAY_VARY.test(text) ? fold(spellOut(joinInitials(text))) : folded;
  return variant === folded ? undefined : variant;
}

/** For each place in the folded text or its variant, the span of `text` that it came from. No span splits a letter from its marks. */
export function foldedSpans(text: string, isVariant: boolean): [start: number, end: number][] {
  if (!isVariant && SIMPLE.test(text)) return Array.from(text, (_, at) => [at, at + 1]);
  const spans: [number, number][] = [];
  let afterSpace = true;
  for (const { 0: letter, index } of (isVariant ? joinInitials(text) : text).matchAll(
    /[^]\p{M}*/gu,
  )) {
    for (const unit of foldUntrimmed(isVariant ? spellOut(letter) : letter).split('')) {
      if (unit !== ' ' || !afterSpace) spans.push([index, index + letter.length]);
      afterSpace = unit === ' ';
    }
  }
  return spans;
}
