import type { Context2D } from '../core/canvas.js';
import { parseColor, type Rgba } from '../core/color.js';
import { invalid } from '../core/errors.js';
import { SCOPE } from './define-effect.js';

/** Reads any CSS colour, or throws an error that blames the option `name`. */
export function readColor(context: Context2D, text: string, name: string): Rgba {
  const color = parseColor(context, text);
  if (color === undefined) throw invalid(SCOPE, name, 'a CSS colour', text);
  return color;
}
