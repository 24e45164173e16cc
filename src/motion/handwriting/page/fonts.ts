import { findText, MOST_CHARACTERS } from './find-text.js';
import { fontOf } from './read-style.js';

/** As long as a browser hides text for a font that is on its way, in ms. */
const LONGEST_WAIT_MS = 3000;

/**
 * If the text needs web fonts that are not there yet, calls `onReady` once they are or it has waited
 * long enough, and returns a function that cancels that.
 */
export function waitForFonts(element: HTMLElement, onReady: () => void): (() => void) | undefined {
  const { fonts } = element.ownerDocument;
  const needed = new Map<string, string>();
  for (const node of element.isConnected ? findText(element).nodes : []) {
    const font = fontOf(getComputedStyle(node.parentElement!));
    needed.set(font, ((needed.get(font) ?? '') + node.data).slice(0, MOST_CHARACTERS));
  }
  const missing = [...needed].filter(([font, text]) => !fonts.check(font, text));
  if (missing.length === 0) return undefined;

  let isWaiting = true;
  const cancel = (): void => {
    isWaiting = false;
    clearTimeout(timer);
  };
  const finish = (): void => {
    if (!isWaiting) return;
    cancel();
    onReady();
  };
  const timer = setTimeout(finish, LONGEST_WAIT_MS);
  void Promise.allSettled(missing.map(([font, text]) => fonts.load(font, text))).then(finish);
  return cancel;
}
