import type { EasingFunction } from '../../core/easing.js';
import { invalid } from '../../core/errors.js';
import { findElement as findInScope } from '../find-element.js';
import { attachPen } from '../pen.js';
import type { View } from '../playback.js';
import { loadedRough, loadRough } from './load-rough.js';
import { SCOPE, type Settings } from './options.js';
import { findTip } from './tip.js';
import { applyPlan, type AppliedPlan, zoomOf } from './applied-plan.js';

export function findElement(name: string, given: Element | string): Element {
  return findInScope(SCOPE, name, given);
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
  const isShape = penElement instanceof SVGElement && penElement.localName !== 'svg';
  const pen = penElement && attachPen(penElement, isShape ? svg : svg.parentNode);
  let applied: AppliedPlan | undefined;

  function restore(): void {
    applied?.restore();
    applied = undefined;
  }

  function replan(): void {
    view.loading = undefined;
    restore();
  }

  const view: View = {
    // If the code does not come, the drawing goes on with the artwork's own lines.
    loading:
      settings.rough && !loadedRough() ? loadRough().catch(reportError).then(replan) : undefined,
    prepare(progress, isMoving = false, withFills = false) {
      // An SVG outside the page has no styles to read; it is set up when it is next shown.
      if (svg.isConnected) applied ??= applyPlan(svg, settings, penElement);
      const step = isMoving ? 1 / (zoomOf(svg) * devicePixelRatio) : 0;
      const movePen = pen?.moveTo(applied && findTip(svg, applied.plan, progress, ease));
      return () => {
        if (progress === 1 && !applied?.lasts) restore();
        applied?.show(progress, ease, step, withFills);
        movePen?.();
      };
    },
    release() {
      restore();
      pen?.release();
    },
  };
  return view;
}
