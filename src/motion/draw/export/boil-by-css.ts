import { element } from '../../../svg/element-tree.js';
import { BOIL_CYCLE_MS, BOIL_FRAME_MS, BOIL_FRAMES } from '../boil-timing.js';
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
  const turns = Array.from({ length: BOIL_FRAMES }, (_, frame) => {
    const delay = frame * BOIL_FRAME_MS - BOIL_CYCLE_MS;
    return `.${classOf(frame)}{animation:${name}-boil ${BOIL_CYCLE_MS}ms step-end ${delay}ms infinite}`;
  });
  const shown = (100 / BOIL_FRAMES).toFixed(6);
  return [
    `@media (prefers-reduced-motion:no-preference){${turns.join('')}}`,
    `@keyframes ${name}-boil{0%{visibility:inherit}${shown}%,to{visibility:hidden}}`,
  ];
}
