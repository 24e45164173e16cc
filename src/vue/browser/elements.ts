import {
  computed,
  type MaybeRefOrGetter,
  reactive,
  type ShallowRef,
  shallowRef,
  toValue,
  type WritableComputedRef,
} from 'vue';
import type { Stop } from '../../core/listen.js';
import type { Pausable } from '../../data/browser/frame-loop.js';
import type { Attach } from '../../data/browser/input.js';
import { createMouse, type MouseOptions, type MouseState } from '../../data/browser/mouse.js';
import {
  inViewCallback,
  type VisibilityOptions,
  watchIntersection,
  watchSize,
} from '../../data/browser/observers.js';
import { createScroll, type ScrollOptions, type Sides } from '../../data/browser/scroll.js';
import { follow, type StateRefs, useStore, whenLive } from '../use-store.js';
import { elementsOf, liveOptions, type MaybeRefs, type Target, watchTargets } from './targets.js';

interface Observing {
  isSupported: ShallowRef<boolean>;
  stop: Stop;
}

function useSupported(name: string): ShallowRef<boolean> {
  const isSupported = shallowRef(false);
  whenLive(() => (isSupported.value = name in globalThis));
  return isSupported;
}

/** Hears elements come into view and leave it. */
export function useIntersectionObserver(
  target: Target,
  callback: IntersectionObserverCallback,
  options: {
    root?: Target;
    rootMargin?: MaybeRefOrGetter<string | undefined>;
    threshold?: number | number[];
    immediate?: boolean;
  } = {},
): Observing & Pausable & { isActive: ShallowRef<boolean> } {
  const isActive = shallowRef(options.immediate ?? true);
  const settings = (): IntersectionObserverInit => ({
    root: elementsOf(options.root)[0],
    rootMargin: toValue(options.rootMargin),
    threshold: options.threshold,
  });
  const stop = watchTargets(
    () => (isActive.value ? elementsOf(target) : null),
    (found) => watchIntersection(found, callback, settings()),
    settings,
  );
  const pause = (): void => void (isActive.value = false);
  return {
    isSupported: useSupported('IntersectionObserver'),
    isActive,
    pause,
    resume: () => void (isActive.value = true),
    stop() {
      stop();
      pause();
    },
  };
}

export function observeVisibility(
  target: Target,
  options: VisibilityOptions & { scrollTarget?: Target },
): ReturnType<typeof useIntersectionObserver> & { isVisible: ShallowRef<boolean> } {
  const isVisible = shallowRef(!!options.initialValue);
  const observer = useIntersectionObserver(
    target,
    inViewCallback((seen) => (isVisible.value = seen), options),
    { ...options, root: options.scrollTarget },
  );
  return { ...observer, isVisible };
}

/** Whether an element is in view. */
export function useElementVisibility(
  target: Target,
  options: VisibilityOptions & { scrollTarget?: Target } = {},
): ShallowRef<boolean> {
  return observeVisibility(target, options).isVisible;
}

/** Hears elements change size. */
export function useResizeObserver(
  target: Target,
  callback: ResizeObserverCallback,
  options?: ResizeObserverOptions,
): Observing {
  return {
    isSupported: useSupported('ResizeObserver'),
    stop: watchTargets(target, (found) => watchSize(found, callback, options)),
  };
}

/** Where the pointer is. */
export function useMouse(options: MouseOptions & { target?: Target } = {}): StateRefs<MouseState> {
  const store = createMouse(options);
  watchTargets(options.target ?? (() => window), ([found]) => store.attach(found));
  return useStore(store);
}

export interface Scrolling extends Record<'x' | 'y', WritableComputedRef<number>> {
  isScrolling: ShallowRef<boolean>;
  arrivedState: Sides;
  directions: Sides;
  measure(): void;
}

/** How far something has scrolled. Setting `x` or `y` scrolls it. */
export function useScroll(target: Target, options: MaybeRefs<ScrollOptions> = {}): Scrolling {
  return bindScroll(target, options);
}

export function bindScroll(
  target: Target,
  options: MaybeRefs<ScrollOptions>,
  on?: Parameters<Attach>[1],
): Scrolling {
  const store = createScroll(liveOptions<ScrollOptions>(options, 'behavior', 'idleMs', 'idle'));
  const { x, y, isScrolling } = useStore(store);
  const [arrivedState, directions] = [reactive({} as Sides), reactive({} as Sides)];
  follow(store, (state) => {
    Object.assign(arrivedState, state.arrivedState);
    Object.assign(directions, state.directions);
  });
  watchTargets(target, ([found]) => store.attach(found, on));
  return {
    x: computed({ get: () => x.value, set: (left) => store.scrollTo({ left }) }),
    y: computed({ get: () => y.value, set: (top) => store.scrollTo({ top }) }),
    isScrolling,
    arrivedState,
    directions,
    measure: store.measure,
  };
}
