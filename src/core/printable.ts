/** Controls, lone surrogates, line separators, direction overrides and the two that XML forbids. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Bidi_C}\u2028\u2029\ufffe\uffff]/gu;
const CONTROL_PICTURES = 0x2400;

/**
 * Replaces characters that would act on a terminal, or break XML, with ones that are only seen:
 * an ASCII control by its symbol (ESC becomes ␛), the rest by U+FFFD.
 */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0);
    return code < 32 ? String.fromCharCode(CONTROL_PICTURES + code) : '\ufffd';
  });
}
