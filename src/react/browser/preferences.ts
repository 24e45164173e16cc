import {
  type ClipboardOptions,
  type ClipboardState,
  createClipboard,
} from '../../data/browser/clipboard.js';
import { createDark, type DarkOptions } from '../../data/browser/dark.js';
import { createMediaQuery, DARK_QUERY } from '../../data/browser/media.js';
import { useLatest, useStore } from '../use-store.js';

/** Whether a media query matches. */
export function useMediaQuery(query: string): boolean {
  return useStore(() => createMediaQuery(query), [query])[0].matches;
}

/** Whether the system is in dark mode. */
export function usePreferredDark(): boolean {
  return useMediaQuery(DARK_QUERY);
}

/** Dark mode: a class and `color-scheme` on `html`, remembered. */
export function useDark(
  options: DarkOptions = {},
): [isDark: boolean, set: (isDark: boolean) => void] {
  const latest = useLatest(options);
  const [{ isDark }, { set }] = useStore(() => createDark(latest));
  return [isDark, set];
}

/** Copies text. */
export function useClipboard(
  options: ClipboardOptions = {},
): ClipboardState & { copy(text: string): Promise<void> } {
  const latest = useLatest(options);
  const [state, { copy }] = useStore(() => createClipboard(latest));
  return { ...state, copy };
}
