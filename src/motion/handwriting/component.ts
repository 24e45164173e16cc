import type { Handle } from '../../core/controller.js';
import type { Given } from '../../core/options.js';
import type { HandwritingController } from './handwrite.js';
import type { HandwritingOptions } from './options.js';

export const DEFAULT_TAG = 'span';

/** What a ref to `<Handwriting>` holds. */
export type HandwritingHandle = Handle<HTMLElement, HandwritingController>;

/** Text from a server is hidden until a controller has taken over, unless it starts complete. */
export function waitingStyle(
  { direction }: Given<HandwritingOptions>,
  isRunning: boolean,
): { visibility: 'hidden' } | undefined {
  return isRunning || direction === 'reverse' ? undefined : { visibility: 'hidden' };
}
