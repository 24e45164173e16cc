import type { EasingFunction } from '../../core/easing.js';
import { pointAlong } from '../../svg/geometry/curve.js';
import { type Point, transformPoint } from '../../svg/geometry/matrix.js';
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

/** The same on the screen. */
export function findTip(
  svg: SVGSVGElement,
  plan: Plan,
  progress: number,
  ease: EasingFunction,
): DOMPoint | undefined {
  const tip = tipAt(plan, progress, ease);
  return tip && DOMPoint.fromPoint(tip).matrixTransform(svg.getScreenCTM() ?? undefined);
}
