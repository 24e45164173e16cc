/**
 * Reports whether `element` can be seen: on screen, in a tab that is showing. The first report
 * comes shortly after the call. Returns a function that stops watching.
 */
export function watchVisibility(element: Element, listener: (seen: boolean) => void): () => void {
  const page = element.ownerDocument;
  let onScreen = false;
  const report = (): void => listener(onScreen && !page.hidden);
  const observer = new IntersectionObserver((entries) => {
    onScreen = entries[entries.length - 1].isIntersecting;
    report();
  });
  observer.observe(element);
  page.addEventListener('visibilitychange', report);
  return () => {
    observer.disconnect();
    page.removeEventListener('visibilitychange', report);
  };
}
