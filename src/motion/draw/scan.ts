import { invalid, LimnerError } from '../../core/errors.js';
import { Drawing } from './drawing.js';
import { type DrawingOptions, SCOPE } from './options.js';
import { drawings, STATE_ATTRIBUTE } from './player.js';
import type { SourcedOptions } from './source-player.js';
import { findElement, svgIn } from './view.js';

const MARKS = ['data-limner-draw', 'data-animpath'];

function hasDrawing(svg: Element | null): boolean {
  return !!svg && drawings.has(svg);
}

function optionsOf(element: Element): SourcedOptions {
  const name = MARKS.map((mark) => `${mark}-options`).find((attribute) =>
    element.hasAttribute(attribute),
  );
  const text = (name && element.getAttribute(name)?.trim()) || '{}';
  try {
    return JSON.parse(text) as SourcedOptions;
  } catch {
    throw invalid(SCOPE, name as string, 'JSON', text);
  }
}

/** What `scan` does, with whatever `start` makes of an element and its options. */
export function startMarked<Started>(
  container: ParentNode | string,
  start: (element: Element, options: DrawingOptions) => Started,
): Started[] {
  const within = typeof container === 'string' ? findElement('container', container) : container;
  const selector = MARKS.map((mark) => `[${mark}]`).join();
  const marked = [
    ...((within as Partial<Element>).matches?.(selector) ? [within as Element] : []),
    ...within.querySelectorAll(selector),
  ];

  return marked.flatMap((element) => {
    try {
      if ([element, element.querySelector('svg'), element.lastElementChild].some(hasDrawing))
        return [];
      const options = optionsOf(element);
      // One that loads its SVG has none yet.
      if (!options?.src) svgIn(element);
      return [start(element, options)];
    } catch (error) {
      if (!(error instanceof LimnerError)) throw error;
      // CSS that hides the element until it has a state must now let it show.
      element.setAttribute(STATE_ATTRIBUTE, 'error');
      reportError(error);
      return [];
    }
  });
}

/**
 * Starts each `[data-limner-draw]` or `[data-animpath]` element that has no drawing yet, `container`
 * included, and returns the new drawings. A mistake in one is reported, and the others still start.
 */
export function scan(container: ParentNode | string = document): Drawing[] {
  return startMarked(container, (element, options) => new Drawing(element, options));
}
