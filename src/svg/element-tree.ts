/** Attribute values by their names in markup. `undefined` leaves an attribute out. */
export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** Markup as data, written once and converted for each host. A string child is always text. */
export interface ElementNode {
  readonly tag: string;
  readonly attrs: Attributes;
  readonly children: readonly (ElementNode | string)[];
}

export function element(
  tag: string,
  attrs: Attributes = {},
  children: ElementNode['children'] = [],
): ElementNode {
  return { tag, attrs, children };
}

/** The attributes of a picture: labelled by `alt`, or hidden as decoration when that is empty. */
export function imageRole(alt: string | undefined): Attributes {
  return alt ? { role: 'img', 'aria-label': alt } : { 'aria-hidden': 'true' };
}
