import type { EasingFunction } from '../../core/easing.js';
import { toDOM } from '../../svg/to-dom.js';
import { overrideInlineStyle, type StyleOverride } from '../inline-style.js';
import { loadedRough } from './load-rough.js';
import type { Settings } from './options.js';
import { type PageStyles, readPageStyles } from './page-styles.js';
import { type Plan, planDrawing } from './plan.js';
import { type Part, type Style, type SvgDocument, valuesOf } from './svg-document.js';
import { FOR_GOOD, isOver, moved, shareOf, valueOf } from './track.js';

/** A plan at work on an SVG in a page. */
export interface AppliedPlan {
  readonly plan: Plan;
  /** Whether the finished drawing differs from the original, so that the plan must stay. */
  readonly lasts: boolean;
  /** Shows `progress`. A line that has moved by less than `step` units of the viewBox is left as it is. */
  show(progress: number, ease: EasingFunction, step: number, withFills: boolean): void;
  /** Leaves the SVG as it was. */
  restore(): void;
}

/** Marks what we add to an SVG, so that a copy of the markup can be rid of it. */
export const ADDED_ATTRIBUTE = 'data-limner-added';

/** Opacities move in steps that the eye cannot tell apart. */
const OPACITY_STEP = 1 / 128;
/** Stands for "over" among the shares that tracks have moved. */
const OVER = Infinity;

/** What is added can change which elements a rule such as `:last-child` picks. These keep their values. */
const PINNED = ['fill', 'stroke', 'stroke-width', 'opacity', 'display'];

let appliedCount = 0;

/** Screen px to one unit of the viewBox. */
export function zoomOf(svg: SVGSVGElement): number {
  const matrix = svg.getScreenCTM();
  return (matrix && Math.hypot(matrix.a, matrix.b)) || 1;
}

function computedStyleOf(part: Part): Style {
  const computed = getComputedStyle(part as Element);
  return (property) => computed.getPropertyValue(property);
}

/** The values that elements had before the stand-ins came, where they have others now. */
function shiftedValues(styles: PageStyles, elements: Iterable<Element>): [Part, string, string][] {
  return [...elements].flatMap((part) => {
    const [before, now] = [styles.styleOf(part), computedStyleOf(part)];
    return PINNED.filter((property) => before(property) !== now(property)).map(
      (property): [Part, string, string] => [part, property, before(property)],
    );
  });
}

export function applyPlan(
  svg: SVGSVGElement,
  look: Settings,
  pen: Element | undefined,
): AppliedPlan {
  const added = new Set<Part>();
  const overrides = new Map<Part, StyleOverride>();
  const styles = readPageStyles(svg);
  let atRisk: Element[] = [];
  const artwork: SvgDocument = {
    ...styles,
    root: svg,
    isLive: true,
    hasInstances: !!svg.querySelector('use,switch'),
    name: `limner-drawing${++appliedCount}`,
    language: navigator.language,
    ownStyleOf: computedStyleOf,
    byId: (id) => (svg.getRootNode() as Document).getElementById(id),
    add(node, place, anchor) {
      if (!added.size) {
        atRisk = styles.singledOut();
        for (const part of atRisk) valuesOf(styles.styleOf(part), PINNED);
      }
      const built = toDOM(node);
      built.setAttribute(ADDED_ATTRIBUTE, '');
      (anchor as Element)[place](built);
      added.add(built);
      return built;
    },
    zoom: () => zoomOf(svg),
  };

  function overrideOf(part: Part): StyleOverride {
    let override = overrides.get(part);
    if (override) return override;
    const mayTransition = added.has(part) || styles.mayTransition(part);
    overrides.set(part, (override = overrideInlineStyle(part as SVGElement, mayTransition)));
    return override;
  }

  function restore(): void {
    for (const part of added) (part as Element).remove();
    for (const override of overrides.values()) override.end();
  }

  // In a hidden SVG every shape is hidden, and we could not tell which are meant to be.
  const madeVisible =
    getComputedStyle(svg).visibility === 'visible' ? undefined : overrideInlineStyle(svg);
  madeVisible?.set('visibility', 'visible');
  let plan: Plan;
  try {
    plan = planDrawing(artwork, look, pen);
    const nowAtRisk = added.size ? styles.singledOut().filter((part) => !added.has(part)) : [];
    for (const [part, property, value] of shiftedValues(styles, new Set([...atRisk, ...nowAtRisk])))
      overrideOf(part).pin(property, value);
  } catch (error) {
    restore();
    throw error;
  } finally {
    madeVisible?.end();
  }

  const { tracks } = plan;
  const targets: StyleOverride[] = [];
  const shown: number[] = [];
  let waiting = plan.deferred;
  for (const { part } of waiting) overrideOf(part).set('stroke-opacity', '0');

  /** Takes up the tracks of the lines whose turn has come. */
  function catchUp(progress: number): void {
    waiting = waiting.filter((line) => {
      if (progress <= line.start && progress < 1) return true;
      overrideOf(line.part).set('stroke-opacity', undefined);
      line.begin();
      return false;
    });
    while (targets.length < tracks.length) {
      targets.push(overrideOf(tracks[targets.length].part));
      shown.push(NaN);
    }
  }

  const boil = plan.boiling.size
    ? loadedRough()?.startBoil(svg, plan.boiling, look.reducedMotion)
    : undefined;

  return {
    plan,
    lasts: tracks.some(({ span, stays }) => stays || span === FOR_GOOD),
    show(progress, ease, step, withFills) {
      catchUp(progress);
      boil?.setBlank(progress === 0);
      tracks.forEach((track, index) => {
        const { property, span, from, to, scale } = track;
        const hasEnded =
          isOver(track, progress) ||
          (withFills && property === 'fill-opacity' && span !== FOR_GOOD);
        let share = OVER;
        if (!hasEnded) share = to === undefined ? 0 : moved(track, shareOf(progress, span), ease);
        if (share === shown[index]) return;
        // Most of a frame's cost is in the browser, for each shape that changed.
        const change = Math.abs(share - shown[index]);
        const isTooSmall = scale
          ? change * Math.abs((to as number) - +from) * scale < step
          : change < OPACITY_STEP;
        const isMidway = share % 1 !== 0;
        if (step && isMidway && isTooSmall) return;
        shown[index] = share;
        targets[index].set(property, hasEnded ? undefined : valueOf(track, share));
      });
    },
    restore() {
      boil?.stop();
      restore();
    },
  };
}
