import {
  isMotionReduced,
  type ReducedMotion,
  watchReducedMotion,
} from '../../../core/reduced-motion.js';
import { cancel, nextBeat, schedule } from '../../../core/timer.js';
import { watchVisibility } from '../../../core/visibility.js';
import { BOIL_FRAME_MS, boilFrameAt } from '../boil-timing.js';
import type { Plan } from '../plan.js';

export interface Boil {
  /** While nothing is drawn, nothing needs to move. */
  setBlank(isBlank: boolean): void;
  stop(): void;
}

/** Shows the frames of a page's paths in turn, while they can be seen and motion is welcome. */
export function startBoil(
  svg: Element,
  boiling: Plan['boiling'],
  reducedMotion: ReducedMotion | undefined,
): Boil {
  let isSeen = false;
  let isBlank = true;
  let shown = 0;

  /** It goes by the page's clock, so that all drawings share a repaint. */
  function step(): void {
    cancel(step);
    const isMoving = isSeen && !isBlank && !isMotionReduced(reducedMotion);
    if (isMoving) schedule(step, nextBeat(BOIL_FRAME_MS));
    const frame = isMoving ? boilFrameAt(performance.now()) : 0;
    if (frame === shown) return;
    shown = frame;
    for (const [path, frames] of boiling) (path as Element).setAttribute('d', frames[frame]);
  }

  const stopWatchingMotion = watchReducedMotion(step);
  const stopWatchingSight = watchVisibility(svg, (seen) => {
    isSeen = seen;
    step();
  });
  return {
    setBlank(next) {
      if (next === isBlank) return;
      isBlank = next;
      step();
    },
    stop() {
      cancel(step);
      stopWatchingMotion();
      stopWatchingSight();
    },
  };
}
