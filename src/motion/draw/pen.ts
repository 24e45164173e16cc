import type { EasingFunction } from '../../core/easing.js';
import { pointAlong } from '../../svg/geometry/curve.js';
import { type Point, transformPoint } from '../../svg/geometry/matrix.js';
import { overrideInlineStyle } from '../inline-style.js';
import type { Plan } from './plan.js';
import { shareOf } from './track.js';

/** The tip of the line that started last among those being drawn, in the units of the viewBox. */
function tipAt({ strokes }: Plan, progress: number, ease: EasingFunction): Point | undefined {
  let latest: Plan['strokes'][number] | undefined;
  for (const entry of strokes) {
    const [start, end] = entry[1];
    if (progress > start && progress <= end && progress < 1 && start >= (latest?.[1][0] ?? 0))
      latest = entry;
  }
  if (!latest) return undefined;
  const [{ pieces, shape, range }, span] = latest;
  const eased = (shape.directions.ease ?? ease)(shareOf(progress, span));
  const drawn = range ? range(eased)[1] : eased;
  const [line, stretch] = pieces.findLast(([, [start]]) => drawn > start) ?? pieces[0];
  return transformPoint(
    shape.matrix,
    pointAlong(line.curves, line.length * shareOf(drawn, stretch)),
  );
}

export interface Pen {
  /** Measures, and returns the function that moves the pen. Without a plan, it hides. */
  follow(plan: Plan | undefined, progress: number, ease: EasingFunction): () => void;
  release(): void;
}

/** A shape within an SVG is held by its origin, and any other element by its centre. */
export function attachPen(pen: Element, svg: SVGSVGElement): Pen {
  const isLoose = !pen.isConnected;
  if (isLoose)
    (pen instanceof SVGElement && pen.localName !== 'svg' ? svg : svg.parentNode)?.append(pen);
  const override = overrideInlineStyle(pen as SVGElement);
  let shift: Point = { x: 0, y: 0 };

  function shiftTo(onScreen: DOMPoint): Point {
    if ((pen as Partial<SVGElement>).ownerSVGElement) {
      return onScreen.matrixTransform(
        (pen.parentNode as SVGGraphicsElement).getScreenCTM()?.inverse(),
      );
    }
    const { x, y, width, height } = pen.getBoundingClientRect();
    return { x: shift.x + onScreen.x - x - width / 2, y: shift.y + onScreen.y - y - height / 2 };
  }

  return {
    follow(plan, progress, ease) {
      const tip = plan && tipAt(plan, progress, ease);
      const next =
        tip && shiftTo(DOMPoint.fromPoint(tip).matrixTransform(svg.getScreenCTM() ?? undefined));
      return () => {
        override.set('opacity', next ? undefined : '0');
        if (!next) return;
        shift = next;
        override.set('translate', `${next.x}px ${next.y}px`);
      };
    },
    release() {
      override.end();
      if (isLoose) pen.remove();
    },
  };
}
