import { LimnerError } from '../core/errors.js';
import { crossOrigin } from '../core/picture/load-picture.js';
import { SCOPE } from '../pipeline/define-effect.js';

/** Whatever loading or painting has thrown, as an error to report. */
export function asArtError(cause: unknown): LimnerError {
  if (cause instanceof LimnerError) return cause;
  if ((cause as Error | undefined)?.name === 'SecurityError')
    return crossOrigin(SCOPE, 'the picture');
  return new LimnerError(SCOPE, 'PAINT_FAILED', `could not paint: ${String(cause)}`, { cause });
}
