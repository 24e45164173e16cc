import { clamp } from '../../core/clamp.js';
import type { MeterOptions } from './options.js';

export interface Measure {
  min: number;
  max: number;
  value: number;
  /** From 0 to 100, in hundredths. It is 100 only when the value has reached `max`. */
  percent: number;
}

/** Where a value lies in its range. Without a value or a usable range, there is nothing to tell. */
export function measure(options: MeterOptions): Measure | undefined {
  const [min, max] = [options.min ?? 0, options.max ?? 100];
  const value = clamp(options.value ?? options.current ?? NaN, min, max);
  const span = max - min;
  if (options.indeterminate || Number.isNaN(value) || !(span > 0 && span < Infinity))
    return undefined;
  const percent = value < max ? Math.min(99.99, +(((value - min) / span) * 100).toFixed(2)) : 100;
  return { min, max, value, percent };
}
