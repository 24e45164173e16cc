import type { ElementNode } from '../../../svg/element-tree.js';
import { NUMBER } from '../../../svg/geometry/units.js';
import { checkLimit, MAX_SIZE } from '../../../svg/import/limits.js';

const MAX_STEPS = 2e7;
const MAX_PATH_NUMBERS = 500_000;
/** Each gets an element and keyframes of its own. */
const MAX_PARTS = 100_000;
/** A move starts a subpath, and so does any other command after a close. */
const SUBPATH = /m|z(?=\s*[^\sm])/gi;

/**
 * Keeps an export prompt and small. The importer bounds what a file holds, but not how its parts
 * multiply: rules by elements, a long inherited value by subpaths, a path by its instances.
 */
export interface Budget {
  /** Counts work on styles. */
  step: (count?: number) => void;
  /** Counts a tree that is to be measured and written, before that is done. */
  admit: (node: ElementNode) => void;
}

/** Stops once it is past `most`. */
function countMatches(text: string, pattern: RegExp, most: number): number {
  const matches = text.matchAll(pattern);
  let count = 0;
  while (count <= most && !matches.next().done) count++;
  return count;
}

export function createBudget(): Budget {
  let [steps, characters, numbers, parts] = [0, 0, 0, 0];

  function admit(node: ElementNode | string): void {
    const isText = typeof node === 'string';
    for (const value of isText ? [node] : Object.values(node.attrs))
      checkLimit((characters += `${value}`.length), 2 * MAX_SIZE, 'characters in an export');
    if (isText) return;
    const data = `${node.attrs.d ?? node.attrs.points ?? ''}`;
    numbers += countMatches(data, NUMBER, MAX_PATH_NUMBERS);
    checkLimit(numbers, MAX_PATH_NUMBERS, 'numbers of path data in an export');
    parts += countMatches(data, SUBPATH, MAX_PARTS) || 1;
    checkLimit(parts, MAX_PARTS, 'elements and subpaths in an export');
    node.children.forEach(admit);
  }

  return {
    step: (count = 1) => checkLimit((steps += count), MAX_STEPS, 'steps of working out styles'),
    admit,
  };
}
