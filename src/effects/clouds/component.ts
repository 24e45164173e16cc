import type { CloudsController } from './clouds.js';

/** What a ref to `<Clouds>` holds. Both are null until the component is mounted. */
export interface CloudsHandle {
  readonly clouds: CloudsController | null;
  readonly element: HTMLElement | null;
}
