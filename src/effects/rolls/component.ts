import type { RollController } from './roller.js';

/** What a ref to `<RolledImage>` holds. Both are null until the component is mounted. */
export interface RolledImageHandle {
  /** Its `roll()` rolls at once. */
  readonly roller: RollController | null;
  readonly image: HTMLImageElement | null;
}
