import type { EasingFunction } from '../../core/easing.js';
import { toDOM } from '../../svg/to-dom.js';
import { borrowStyle, type StyleLoan } from './inline-style.js';
import type { Look } from './options.js';
import { type Plan, planDrawing } from './plan.js';
import { type Part, type Sheet, valuesOf } from './sheet.js';
import { FOR_GOOD, moved, shareOf, type Track } from './track.js';

/** A plan at work on an SVG in a page. */
export interface Stage {
  readonly plan: Plan;
  /** Whether the finished drawing differs from the original, so that the stage must stay. */
  readonly lasts: boolean;
  /** Shows `progress`. A line that has moved by less than `step` units of the viewBox is left as it is. */
  show(progress: number, ease: EasingFunction, step: number, withFills: boolean): void;
  /** Leaves the SVG as it was. */
  strike(): void;
}

/** Opacities move in steps that the eye cannot tell apart. */
const OPACITY_STEP = 1 / 128;
/** Stands for "over" among the shares that tracks have moved. */
const OVER = 2;

const PINNED = ['fill', 'stroke', 'stroke-width'];

let stages = 0;

/** Screen px to one unit of the viewBox. */
export function zoomOf(svg: SVGSVGElement): number {
  const matrix = svg.getScreenCTM();
  return (matrix && Math.hypot(matrix.a, matrix.b)) || 1;
}

export function setStage(svg: SVGSVGElement, look: Look, pen: Element | undefined): Stage {
  const added: Element[] = [];
  const loans = new Map<Part, StyleLoan>();
  const paints = new Map<Part, Record<string, string>>();
  const sheet: Sheet = {
    root: svg,
    hasUses: !!svg.querySelector('use'),
    name: `limner-drawing${++stages}`,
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
      look.renderMode === 'outline' || sheet.hasUses ? '*' : ':last-child',
    );
    for (const part of atRisk) paints.set(part, valuesOf(sheet.styleOf(part), PINNED));
  }

  // In a hidden SVG every shape is hidden, and we could not tell which are meant to be.
  const unveiled = getComputedStyle(svg).visibility === 'visible' ? undefined : borrowStyle(svg);
  unveiled?.set('visibility', 'visible');
  const plan = planDrawing(sheet, look, pen);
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
  unveiled?.end();

  const tracks = [...pins, ...plan.tracks];
  const styles = tracks.map(({ part }) => {
    if (!loans.has(part)) loans.set(part, borrowStyle(part as SVGElement));
    return loans.get(part) as StyleLoan;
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
        const share = isOver
          ? OVER
          : to === undefined
            ? 0
            : moved(track, shareOf(progress, span), ease);
        if (share === shown[index]) return;
        // Most of a frame's cost is in the browser, for each shape that changed.
        const change = Math.abs(share - shown[index]);
        if (step && share % 1 && (scale ? change * +from * scale < step : change < OPACITY_STEP))
          return;
        shown[index] = share;
        styles[index].set(
          property,
          isOver ? undefined : `${to === undefined ? from : +from + (to - +from) * share}`,
        );
      });
    },
    strike() {
      for (const element of added) element.remove();
      for (const loan of loans.values()) loan.end();
    },
  };
}
