import { posterStyle } from '../art/component.js';
import { LimnerElement } from './limner-element.js';

/** Until its code has come, an empty canvas keeps the art's place and shows its poster. */
export class ArtElement extends LimnerElement {
  protected override optionsChanged(needsRefresh?: boolean): void {
    super.optionsChanged(needsRefresh);
    const root = this.shadowRoot!;
    if (root.querySelector('[part]')) return;
    const { width, height, poster, fit } = this.givenValues as Record<string, string | undefined>;
    const canvas = this.ownerDocument.createElement('canvas');
    if (width) canvas.setAttribute('width', width);
    if (height) canvas.setAttribute('height', height);
    if (typeof poster === 'string') Object.assign(canvas.style, posterStyle(poster, fit));
    root.replaceChildren(canvas);
  }
}
