import { LimnerError } from '../../core/errors.js';
import { SCOPE } from '../../motion/handwriting/options.js';
import { splitGraphemes } from '../../motion/handwriting/split-words.js';
import type { Backend } from '../backend.js';
import { registerFont } from '../fonts.js';
import { readCharacters } from './font-characters.js';

export interface FontContent {
  /** How errors name it. */
  name: string;
  bytes: Uint8Array;
}

const MOST_LISTED = 8;
/** These are shaped without a glyph of their own. */
const UNSEEN = /[\s\p{Default_Ignorable_Code_Point}]/gu;

function notAFont(name: string, cause?: unknown): LimnerError {
  return new LimnerError(
    SCOPE,
    'UNSUPPORTED_FORMAT',
    `${name} is not a TTF, OTF, WOFF or WOFF2 font, or is damaged`,
    { cause },
  );
}

/** The graphemes that a font has neither whole nor as a letter and its accents. */
export function findMissing(graphemes: string[], { name, bytes }: FontContent): string[] {
  try {
    const has = readCharacters(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    const hasAll = (text: string): boolean =>
      [...text].every((character) => has(character.codePointAt(0)!));
    return graphemes.filter(
      (text) => ![text, text.normalize('NFC'), text.normalize('NFD')].some(hasAll),
    );
  } catch (cause) {
    throw notAFont(name, cause);
  }
}

function describe(grapheme: string): string {
  const codes = [...grapheme].map(
    (character) => `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`,
  );
  return `"${grapheme}" (${codes.slice(0, MOST_LISTED).join(' ')})`;
}

/**
 * Readies fonts for `text`, and gives the list of families to draw with. It refuses a character
 * that none of them has, which the canvas would take from whatever font the machine happens to have.
 */
export function openFonts(backend: Backend, fonts: FontContent[], text: string): string {
  const graphemes = splitGraphemes({ text, index: 0 }).map((grapheme) =>
    grapheme.text.replace(UNSEEN, ''),
  );
  const missing = fonts.reduce(findMissing, [...new Set(graphemes)]);
  const families = fonts.map(({ name, bytes }) => {
    const family = registerFont(backend, Buffer.from(bytes));
    if (!family) throw notAFont(name);
    return `"${family}"`;
  });
  if (missing.length === 0) return families.join();
  const subject = `${fonts.map(({ name }) => name).join(' and ')} ${fonts.length > 1 ? 'have' : 'has'}`;
  const rest = missing.length > MOST_LISTED ? ` and ${missing.length - MOST_LISTED} more` : '';
  const list = missing.slice(0, MOST_LISTED).map(describe).join(', ');
  throw new LimnerError(
    SCOPE,
    'MISSING_GLYPH',
    `${subject} no glyph for ${list}${rest}; use a font that has ${missing.length > 1 ? 'them' : 'it'}`,
  );
}
