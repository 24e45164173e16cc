import { listen } from '../../core/listen.js';
import { createStore, type Readable } from '../../core/store.js';
import { warnOfUnknown } from '../../core/unknown-options.js';
import { amountOf } from '../amounts.js';
import type { Attach } from './input.js';

export type Sides<Value = boolean> = Record<'left' | 'right' | 'top' | 'bottom', Value>;

export interface ScrollOptions {
  /** How long after the last move scrolling counts as over, in ms. Default 200. */
  idleMs?: number;
  /** Another name for `idleMs`. */
  idle?: number;
  /** How near to each edge counts as there, in px. */
  offset?: Partial<Sides<number>>;
  behavior?: ScrollBehavior;
  onScroll?: (event: Event) => void;
  onStop?: (event: Event) => void;
}

export interface ScrollState {
  x: number;
  y: number;
  isScrolling: boolean;
  arrivedState: Sides;
  directions: Sides;
}

export interface ScrollActions {
  scrollTo(place: { left?: number; top?: number }): void;
  /** Measures again, after the content has changed size. */
  measure(): void;
}

const STILL: Sides = { left: false, right: false, top: false, bottom: false };

/** The scroll position of the element, document or window that the store is attached to. */
export function createScroll(
  options: ScrollOptions = {},
): Readable<ScrollState> & ScrollActions & { attach: Attach } {
  warnOfUnknown('browser', 'scrolling', options, [
    'idleMs',
    'idle',
    'offset',
    'behavior',
    'onScroll',
    'onStop',
  ]);
  const store = createStore<ScrollState>({
    x: 0,
    y: 0,
    isScrolling: false,
    arrivedState: { ...STILL, left: true, top: true },
    directions: STILL,
  });
  let element: Element | undefined;
  let timer: ReturnType<typeof setTimeout>;

  function measure(isMoving = false): void {
    if (!element) return;
    const last = store.get();
    const { scrollLeft: x, scrollTop: y } = element;
    const { left = 0, right = 0, top = 0, bottom = 0 } = options.offset ?? {};
    const { direction, flexDirection, display } = getComputedStyle(element);
    const flow = display.includes('flex') ? flexDirection : '';
    const width = element.scrollWidth - element.clientWidth;
    const height = element.scrollHeight - element.clientHeight;
    // Content that starts at the right or at the bottom scrolls into negative numbers.
    const fromLeft = (direction === 'rtl') !== (flow === 'row-reverse') ? width + x : x;
    const fromTop = flow === 'column-reverse' ? height + y : y;
    store.update({
      x,
      y,
      // Sizes are rounded and positions are not, hence the pixel to spare.
      arrivedState: {
        left: fromLeft < left + 1,
        right: width - fromLeft <= right + 1,
        top: fromTop < top + 1,
        bottom: height - fromTop <= bottom + 1,
      },
      ...(isMoving && {
        isScrolling: true,
        directions: { left: x < last.x, right: x > last.x, top: y < last.y, bottom: y > last.y },
      }),
    });
  }

  function rest(): void {
    clearTimeout(timer);
    store.update({ isScrolling: false, directions: STILL });
  }

  return {
    ...store.readable,
    measure: () => measure(),
    scrollTo: (place) => element?.scrollTo({ ...place, behavior: options.behavior }),
    attach(target, on = listen) {
      element = ((target as Window).document ?? target).scrollingElement ?? (target as Element);
      measure();
      // The root element's scrolling is announced on its document.
      const isRoot = element === element.ownerDocument.scrollingElement;
      const stop = on(isRoot ? element.ownerDocument : target, 'scroll', (event) => {
        clearTimeout(timer);
        timer = setTimeout(
          () => {
            rest();
            options.onStop?.(event);
          },
          amountOf(options, 'idle') ?? 200,
        );
        measure(true);
        options.onScroll?.(event);
      });
      return () => {
        element = undefined;
        stop();
        rest();
      };
    },
  };
}
