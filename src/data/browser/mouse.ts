import { listen, type Stop, stopAll } from '../../core/listen.js';
import { createStore, type Readable } from '../../core/store.js';
import { warnOfUnknown } from '../../core/unknown-options.js';

export interface MouseOptions {
  /** Which coordinates. Default `page`. */
  type?: 'page' | 'client' | 'screen' | 'movement';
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
export function createMouse(
  options: MouseOptions = {},
): Readable<MouseState> & { attach(target: EventTarget): Stop } {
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
    if (!point || !(`${type}X` in point)) return;
    scrolled = [scrollX, scrollY];
    store.update({
      x: (point as MouseEvent)[`${type}X`],
      y: (point as MouseEvent)[`${type}Y`],
      sourceType,
    });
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
    attach(target) {
      const touched = options.touch === false ? null : target;
      return stopAll(
        listen(target, ['mousemove', 'dragover'], (event: MouseEvent) => move(event, 'mouse')),
        listen(
          touched,
          ['touchstart', 'touchmove'],
          (event: TouchEvent) => move(event.touches[0], 'touch'),
          { passive: true },
        ),
        listen(touched, 'touchend', () => options.resetOnTouchEnds && store.update(start)),
        listen(window, 'scroll', onScroll),
      );
    },
  };
}
