/** An element's ancestors as they are laid out, through slots and out of shadow roots. */
function ancestorsOf(element: Element): Element[] {
  const parent =
    element.assignedSlot ??
    element.parentElement ??
    (element.parentNode as Partial<ShadowRoot> | null)?.host;
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

/**
 * 0 as the element's top comes into its scroller, and 1 when it is in the middle or, if it is the
 * taller, when its bottom comes in. It is also 1 at the end of the scroller, however early that is.
 */
export function scrollProgress(element: Element): number {
  const page = document.scrollingElement ?? document.documentElement;
  const scrolls = (parent: Element): boolean =>
    parent !== document.documentElement &&
    parent.scrollHeight > parent.clientHeight + 1 &&
    /auto|scroll/.test(getComputedStyle(parent).overflowY);
  const scroller = ancestorsOf(element).find(scrolls) ?? page;
  const viewTop = scroller === page ? 0 : scroller.getBoundingClientRect().top + scroller.clientTop;
  const { top, height } = element.getBoundingClientRect();
  const entered = viewTop + scroller.clientHeight - top;
  const remaining = Math.max(
    0,
    scroller.scrollHeight - scroller.clientHeight - scroller.scrollTop - 1,
  );
  const distance = Math.min(
    Math.max(height, (scroller.clientHeight + height) / 2),
    entered + remaining,
  );
  return height && entered > 0 ? Math.min(1, entered / distance) : 0;
}

/** Calls `listener` when anything round `element` scrolls, until the returned function is called. */
export function watchScroll(element: Element, listener: () => void): () => void {
  const listening = new AbortController();
  const options = { passive: true, signal: listening.signal };
  // A scroll event neither bubbles nor leaves a shadow root.
  for (const target of [window, ...ancestorsOf(element)])
    target.addEventListener('scroll', listener, options);
  addEventListener('resize', listener, options);
  return () => listening.abort();
}
