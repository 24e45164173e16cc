import type { Handle } from '../../core/controller.js';
import type { RollController } from './roller.js';

/** What a ref to `<RolledImage>` holds. `element` is the frame. All are null until the component is mounted. */
export interface RolledImageHandle extends Handle<HTMLElement, RollController> {
  /** Its `roll()` rolls at once. */
  readonly roller: RollController | null;
  readonly image: HTMLImageElement | null;
}
