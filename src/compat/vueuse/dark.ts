import {
  computed,
  type MaybeRefOrGetter,
  type Ref,
  shallowRef,
  toValue,
  watch,
  type WritableComputedRef,
} from 'vue';
import { DARK_KEY, darkFrom, type DarkOptions, mark } from '../../data/browser/dark.js';
import { createMediaQuery, DARK_QUERY } from '../../data/browser/media.js';
import { useStore } from '../../vue/use-store.js';
import { useLocalStorage, type UseStorageOptions } from './storage.js';

type Scheme = 'dark' | 'light' | 'auto';

export interface UseDarkOptions
  extends Omit<DarkOptions, 'storageKey' | 'onChanged'>, UseStorageOptions<Scheme> {
  /** Default `auto`. */
  initialValue?: MaybeRefOrGetter<Scheme>;
  /** Default `vueuse-color-scheme`. With null, the choice is not kept. */
  storageKey?: string | null;
  /** Keeps the choice, in place of `localStorage`. */
  storage?: Pick<Storage, 'getItem' | 'setItem'>;
  /** Holds the choice, in place of any storage. */
  storageRef?: Ref<Scheme>;
  /** Keeps CSS transitions from running as the page is marked. Default true. */
  disableTransition?: boolean;
  /** Marks the page in place of the default, which it is handed. */
  onChanged?: (isDark: boolean, markAs: (scheme: Scheme) => void, scheme: Scheme) => void;
}

function useChoice({
  storageRef,
  storageKey = DARK_KEY,
  storage,
  initialValue = 'auto',
  ...options
}: UseDarkOptions): Ref<Scheme> {
  const initial = toValue(initialValue);
  if (storageRef) return storageRef;
  if (storageKey === null) return shallowRef(initial);
  if (!storage) return useLocalStorage(storageKey, initial, options);
  const choice = shallowRef((storage.getItem(storageKey) as Scheme | null) ?? initial);
  watch(choice, (scheme) => storage.setItem(storageKey, scheme), { immediate: true });
  return choice;
}

/** A sheet made by script needs no nonce under a Content-Security-Policy. */
function withoutTransitions(change: () => void): void {
  if (!document.adoptedStyleSheets) return change();
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('*, ::before, ::after { transition: none !important }');
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  change();
  // Reading it makes the browser apply the change while the sheet holds.
  void document.documentElement.offsetWidth;
  document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet);
}

/** Dark mode: a class and `color-scheme` on `html`, remembered. */
export function useDark(options: UseDarkOptions = {}): WritableComputedRef<boolean> {
  const {
    selector,
    attribute,
    valueDark,
    valueLight,
    onChanged,
    disableTransition = true,
    ...keeping
  } = options;
  const choice = useChoice(keeping);
  function markAs(scheme: Scheme): void {
    const change = (): void =>
      mark(scheme === 'dark', { selector, attribute, valueDark, valueLight });
    if (disableTransition) withoutTransitions(change);
    else change();
  }
  const store = darkFrom(
    {
      get: () => ({ value: choice.value }),
      subscribe: (listener) => watch(choice, (value) => listener({ value }), { flush: 'sync' }),
      set: (scheme) => (choice.value = scheme as Scheme),
    },
    createMediaQuery(DARK_QUERY, options.window),
    {
      onChanged(isDark) {
        const scheme = isDark ? 'dark' : 'light';
        if (onChanged) onChanged(isDark, markAs, scheme);
        else markAs(scheme);
      },
    },
  );
  const { isDark } = useStore(store);
  return computed({ get: () => isDark.value, set: store.set });
}
