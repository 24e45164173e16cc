/** The elements round `host` that one of its attributes, such as `aria-labelledby`, names. */
function referencedBy(host: Element, attribute: string): Element[] {
  const root = host.getRootNode() as Document;
  const ids = host.getAttribute(attribute)?.split(/\s+/) ?? [];
  return ids.flatMap((id) => root.getElementById?.(id) ?? []);
}

/** Their words as they are now, for a browser that cannot point out of a shadow root. */
export function referencedText(host: Element, attribute: string): string | undefined {
  const texts = referencedBy(host, attribute).map(({ textContent }) => textContent);
  return texts.join(' ').replace(/\s+/g, ' ').trim() || undefined;
}

/** An id does not reach out of a shadow root, but a reference to the element does, and follows its words. */
export function pointAtPage(host: Element, part: Element, ownDescriptions: Element[] = []): void {
  const labels = referencedBy(host, 'aria-labelledby');
  const descriptions = referencedBy(host, 'aria-describedby');
  // A reference shows as an empty attribute.
  if (labels.length) part.ariaLabelledByElements = labels;
  else if (part.getAttribute('aria-labelledby') === '') part.removeAttribute('aria-labelledby');
  if (descriptions.length || ownDescriptions.length)
    part.ariaDescribedByElements = [...descriptions, ...ownDescriptions];
  else part.removeAttribute('aria-describedby');
}
