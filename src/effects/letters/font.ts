import type { ResolvedLettersOptions } from './options.js';

const GENERIC_FAMILY =
  /^((ui-)?(monospace|(sans-)?serif|rounded)|system-ui|cursive|fantasy|emoji|math)$/i;

/** The names in a `fontFamily`, without quotes or anything else that could end a CSS string. */
export function familyNames(fontFamily: string): string[] {
  return fontFamily.split(',').map((name) => name.replace(/["'\\\p{Cc}]/gu, '').trim());
}

export function isGenericFamily(name: string): boolean {
  return GENERIC_FAMILY.test(name);
}

/** The CSS `font` shorthand. Names are quoted: bare, one such as `LetterRenderer Start 2P` is invalid. */
export function cssFont(
  { fontFamily, fontWeight }: Pick<ResolvedLettersOptions, 'fontFamily' | 'fontWeight'>,
  size: number,
): string {
  const families = familyNames(fontFamily).map((name) =>
    isGenericFamily(name) ? name : `'${name}'`,
  );
  return `${fontWeight} ${+size.toFixed(2)}px ${families.join()}`;
}
