import type { ElementNode } from '../../../svg/element-tree.js';
import { checkLimit, MAX_SIZE } from '../../../svg/import/limits.js';

const MAX_STEPS = 2e7;
const MAX_PATH_DATA = 3e6;
/** Each gets an element and keyframes of its own. */
const MAX_PARTS = 100_000;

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

export function createBudget(): Budget {
  let [steps, characters, pathData, parts] = [0, 0, 0, 0];

  function admit(node: ElementNode | string): void {
    const isText = typeof node === 'string';
    for (const value of isText ? [node] : Object.values(node.attrs))
      checkLimit((characters += `${value}`.length), 2 * MAX_SIZE, 'characters in an export');
    if (isText) return;
    const data = `${node.attrs.d ?? node.attrs.points ?? ''}`;
    checkLimit((pathData += data.length), MAX_PATH_DATA, 'characters of path data in an export');
    const subpaths = data.match(/m|z(?=\s*[^\sm])/gi)?.length ?? 1;
    checkLimit((parts += subpaths), MAX_PARTS, 'elements and subpaths in an export');
    node.children.forEach(admit);
  }

  return {
    step: (count = 1) => checkLimit((steps += count), MAX_STEPS, 'steps of working out styles'),
    admit,
  };
}
