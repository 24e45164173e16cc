import type { Viewport } from './shapes.js';
import { numbersIn, toPixels } from './units.js';

/** What browsers give an SVG that states no size. */
export const DEFAULT_SIZE = [300, 150];

/** The size in px that a root's attributes give an SVG. A side that is missing follows the `viewBox`. */
export function exactSvgSize(attribute: (name: string) => string | undefined): Viewport {
  const box = numbersIn(attribute('viewBox')).slice(2, 4);
  const [across, down] = box[0] > 0 && box[1] > 0 ? box : DEFAULT_SIZE;
  const [width, height] = ['width', 'height'].map((side) => Math.max(0, toPixels(attribute(side))));
  return {
    width: width || (height * across) / down || across,
    height: height || (width * down) / across || down,
  };
}
