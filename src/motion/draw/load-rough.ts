import { LimnerError } from '../../core/errors.js';
import { SCOPE } from './options.js';
import type * as Rough from './rough/index.js';

let loaded: typeof Rough | undefined;

/** The code for `rough`, once it has come. */
export function loadedRough(): typeof Rough | undefined {
  return loaded;
}

/**
 * Loads the code for the `rough` option. `animateSVG` cannot wait, so it needs this first. A live
 * drawing calls it by itself.
 */
export async function loadRough(): Promise<void> {
  try {
    loaded ??= await import('./rough/index.js');
  } catch (cause) {
    throw new LimnerError(SCOPE, 'LOAD_FAILED', 'could not load the code for rough', { cause });
  }
}
