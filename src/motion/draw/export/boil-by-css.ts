import { element } from '../../../svg/element-tree.js';
import { BOIL_CYCLE_MS, BOIL_FRAMES } from '../boil-timing.js';
import type { Plan } from '../plan.js';
import type { EditableElement } from './editable-element.js';

/**
 * Gives each path that boils a copy for each frame, and returns the CSS rules that show them in turn.
 * Not every browser can animate `d`, and SMIL would not heed reduced motion. Where nothing
 * animates, the first frame shows.
 */
export function boilByCss(boiling: Plan['boiling'], name: string): string[] {
  if (!boiling.size) return [];
  const classOf = (frame: number): string => `${name}-boil${frame}`;
  for (const [part, frames] of boiling) {
    const path = part as EditableElement;
    const attrs = Object.fromEntries(path.attrs);
    path.attrs.clear();
    path.become(
      'g',
      frames.map((d, frame) =>
        element('g', { class: classOf(frame), visibility: frame ? 'hidden' : undefined }, [
          element('path', { ...attrs, d }),
        ]),
      ),
    );
  }
  // Each has keyframes of its own. With one set and delays, rounding lets two frames show at once.
  const start = (frame: number): string => `${+((100 * frame) / BOIL_FRAMES).toFixed(3)}%`;
  return Array.from({ length: BOIL_FRAMES }, (_, frame) => {
    const turn = classOf(frame);
    const timing = `${BOIL_CYCLE_MS}ms step-end infinite`;
    const shown = `${start(frame)}{visibility:inherit}${start(frame + 1)}{visibility:hidden}`;
    return `@media (prefers-reduced-motion:no-preference){.${turn}{animation:${turn} ${timing}}}@keyframes ${turn}{${shown}}`;
  });
}
