/** No feature test shows how an engine paints a filter. WebKit alone has this function. */
export function isWebKit(): boolean {
  return 'webkitConvertPointFromNodeToPage' in window;
}

/**
 * WebKit cuts off what an SVG filter moves out of an element's box, unless the element has a layer
 * of its own with room to spare. Two invisible shadows after the filter make that room. A shape in
 * an SVG needs neither, and would lose its filter.
 */
export function roomFor(element: Element, reach: number): string {
  return isWebKit() && !(element as SVGElement).ownerSVGElement
    ? [reach, -reach].map((px) => ` drop-shadow(${px}px ${px}px #0000)`).join('')
    : '';
}
