import { importMarkup } from '../../svg/import/import-markup.js';
import { toDOM } from '../../svg/to-dom.js';
import type { DrawingOptions } from './options.js';
import { Player } from './player.js';
import { findElement } from './view.js';

/** An SVG that draws itself. At progress 0 nothing is painted; at 1 it is the original. */
export class Drawing extends Player {
  /** Puts outside markup into `container`, safely, and draws it. `destroy()` takes it out again. */
  static fromString(
    markup: string,
    container: Element | string,
    options: DrawingOptions = {},
  ): Drawing {
    const svg = toDOM(importMarkup(markup));
    findElement('container', container).append(svg);
    try {
      const drawing = new Drawing(svg, options);
      drawing.#imported = svg;
      return drawing;
    } catch (error) {
      svg.remove();
      throw error;
    }
  }

  #imported: Element | undefined;

  override destroy(): void {
    super.destroy();
    this.#imported?.remove();
  }
}
