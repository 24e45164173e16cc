import type { SvgBorderController } from './frame.js';

/** What a ref to `<SvgBorder>` holds. Both are null until the component is mounted. */
export interface SvgBorderHandle {
  /** Its `setOptions` animates a figure without a render. */
  readonly border: SvgBorderController | null;
  readonly element: HTMLElement | null;
}
