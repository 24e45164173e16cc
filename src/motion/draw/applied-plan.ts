import type { EasingFunction } from '../../core/easing.js';
import { toDOM } from '../../svg/to-dom.js';
import { overrideInlineStyle, type StyleOverride } from './inline-style.js';
import type { Look } from './options.js';
import { type Plan, planDrawing } from './plan.js';
import { type Part, type SvgDocument, valuesOf } from './svg-document.js';
import { FOR_GOOD, moved, shareOf, type Track } from './track.js';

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

/** Opacities move in steps that the eye cannot tell apart. */
const OPACITY_STEP = 1 / 128;
/** Stands for "over" among the shares that tracks have moved. */
const OVER = 2;

const PINNED = ['fill', 'stroke', 'stroke-width'];

let appliedCount = 0;

/** Screen px to one unit of the viewBox. */
export function zoomOf(svg: SVGSVGElement): number {
  const matrix = svg.getScreenCTM();
  return (matrix && Math.hypot(matrix.a, matrix.b)) || 1;
}

export function applyPlan(svg: SVGSVGElement, look: Look, pen: Element | undefined): AppliedPlan {
  const added: Element[] = [];
  const overrides = new Map<Part, StyleOverride>();
  const paints = new Map<Part, Record<string, string>>();
  const artwork: SvgDocument = {
    root: svg,
    hasUses: !!svg.querySelector('use'),
    name: `limner-drawing${++appliedCount}`,
    styleOf(part) {
      const computed = getComputedStyle(part as Element);
      const kept = paints.get(part);
      return (property) => kept?.[property] ?? computed.getPropertyValue(property);
    },
    byId: (id) => (svg.getRootNode() as Document).getElementById(id),
    add(node, place, anchor) {
      if (!added.length) notePaints();
      const built = toDOM(node);
      (anchor as Element)[place](built);
      added.push(built);
      return built;
    },
    zoom: () => zoomOf(svg),
  };

  /** What is added can change which elements a rule such as `:last-child` paints. Those are pinned. */
  function notePaints(): void {
    const atRisk = svg.querySelectorAll(
      look.renderMode === 'outline' || artwork.hasUses ? '*' : ':last-child',
    );
    for (const part of atRisk) paints.set(part, valuesOf(artwork.styleOf(part), PINNED));
  }

  // In a hidden SVG every shape is hidden, and we could not tell which are meant to be.
  const madeVisible =
    getComputedStyle(svg).visibility === 'visible' ? undefined : overrideInlineStyle(svg);
  madeVisible?.set('visibility', 'visible');
  const plan = planDrawing(artwork, look, pen);
  const pins = [...paints].flatMap(([part, paint]) => {
    const computed = getComputedStyle(part as Element);
    const changed = PINNED.filter(
      (property) => computed.getPropertyValue(property) !== paint[property],
    );
    return changed.map((property): Track => ({
      part,
      property,
      span: FOR_GOOD,
      from: paint[property],
    }));
  });
  madeVisible?.end();

  const tracks = [...pins, ...plan.tracks];
  const styles = tracks.map(({ part }) => {
    if (!overrides.has(part)) overrides.set(part, overrideInlineStyle(part as SVGElement));
    return overrides.get(part) as StyleOverride;
  });
  const shown = new Float64Array(tracks.length).fill(NaN);

  return {
    plan,
    lasts: plan.tracks.some(({ span }) => span === FOR_GOOD),
    show(progress, ease, step, withFills) {
      tracks.forEach((track, index) => {
        const { property, span, from, to, scale } = track;
        const isOver =
          (progress > 0 && progress >= span[1]) ||
          (withFills && property === 'fill-opacity' && span !== FOR_GOOD);
        const isHeld = to === undefined;
        let share = OVER;
        if (!isOver) share = isHeld ? 0 : moved(track, shareOf(progress, span), ease);
        if (share === shown[index]) return;
        // Most of a frame's cost is in the browser, for each shape that changed.
        const change = Math.abs(share - shown[index]);
        const isTooSmall = scale ? change * Number(from) * scale < step : change < OPACITY_STEP;
        const isMidway = share % 1 !== 0;
        if (step && isMidway && isTooSmall) return;
        shown[index] = share;
        const value = isHeld ? from : Number(from) + (to - Number(from)) * share;
        styles[index].set(property, isOver ? undefined : `${value}`);
      });
    },
    restore() {
      for (const element of added) element.remove();
      for (const override of overrides.values()) override.end();
    },
  };
}
