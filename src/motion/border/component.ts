import type { Handle } from '../../core/controller.js';
import type { SvgBorderController } from './frame.js';

/** What a ref to `<SvgBorder>` holds. All are null until the component is mounted. */
export interface SvgBorderHandle extends Handle<HTMLElement, SvgBorderController> {
  /** Its `setOptions` animates a figure without a render. */
  readonly border: SvgBorderController | null;
}
