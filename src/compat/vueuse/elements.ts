import { type MaybeRefOrGetter, type ShallowRef } from 'vue';
import { listen, type Stop, stopAll } from '../../core/listen.js';
import {
  createMouse,
  type MouseOptions,
  type MouseState,
  type ScrollOptions,
} from '../../data/browser/index.js';
import type { VisibilityOptions } from '../../data/browser/observers.js';
import { bindScroll, observeVisibility, type Scrolling } from '../../vue/browser/elements.js';
import { type Target, watchTargets } from '../../vue/browser/targets.js';
import { type StateRefs, useStore } from '../../vue/use-store.js';
import { type EventFilter, gateOf } from './event-filter.js';

export interface UseMouseOptions extends MouseOptions {
  target?: Target;
  window?: Window;
  /** Follows the page as it scrolls under the mouse. Default true. */
  scroll?: boolean;
  eventFilter?: EventFilter;
}

/** Where the pointer is. */
export function useMouse({
  window: view,
  scroll = true,
  eventFilter,
  ...options
}: UseMouseOptions = {}): StateRefs<MouseState> {
  const store = createMouse(options);
  const gate = gateOf(eventFilter);
  const on: typeof listen = (target, types, listener, how) =>
    listen(
      scroll || types !== 'scroll' ? target : null,
      types,
      (event: never) => gate(() => listener(event), event),
      how,
    );
  watchTargets(options.target ?? (() => view ?? window), ([found]) => store.attach(found, on));
  return useStore(store);
}

export interface UseScrollOptions extends Omit<ScrollOptions, 'behavior'> {
  behavior?: MaybeRefOrGetter<ScrollBehavior>;
  /** The least time between two updates, in ms. Default 0. */
  throttle?: number;
  /** Measures again when the content changes. Default false. */
  observe?: boolean | { mutation?: boolean };
  eventListenerOptions?: boolean | AddEventListenerOptions;
  /** These two have no effect: measuring does not throw, and the element's own window is used. */
  onError?: (error: unknown) => void;
  window?: Window;
}

/** Like `listen`, but the listener hears only the last event of each `wait` ms. */
function listenThrottled(wait: number, how?: boolean | AddEventListenerOptions): typeof listen {
  return (target, types, listener) => {
    if (!wait) return listen(target, types, listener, how);
    let timer: ReturnType<typeof setTimeout> | undefined;
    let last: never;
    function hear(event: never): void {
      last = event;
      timer ??= setTimeout(() => {
        timer = undefined;
        listener(last);
      }, wait);
    }
    return stopAll(listen(target, types, hear, how), () => clearTimeout(timer));
  };
}

function watchContent(target: EventTarget, onChange: () => void): Stop {
  const observer = new MutationObserver(onChange);
  const node = (target as Window).document ?? target;
  observer.observe(node, { attributes: true, childList: true, subtree: true });
  return () => observer.disconnect();
}

/** How far something has scrolled. Setting `x` or `y` scrolls it. */
export function useScroll(target: Target, options: UseScrollOptions = {}): Scrolling {
  const {
    throttle = 0,
    idleMs,
    idle = idleMs ?? 200,
    offset,
    behavior,
    onScroll,
    onStop,
    observe,
  } = options;
  const scrolling = bindScroll(
    target,
    { idle: throttle + idle, offset, behavior, onScroll, onStop },
    listenThrottled(throttle, options.eventListenerOptions),
  );
  if (observe === true || (observe && observe.mutation))
    watchTargets(target, ([found]) => watchContent(found, scrolling.measure));
  return scrolling;
}

type Visibility = VisibilityOptions & {
  scrollTarget?: Target;
  window?: Window;
  controls?: boolean;
};
type Controls = ReturnType<typeof observeVisibility>;

/** Whether an element is in view. */
export function useElementVisibility(
  target: Target,
  options: Visibility & { controls: true },
): Controls;
export function useElementVisibility(target: Target, options?: Visibility): ShallowRef<boolean>;
export function useElementVisibility(
  target: Target,
  options: Visibility = {},
): Controls | ShallowRef<boolean> {
  const observer = observeVisibility(target, options);
  return options.controls ? observer : observer.isVisible;
}
