import type { Given } from '../../core/options.js';
import type { DrawingOptions } from './options.js';
import { Player } from './player.js';

/**
 * Makes an SVG in the page draw itself, as `new Drawing` does. It leaves the importer out of a
 * bundle, and so takes no `src`.
 */
export function draw(target: Element | string, options: Given<DrawingOptions> = {}): Player {
  return new Player(target, options);
}
