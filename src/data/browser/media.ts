import { listen } from '../../core/listen.js';
import { type BrowserReadable, createBrowserStore } from '../browser-store.js';

export const DARK_QUERY = '(prefers-color-scheme: dark)';

/** Whether a media query matches. False on a server. */
export function createMediaQuery(
  query: string,
  view: Pick<Window, 'matchMedia'> = globalThis,
): BrowserReadable<{ matches: boolean }> {
  let list: MediaQueryList | undefined;
  const store = createBrowserStore({ matches: false }, read, () => listen(list, 'change', read));

  function read(): void {
    list ??= view.matchMedia?.(query);
    store.update({ matches: !!list?.matches });
  }

  return store.readable;
}
