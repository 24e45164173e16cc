/** The families of writing systems whose strokes go by different rules. */
export type Script = 'alphabet' | 'arabic' | 'hebrew' | 'hanging' | 'square' | 'emoji';

const PATTERNS: readonly (readonly [Script, RegExp])[] = [
  ['emoji', /\p{Emoji_Presentation}(?!\ufe0e)|\p{Emoji}\ufe0f|\p{Emoji_Modifier}/u],
  [
    'square',
    /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Bopo}\u3001-\u303f\u30fc\uff01-\uff60]/u,
  ],
  ['arabic', /(?!\p{N})[\p{sc=Arab}\p{sc=Syrc}\p{sc=Thaa}\p{sc=Nkoo}]/u],
  ['hebrew', /\p{sc=Hebr}/u],
  // Letters that hang from a line along their top.
  ['hanging', /[\p{sc=Deva}\p{sc=Beng}\p{sc=Guru}]/u],
];

export function scriptOf(text: string): Script {
  return PATTERNS.find(([, pattern]) => pattern.test(text))?.[0] ?? 'alphabet';
}

export function isRightToLeft(script: Script): boolean {
  return script === 'arabic' || script === 'hebrew';
}
