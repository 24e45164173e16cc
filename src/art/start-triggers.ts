import { everyFrame } from '../core/clock.js';
import { scrollProgress, watchScroll } from '../motion/scroll.js';

/** Reports whether the pointer is on `element`, or the focus on it or on the link or button round it. */
export function watchHover(element: Element, listener: (isOn: boolean) => void): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal };
  const control = element.closest('a, button, [tabindex]');
  element.addEventListener('pointerenter', () => listener(true), options);
  element.addEventListener('pointerleave', () => listener(false), options);
  control?.addEventListener('focus', () => listener(true), options);
  control?.addEventListener('blur', () => listener(false), options);
  if (element.matches(':hover')) listener(true);
  return () => listening.abort();
}

/** Reports how far `element` has been scrolled into view: soon, and then once a frame while it changes. */
export function followScroll(element: Element, listener: (progress: number) => void): () => void {
  let stopFrame: (() => void) | undefined;
  function measure(): void {
    stopFrame ??= everyFrame(() => {
      const progress = scrollProgress(element);
      return () => {
        stopFrame?.();
        stopFrame = undefined;
        listener(progress);
      };
    });
  }
  const stopScroll = watchScroll(element, measure);
  measure();
  return () => {
    stopScroll();
    stopFrame?.();
  };
}
