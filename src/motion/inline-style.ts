/** Lets us set an element's inline styles, and give back exactly what it had. */
export interface StyleOverride {
  /** `undefined` gives the property back. */
  set(property: string, value: string | undefined): void;
  /** Sets a property, and makes that the value which `set` gives back. */
  pin(property: string, value: string): void;
  /** Gives every property back, and keeps what others have set since. */
  end(): void;
}

type Declaration = readonly [value: string, priority: string];

const UNSET: Declaration = ['', ''];

/**
 * Unlike the effects' `overrideStyle`, which sets styles once and yields to the page, this is written
 * to at each frame on thousands of shapes, and must beat the artwork's own `!important` rules.
 */
export function overrideInlineStyle(
  element: Element & ElementCSSInlineStyle,
  mayTransition = true,
): StyleOverride {
  const { style } = element;
  const attribute = element.getAttribute('style');
  const before = attribute && style.cssText;
  const own: Record<string, Declaration> = {};

  let pinned: Partial<Record<string, string>> | undefined;

  function set(property: string, value = pinned?.[property]): void {
    own[property] ??= attribute
      ? [style.getPropertyValue(property), style.getPropertyPriority(property)]
      : UNSET;
    if (value === undefined) style.setProperty(property, ...own[property]);
    else style.setProperty(property, value, 'important');
  }

  // A transition of the page's would trail behind each change.
  if (mayTransition) set('transition-property', 'none');
  return {
    set,
    pin(property, value) {
      pinned = { ...pinned, [property]: value };
      set(property);
    },
    end() {
      pinned = undefined;
      for (const property in own) set(property);
      // Chromium writes the attribute when it is read; removed before that, it comes back empty.
      const now = element.getAttribute('style');
      if (attribute === null && !now) element.removeAttribute('style');
      else if (attribute && now !== attribute && style.cssText === before)
        element.setAttribute('style', attribute);
    },
  };
}
