import { BOIL_FRAMES } from '../boil-timing.js';
import type { Look } from '../options.js';
import type { SvgDocument } from '../svg-document.js';
import type { Color } from './color.js';
import type { Figure, SketchSpace } from './figure.js';
import { createHand, type Hand } from './hand.js';

/** What all the shapes of one sketch share. */
export interface Sketcher {
  artwork: SvgDocument;
  look: Look;
  space: SketchSpace;
  paper: Color;
  /** A hand for each frame of one job on a figure. There is one frame unless the lines boil. */
  hands(figure: Figure, job: string): Hand[];
  /** Takes a path's data in each frame, and returns the first. */
  noteFrames(frames: string[]): string;
  /** The frames of a path that boils, by the first. */
  framesOf: (data: string) => string[] | undefined;
}

export function createSketcher(
  basis: Pick<Sketcher, 'artwork' | 'look' | 'space' | 'paper'>,
): Sketcher {
  const { seed, boil } = basis.look;
  const known = new Map<string, string[]>();
  return {
    ...basis,
    hands: ({ index }, job) =>
      Array.from({ length: boil ? BOIL_FRAMES : 1 }, (_, frame) =>
        createHand(seed, `${index}:${job}:${frame}`),
      ),
    noteFrames(frames) {
      if (frames.some((data) => data !== frames[0])) known.set(frames[0], frames);
      return frames[0];
    },
    framesOf: (data) => known.get(data),
  };
}
