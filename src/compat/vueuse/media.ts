import { computed, type ComputedRef, type MaybeRefOrGetter, shallowRef, toValue } from 'vue';
import { DARK_QUERY } from '../../data/browser/media.js';
import { useMediaQuery as useOwnMediaQuery } from '../../vue/browser/index.js';
import { whenLive } from '../../vue/use-store.js';

interface MediaOptions {
  window?: Window;
  /** The width in px that a server, and so hydration, takes the window to have. */
  ssrWidth?: number;
}

const PX_PER_EM = 16;

/** Whether a window of this width matches. Only `min-width` and `max-width` can. */
function matchesWidth(query: string, width: number): boolean {
  return query.split(',').some((alternative) => {
    const limits = [...alternative.matchAll(/(min|max)-width:\s*(-?[\d.]+)(r?em)?/g)];
    const fits = limits.every(([, side, amount, em]) => {
      const px = Number(amount) * (em ? PX_PER_EM : 1);
      return side === 'min' ? width >= px : width <= px;
    });
    return (limits.length > 0 && fits) !== /^\s*not\b/.test(alternative);
  });
}

/** Whether a media query matches. */
export function useMediaQuery(
  query: MaybeRefOrGetter<string>,
  { ssrWidth, ...options }: MediaOptions = {},
): ComputedRef<boolean> {
  const matches = useOwnMediaQuery(query, options);
  if (ssrWidth === undefined) return matches;
  const isLive = shallowRef(false);
  whenLive(() => (isLive.value = true));
  return computed(() => (isLive.value ? matches.value : matchesWidth(toValue(query), ssrWidth)));
}

/** Whether the system is in dark mode. */
export function usePreferredDark(options?: MediaOptions): ComputedRef<boolean> {
  return useMediaQuery(DARK_QUERY, options);
}
