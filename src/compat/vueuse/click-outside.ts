import type { MaybeRefOrGetter } from 'vue';
import { listen, type Stop, stopAll } from '../../core/listen.js';
import { onClickOutside as onOwnClickOutside } from '../../vue/browser/index.js';
import { type Target, watchTargets } from '../../vue/browser/targets.js';

export interface OnClickOutsideOptions {
  ignore?: MaybeRefOrGetter<(Target | string)[]>;
  capture?: boolean;
  /** Counts the focus going into a frame outside as a click. Default false. */
  detectIframe?: boolean;
  /** Returns `stop`, `cancel` and `trigger`, in place of only the first. */
  controls?: boolean;
  /** It has no effect, as the element's own window is used. */
  window?: Window;
}

interface Controls {
  stop: Stop;
  /** Passes over the next click outside. */
  cancel(): void;
  /** Calls the handler. */
  trigger(event: Event): void;
}

type Handler = (event: PointerEvent) => void;

/** A click in a frame shows here only as the window's losing the focus to that frame. */
function watchFrames(element: Element, handler: Handler): Stop {
  const page = element.ownerDocument;
  let timer: ReturnType<typeof setTimeout>;
  const stop = listen(page.defaultView, 'blur', (event: PointerEvent) => {
    timer = setTimeout(() => {
      const focused = page.activeElement;
      if (focused?.matches('iframe') && !element.contains(focused)) handler(event);
    });
  });
  return stopAll(stop, () => clearTimeout(timer));
}

/** Hears clicks outside an element. */
export function onClickOutside(
  target: Target,
  handler: Handler,
  options: OnClickOutsideOptions & { controls: true },
): Controls;
export function onClickOutside(
  target: Target,
  handler: Handler,
  options?: OnClickOutsideOptions,
): Stop;
export function onClickOutside(
  target: Target,
  handler: Handler,
  { ignore, capture, detectIframe, controls }: OnClickOutsideOptions = {},
): Stop | Controls {
  let skipsNext = false;
  function hear(event: PointerEvent): void {
    if (!skipsNext) handler(event);
    skipsNext = false;
  }
  const stop = stopAll(
    onOwnClickOutside(target, hear, { ignore, capture }),
    watchTargets(detectIframe ? target : null, ([element]) => watchFrames(element, handler)),
  );
  if (!controls) return stop;
  return {
    stop,
    cancel: () => (skipsNext = true),
    trigger: (event) => handler(event as PointerEvent),
  };
}
