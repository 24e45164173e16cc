import {
  type CSSProperties,
  type ElementType,
  type RefObject,
  useEffect,
  useId,
  useState,
  version,
} from 'react';

export function isElement(value: unknown): value is HTMLElement {
  return (value as Partial<Node> | null)?.nodeType === 1;
}

/** React 18 warns of a ref on a plain function component. */
export function takesRef(as: ElementType): boolean {
  const isClass = !!(as as { prototype?: { isReactComponent?: object } }).prototype
    ?.isReactComponent;
  return typeof as !== 'function' || isClass || !version.startsWith('18.');
}

/**
 * Finds the element of a component whose ref is no element, by a custom property in its `style`.
 * One whose ref is an element gets no `style`, which might replace its own.
 */
export function useStyledElement(
  as: ElementType,
  ref: RefObject<unknown>,
): [element: HTMLElement | null, mark: CSSProperties | undefined] {
  const property = `--limner-${useId().replace(/\W/g, '')}-target`;
  const [found, setFound] = useState<{ as: ElementType; element: HTMLElement | null }>();
  const isMarked = found?.as === as;

  // After every render, as the component may show its element late or replace it.
  // eslint-disable-next-line react-hooks/exhaustive-deps
  useEffect(() => {
    if (!isMarked && isElement(ref.current)) return;
    const element = document.querySelector<HTMLElement>(`[style*="${property}"]`);
    // eslint-disable-next-line react-hooks/set-state-in-effect -- only the DOM can say which element it is
    if (!isMarked || element !== found.element) setFound({ as, element });
  });

  return isMarked ? [found.element, { [property]: 1 }] : [null, undefined];
}
