import type { Stop } from '../core/listen.js';

/** Tells `listener`, now and after each change, whether an element holds more than white space and comments. */
export function watchContent(element: Element, listener: (hasContent: boolean) => void): Stop {
  const report = (): void =>
    listener(element.childElementCount > 0 || !!element.textContent?.trim());
  const observer = new MutationObserver(report);
  observer.observe(element, { childList: true, characterData: true, subtree: true });
  report();
  return () => observer.disconnect();
}
