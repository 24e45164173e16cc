import { element, type ElementNode, imageRole } from '../../svg/element-tree.js';

/** The canvas that `letterArt` draws on. */
export function letterArtView(alt: string): ElementNode {
  return element('canvas', imageRole(alt));
}
