import type { Point } from '../svg/geometry/matrix.js';
import { overrideInlineStyle } from './inline-style.js';

export interface Pen {
  /** Measures, and returns the function that moves the pen to a point on the screen. Without one, it hides. */
  moveTo(tip: DOMPoint | undefined): () => void;
  release(): void;
}

/** A shape within an SVG is held by its origin, and any other element by its centre. One that is not in the page goes into `home`. */
export function attachPen(pen: Element, home: ParentNode | null): Pen {
  const isLoose = !pen.isConnected;
  if (isLoose) home?.append(pen);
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
    moveTo(tip) {
      const next = tip && shiftTo(tip);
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
