import { listen, stopAll } from '../../core/listen.js';
import { createStore, type Readable } from '../../core/store.js';
import { warnOfUnknown } from '../../core/unknown-options.js';
import type { Attach } from './input.js';

export interface MouseOptions {
  /** Which coordinates, or a function that gives your own. Default `page`. */
  type?:
    | 'page'
    | 'client'
    | 'screen'
    | 'movement'
    | ((point: MouseEvent | Touch) => [x: number, y: number] | null | undefined);
  /** Follows a finger too. Default true. */
  touch?: boolean;
  resetOnTouchEnds?: boolean;
  initialValue?: { x: number; y: number };
}

export interface MouseState {
  x: number;
  y: number;
  sourceType: 'mouse' | 'touch' | null;
}

/** Where the pointer is, over whatever the store is attached to. */
export function createMouse(options: MouseOptions = {}): Readable<MouseState> & { attach: Attach } {
  warnOfUnknown('browser', 'the mouse', options, [
    'type',
    'touch',
    'resetOnTouchEnds',
    'initialValue',
    'target',
  ]);
  const start = { x: 0, y: 0, ...options.initialValue };
  const store = createStore<MouseState>({ ...start, sourceType: null });
  let scrolled = [0, 0];

  function move(point: MouseEvent | Touch | undefined, sourceType: MouseState['sourceType']): void {
    const { type = 'page' } = options;
    if (!point) return;
    const [x, y] =
      typeof type === 'function'
        ? (type(point) ?? [])
        : [(point as MouseEvent)[`${type}X`], (point as MouseEvent)[`${type}Y`]];
    // A finger has no `movement`.
    if (x === undefined) return;
    scrolled = [scrollX, scrollY];
    store.update({ x, y, sourceType });
  }

  /** The page moves under a mouse that stays still. */
  function onScroll(): void {
    const { x, y, sourceType } = store.get();
    const [left, top] = scrolled;
    scrolled = [scrollX, scrollY];
    if (sourceType === 'mouse' && (options.type ?? 'page') === 'page')
      store.update({ x: x + scrollX - left, y: y + scrollY - top });
  }

  return {
    ...store.readable,
    attach(target, on = listen) {
      const touched = options.touch === false ? null : target;
      return stopAll(
        on(target, ['mousemove', 'dragover'], (event: MouseEvent) => move(event, 'mouse')),
        on(
          touched,
          ['touchstart', 'touchmove'],
          (event: TouchEvent) => move(event.touches[0], 'touch'),
          { passive: true },
        ),
        on(touched, 'touchend', () => options.resetOnTouchEnds && store.update(start)),
        on(window, 'scroll', onScroll),
      );
    },
  };
}
