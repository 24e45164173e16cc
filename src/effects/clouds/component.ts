import type { Handle } from '../../core/controller.js';
import type { CloudsController } from './clouds.js';

/** What a ref to `<Clouds>` holds. All are null until the component is mounted. */
export interface CloudsHandle extends Handle<HTMLElement, CloudsController> {
  readonly clouds: CloudsController | null;
}
