import type { EasingFunction } from '../../core/easing.js';
import { invalid } from '../../core/errors.js';
import { SCOPE, type Settings } from './options.js';
import { attachPen } from './pen.js';
import { applyPlan, type AppliedPlan, zoomOf } from './applied-plan.js';

/** Shows any progress of one SVG with one set of options. It knows nothing of time. */
export interface View {
  /** Measures, and returns the function that shows `progress`. In motion, a move too small to see is put off. */
  prepare(progress: number, isMoving?: boolean, withFills?: boolean): () => void;
  /** Has the next `prepare` work the drawing out again. */
  replan(): void;
  release(): void;
}

/** An element, or the first match for a selector, in `near` and then in its document or shadow root. */
export function findElement(
  name: string,
  given: Element | string,
  near: Element = document.documentElement,
): Element {
  let found: Element | null | undefined;
  try {
    found =
      typeof given === 'string'
        ? (near.querySelector(given) ?? (near.getRootNode() as Document).querySelector(given))
        : given;
  } catch {
    // Not a selector.
  }
  if (found?.nodeType === 1) return found;
  throw invalid(
    SCOPE,
    name,
    'an element, or a selector that matches one',
    given,
    name === 'pen' ? 'INVALID_OPTION' : 'INVALID_ARGUMENT',
  );
}

/** `target` itself if it is an `<svg>`, else the first within it. */
export function svgIn(target: Element): SVGSVGElement {
  const svg = target.localName === 'svg' ? target : target.querySelector('svg');
  if (svg) return svg as SVGSVGElement;
  throw invalid(
    SCOPE,
    'target',
    'an <svg>, or an element that holds one',
    target,
    'INVALID_ARGUMENT',
  );
}

export function createView(
  svg: SVGSVGElement,
  settings: Settings,
  penElement: Element | undefined,
  ease: EasingFunction,
): View {
  const pen = penElement && attachPen(penElement, svg);
  let applied: AppliedPlan | undefined;

  function restore(): void {
    applied?.restore();
    applied = undefined;
  }

  return {
    prepare(progress, isMoving = false, withFills = false) {
      // An SVG outside the page has no styles to read; it is set up when it is next shown.
      if (svg.isConnected) applied ??= applyPlan(svg, settings, penElement);
      const step = isMoving ? 1 / (zoomOf(svg) * devicePixelRatio) : 0;
      const movePen = pen?.follow(applied?.plan, progress, ease);
      return () => {
        if (progress === 1 && !applied?.lasts) restore();
        applied?.show(progress, ease, step, withFills);
        movePen?.();
      };
    },
    replan: restore,
    release() {
      restore();
      pen?.release();
    },
  };
}
