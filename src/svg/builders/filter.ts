import { type Attributes, element, type ElementNode } from '../element-tree.js';
import type { Box, Presentation, Units } from './attributes.js';

/** The picture that a primitive makes. Hand it to other primitives, as often as you like, or to `filter`. */
export interface FilterResult {
  /** Builds the primitive, given a way to learn what its inputs are called. */
  readonly build: (nameOf: (input: FilterInput) => string) => ElementNode;
}

export type FilterInput =
  | FilterResult
  | 'SourceGraphic'
  | 'SourceAlpha'
  | 'BackgroundImage'
  | 'BackgroundAlpha'
  | 'FillPaint'
  | 'StrokePaint';

export type FilterAttributes = Presentation &
  Box & { id: string; filterUnits?: Units; primitiveUnits?: Units };

/** Attributes as markup has them: a list of numbers is joined, and a result is replaced by its name. */
export function toAttributes(values: object, nameOf?: (input: FilterInput) => string): Attributes {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]: [string, unknown]) => [
      name,
      Array.isArray(value)
        ? value.flat().join(' ')
        : typeof value === 'object'
          ? nameOf?.(value as FilterResult)
          : (value as string | number | undefined)?.toString(),
    ]),
  );
}

/** A `<filter>` that shows `output`. Each primitive that it needs appears once, after its inputs. */
export function filter(attributes: FilterAttributes, output: FilterResult): ElementNode {
  const names = new Map<FilterResult, string>();
  const primitives: ElementNode[] = [];
  function nameOf(input: FilterInput): string {
    if (typeof input === 'string') return input;
    if (!names.has(input)) {
      const { tag, attrs, children } = input.build(nameOf);
      const result = `r${names.size}`;
      names.set(input, result);
      primitives.push(element(tag, { ...attrs, result }, children));
    }
    return names.get(input) as string;
  }
  nameOf(output);
  return element('filter', { ...attributes }, primitives);
}
