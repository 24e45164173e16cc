import {
  computed,
  type ComputedRef,
  type MaybeRefOrGetter,
  shallowRef,
  toValue,
  watch,
  type WritableComputedRef,
} from 'vue';
import {
  type ClipboardOptions,
  type ClipboardState,
  createClipboard,
} from '../../data/browser/clipboard.js';
import { createDark, type DarkOptions } from '../../data/browser/dark.js';
import { createMediaQuery, DARK_QUERY } from '../../data/browser/media.js';
import { type StateRefs, useStore, whenLive } from '../use-store.js';

/** Whether a media query matches. */
export function useMediaQuery(
  query: MaybeRefOrGetter<string>,
  options: { window?: Window } = {},
): ComputedRef<boolean> {
  const matches = shallowRef(false);
  whenLive(() =>
    watch(
      () => toValue(query),
      (text, _, onCleanup) => {
        const store = createMediaQuery(text, options.window);
        onCleanup(store.subscribe((state) => (matches.value = state.matches)));
        matches.value = store.get().matches;
      },
      { immediate: true },
    ),
  );
  return computed(() => matches.value);
}

/** Whether the system is in dark mode. */
export function usePreferredDark(): ComputedRef<boolean> {
  return useMediaQuery(DARK_QUERY);
}

/** Dark mode: a class and `color-scheme` on `html`, remembered. */
export function useDark(options?: DarkOptions): WritableComputedRef<boolean> {
  const store = createDark(options);
  const { isDark } = useStore(store);
  return computed({ get: () => isDark.value, set: store.set });
}

/** Copies text. `copy()` without any copies `source`. */
export function useClipboard({
  source,
  ...options
}: ClipboardOptions & { source?: MaybeRefOrGetter<string> } = {}): StateRefs<ClipboardState> & {
  copy(text?: string): Promise<void>;
} {
  const store = createClipboard(options);
  return {
    ...useStore(store),
    async copy(given) {
      const text = typeof given === 'string' ? given : toValue(source);
      if (text !== undefined) await store.copy(text);
    },
  };
}
