/** Where a shape is looked for round a click, in px, as a thin line is hard to hit. */
const OFFSETS = [0, 3, -3, 6, -6].flatMap((reach) => [
  [reach, 0],
  [0, reach],
]);

/** The artwork's own element for one that was hit. What a drawing adds follows the element that it stands for. */
function ownerOf(hit: Element, elements: Element[], root: Element): Element | null {
  let added = hit.closest('text, foreignObject') ?? hit;
  if (elements.includes(added)) return added;
  while (added.parentElement !== root && !elements.includes(added.parentElement as Element))
    added = added.parentElement as Element;
  return added.previousElementSibling;
}

/** The index, among an SVG's own `elements`, of the shape at or near a point of the window. */
export function placeAt(elements: Element[], x: number, y: number): number | undefined {
  const root = elements.at(0)?.parentElement;
  for (const [across, down] of OFFSETS) {
    const hit = document.elementFromPoint(x + across, y + down);
    if (!hit || hit === root || !root?.contains(hit)) continue;
    const place = elements.indexOf(ownerOf(hit, elements, root) as Element);
    if (place >= 0) return place;
  }
  return undefined;
}
