import { isBrowser, stopAll } from '../../core/listen.js';
import type { Readable } from '../../core/store.js';
import { warnOfUnknown } from '../../core/unknown-options.js';
import { type BrowserReadable, createBrowserStore } from '../browser-store.js';
import { createMediaQuery, DARK_QUERY } from './media.js';
import { createStoredValue } from './storage.js';

export interface DarkOptions {
  /** The element to mark. Default `html`. */
  selector?: string;
  /** Default `class`. */
  attribute?: string;
  /** Default `dark`. */
  valueDark?: string;
  /** Default empty. */
  valueLight?: string;
  /** Default `vueuse-color-scheme`, so that a choice made under VueUse holds. */
  storageKey?: string;
  /** Marks the page in place of the default, which it is handed. */
  onChanged?: (isDark: boolean, mark: () => void) => void;
}

export const DARK_KEY = 'vueuse-color-scheme';
const OPTIONS = ['selector', 'attribute', 'valueDark', 'valueLight', 'storageKey', 'onChanged'];

export function mark(
  isDark: boolean,
  { selector = 'html', attribute = 'class', valueDark = 'dark', valueLight = '' }: DarkOptions,
): void {
  const element = document.querySelector<HTMLElement>(selector);
  if (!element) return;
  const [on, off] = isDark ? [valueDark, valueLight] : [valueLight, valueDark];
  element.style.colorScheme = isDark ? 'dark' : 'light';
  if (attribute !== 'class') return element.setAttribute(attribute, on);
  element.classList.remove(...(off.match(/\S+/g) ?? []));
  element.classList.add(...(on.match(/\S+/g) ?? []));
}

/** Dark mode: the user's remembered choice, or else the system's. */
export function createDark(
  options: DarkOptions = {},
): BrowserReadable<{ isDark: boolean }> & { set(isDark: boolean): void } {
  warnOfUnknown('browser', 'dark mode', options, OPTIONS);
  const choice = createStoredValue<string>('localStorage', options.storageKey ?? DARK_KEY, 'auto');
  return darkFrom(choice, createMediaQuery(DARK_QUERY), options);
}

/** Dark mode from a `choice` of `dark`, `light` or `auto`, wherever that is kept. */
export function darkFrom(
  choice: Pick<Readable<{ value: string }>, 'get' | 'subscribe'> & { set(value: string): void },
  system: Readable<{ matches: boolean }>,
  options: DarkOptions,
): ReturnType<typeof createDark> {
  const store = createBrowserStore({ isDark: false }, read, () => {
    let isReady = false;
    const onChange = (): void => void (isReady && apply());
    const stop = stopAll(system.subscribe(onChange), choice.subscribe(onChange));
    isReady = true;
    if (isBrowser()) apply();
    return stop;
  });

  function read(): void {
    const { value } = choice.get();
    store.update({ isDark: value === 'dark' || (value !== 'light' && system.get().matches) });
  }

  function apply(): void {
    read();
    const { isDark } = store.get();
    if (options.onChanged) options.onChanged(isDark, () => mark(isDark, options));
    else mark(isDark, options);
  }

  return {
    ...store.readable,
    // Choosing what the system has goes back to following the system.
    set: (isDark) =>
      choice.set(isDark === system.get().matches ? 'auto' : isDark ? 'dark' : 'light'),
  };
}
