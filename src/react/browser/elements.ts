import { useState } from 'react';
import { createMouse, type MouseOptions, type MouseState } from '../../data/browser/mouse.js';
import {
  inViewCallback,
  type VisibilityOptions,
  watchIntersection,
  watchSize,
} from '../../data/browser/observers.js';
import {
  createScroll,
  type ScrollActions,
  type ScrollOptions,
  type ScrollState,
} from '../../data/browser/scroll.js';
import { useLatest, useStore } from '../use-store.js';
import { elementOf, type Target, useTarget } from './targets.js';

/** Hears an element come into view and leave it. A null target pauses it. */
export function useIntersectionObserver(
  target: Target,
  callback: IntersectionObserverCallback,
  { root, rootMargin, threshold }: Omit<IntersectionObserverInit, 'root'> & { root?: Target } = {},
): void {
  const latest = useLatest({ callback });
  useTarget(
    target,
    (found) =>
      watchIntersection([found], (...args) => latest.callback(...args), {
        root: elementOf(root),
        rootMargin,
        threshold,
      }),
    () => [elementOf(root), rootMargin, String(threshold)],
  );
}

/** Whether an element is in view. */
export function useElementVisibility(
  target: Target,
  options: VisibilityOptions & { scrollTarget?: Target } = {},
): boolean {
  const [isVisible, setVisible] = useState(!!options.initialValue);
  useIntersectionObserver(target, inViewCallback(setVisible, options), {
    ...options,
    root: options.scrollTarget,
  });
  return isVisible;
}

/** Hears an element change size. */
export function useResizeObserver(
  target: Target,
  callback: ResizeObserverCallback,
  options?: ResizeObserverOptions,
): void {
  const latest = useLatest({ callback });
  useTarget(
    target,
    (found) => watchSize([found], (...args) => latest.callback(...args), options),
    () => [options?.box],
  );
}

/** Where the pointer is. */
export function useMouse({
  target = () => window,
  ...options
}: MouseOptions & { target?: Target } = {}): MouseState {
  const latest = useLatest(options);
  const [state, { attach }] = useStore(() => createMouse(latest));
  useTarget(target, attach, () => [options.touch]);
  return state;
}

/** How far something has scrolled. */
export function useScroll(
  target: Target,
  options: ScrollOptions = {},
): ScrollState & ScrollActions {
  const latest = useLatest(options);
  const [state, { attach, scrollTo, measure }] = useStore(() => createScroll(latest));
  useTarget(target, attach);
  return { ...state, scrollTo, measure };
}
