import type { PaintContext } from '../../pipeline/effect.js';
import type { Frame } from '../../pipeline/frame.js';
import { followScene } from '../scene.js';
import { findLevels, type Levels } from './levels.js';

/** The share of the way to a new scene's levels that each frame goes. */
const GLIDE = 0.12;

/** The levels for a frame of a film. They hold while the scene does, glide as it drifts, and jump at a cut. */
export function filmLevels(frame: Frame, context: PaintContext<unknown>): Levels {
  const { number, isCut } = followScene(frame, context);
  const wanted = context.keep('wanted levels', number, () => findLevels(frame));
  const shown = context.keep('shown levels', 0, () => ({ ...wanted }));
  for (const name of ['gain', 'offset', 'power'] as const)
    shown[name] += (wanted[name] - shown[name]) * (isCut ? 1 : GLIDE);
  return shown;
}
