import { listen, type Stop, stopAll } from '../../core/listen.js';
import { warnOfUnknown } from '../../core/unknown-options.js';

/** The event of that name, or `Event` if the name is not the browser's. */
export type EventOf<Name> = Name extends keyof (WindowEventMap & DocumentEventMap)
  ? (WindowEventMap & DocumentEventMap)[Name]
  : Event;
/** A `key`, a list of them, a test, or true for any. */
export type KeyFilter = true | string | string[] | ((event: KeyboardEvent) => boolean);

/** Starts following `target`. `on` adds each listener, and so may thin its events out. */
export type Attach = (target: EventTarget, on?: typeof listen) => Stop;

export interface KeyStrokeOptions {
  /** Default `keydown`. */
  eventName?: 'keydown' | 'keypress' | 'keyup';
  passive?: boolean;
  /** Leaves out the repeats of a held key. Default false. */
  dedupe?: boolean;
}

export function watchKeys(
  target: EventTarget,
  key: KeyFilter,
  handler: (event: KeyboardEvent) => void,
  options: KeyStrokeOptions = {},
): Stop {
  warnOfUnknown('browser', 'key strokes', options, ['eventName', 'passive', 'dedupe', 'target']);
  const hear = (event: KeyboardEvent): void => {
    if (event.repeat && options.dedupe) return;
    if (key === true || (typeof key === 'function' ? key(event) : [key].flat().includes(event.key)))
      handler(event);
  };
  return listen(target, options.eventName ?? 'keydown', hear, { passive: options.passive });
}

export interface ClickOutsideOptions<Target = EventTarget> {
  /** Elements, or selectors, that count as inside. */
  ignore?: (Target | string)[];
  /** Default true. */
  capture?: boolean;
}

/** Hears clicks outside `element`. A drag that began inside it is not one. */
export function watchClickOutside(
  element: Element,
  handler: (event: PointerEvent) => void,
  ignored: () => unknown[] = () => [],
  capture = true,
): Stop {
  const view = element.ownerDocument.defaultView;
  let beganInside = false;
  const isInside = (event: Event): boolean =>
    event
      .composedPath()
      .some((node) =>
        [element, ...ignored()].some((own) =>
          typeof own === 'string' ? (node as Element).matches?.(own) : own === node,
        ),
      );
  const onClick = (event: PointerEvent): void => {
    // A click from the keyboard has no `detail`, and no press before it.
    const isOutside = !isInside(event) && !(event.detail && beganInside);
    beganInside = false;
    if (isOutside) handler(event);
  };
  return stopAll(
    listen(view, 'pointerdown', (event) => (beganInside = isInside(event)), true),
    listen(view, 'click', onClick, capture),
  );
}
