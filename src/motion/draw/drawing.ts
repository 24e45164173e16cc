import type { Given } from '../../core/options.js';
import { fetchSVG } from '../../svg/import/fetch-svg.js';
import { importMarkup } from '../../svg/import/import-markup.js';
import type { ImportWarning } from '../../svg/import/warnings.js';
import { toDOM } from '../../svg/to-dom.js';
import { type SourcedOptions, SourcePlayer } from './source-player.js';
import { findElement } from './view.js';

/** An SVG that draws itself. At progress 0 nothing is painted; at 1 it is the original. */
export class Drawing extends SourcePlayer {
  /** Puts outside markup into `container`, safely, and draws it. `destroy()` takes it out again. */
  static fromString(
    markup: string,
    container: Element | string,
    options: Given<Omit<SourcedOptions, 'src'>> = {},
  ): Drawing {
    const warnings: ImportWarning[] = [];
    const svg = toDOM(importMarkup(markup, undefined, (warning) => warnings.push(warning)));
    findElement('container', container).append(svg);
    let drawing: Drawing;
    try {
      drawing = new Drawing(svg, options);
    } catch (error) {
      svg.remove();
      throw error;
    }
    drawing.#imported = svg;
    for (const warning of warnings) options.onWarning?.(warning);
    return drawing;
  }

  #imported: Element | undefined;

  /**
   * `target` is a selector, an `<svg>`, or an element that holds one. With `src`, it is the element
   * that the SVG is put into.
   */
  constructor(target: Element | string, options: Given<SourcedOptions> = {}) {
    super(target, options, fetchSVG);
  }

  override destroy(): void {
    super.destroy();
    this.#imported?.remove();
  }
}
