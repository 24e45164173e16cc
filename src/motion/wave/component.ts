import type { Handle } from '../../core/controller.js';
import type { Wave } from './wave.js';

/** What a ref to `<WaveOverlay>` holds. */
export interface WaveOverlayHandle extends Handle<SVGSVGElement, Wave> {
  /** For `transition(fn)` and the other methods. Null until the component is mounted. */
  readonly wave: Wave | null;
}
