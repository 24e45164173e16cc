import { listen } from '../../core/listen.js';
import { createStore, type Readable } from '../../core/store.js';

export const DARK_QUERY = '(prefers-color-scheme: dark)';

/** Whether a media query matches. False until it has a subscriber, and on a server. */
export function createMediaQuery(query: string): Readable<{ matches: boolean }> {
  const store = createStore({ matches: false }, () => {
    const list = globalThis.matchMedia?.(query) as MediaQueryList | undefined;
    const read = (): void => store.update({ matches: !!list?.matches });
    read();
    return listen(list, 'change', read);
  });
  return store.readable;
}
