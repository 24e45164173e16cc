import { element, type ElementNode, imageRole } from '../svg/element-tree.js';
import type { ArtController } from './art.js';

/** What the ref of `<Art>` holds. */
export interface ArtHandle {
  /** Null until the component is mounted. */
  readonly element: HTMLCanvasElement | null;
  /** For export, with `toBlob()`. Null until the component is mounted. */
  readonly controller: ArtController | null;
}

/** The canvas that `art` draws on. */
export function artView(alt: string): ElementNode {
  return element('canvas', imageRole(alt));
}
