import { type AnimateOptions, Drawing } from 'limner/draw';
import { type ReactElement, useCallback } from 'react';
import { artworks } from './samples.js';

/** Far enough for the figure to be known, and early enough for the orders to differ. */
const MOMENT = 0.55;

/** A sample, stopped part of the way through a preset. */
export function Still({ preset }: { preset: AnimateOptions }): ReactElement {
  const putUp = useCallback(
    (paper: HTMLDivElement) => {
      const drawing = Drawing.fromString(artworks[1].source as string, paper, {
        ...preset,
        seed: 1,
        boil: false,
        reducedMotion: 'never',
      });
      drawing.pause().seek(MOMENT);
      return () => {
        drawing.destroy();
        paper.replaceChildren();
      };
    },
    [preset],
  );
  return <div className="paper" ref={putUp} />;
}
