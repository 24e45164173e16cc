import type { Stop } from '../../core/listen.js';

export function watchIntersection(
  elements: Element[],
  callback: IntersectionObserverCallback,
  options?: IntersectionObserverInit,
): Stop {
  const observer = new IntersectionObserver(callback, options);
  for (const element of elements) observer.observe(element);
  return () => observer.disconnect();
}

export function watchSize(
  elements: Element[],
  callback: ResizeObserverCallback,
  options?: ResizeObserverOptions,
): Stop {
  const observer = new ResizeObserver(callback);
  for (const element of elements) observer.observe(element, options);
  return () => observer.disconnect();
}

export interface VisibilityOptions extends Pick<
  IntersectionObserverInit,
  'rootMargin' | 'threshold'
> {
  /** The answer until the browser gives one. Default false. */
  initialValue?: boolean;
  /** Stays true once the element has been seen. Default false. */
  once?: boolean;
}

/** Turns an observer's entries into whether the element is in view. */
export function inViewCallback(
  report: (isVisible: boolean) => void,
  options: VisibilityOptions,
): IntersectionObserverCallback {
  return (entries, observer) => {
    const { isIntersecting } = entries[entries.length - 1];
    if (isIntersecting && options.once) observer.disconnect();
    report(isIntersecting);
  };
}
