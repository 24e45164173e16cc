import { art } from '../../art/art.js';
import { artView, type ArtViewProps, posterStyle } from '../../art/component.js';
import { type ArtOptions, rules } from '../../art/options.js';
import { stopAll } from '../../core/listen.js';
import { numberRule, splitOptions } from '../../core/options.js';
import { stringRule } from '../../core/plain-rules.js';
import { overrideStyle } from '../../effects/host.js';
import { kebabCase } from '../../core/option-schema.js';
import { setAttributes, toDOM } from '../../svg/to-dom.js';
import { declareElement } from '../run.js';

export interface CanvasOptions extends Partial<ArtViewProps> {
  /** The natural width in CSS px, as on an `img`. Default: the source's. */
  width?: number;
  /** The natural height in CSS px. With `width`, it keeps the art's place while that loads. */
  height?: number;
}

const sideRule = numberRule(0, 32_767);
const canvasRules = { alt: stringRule, poster: stringRule, width: sideRule, height: sideRule };

const split = (options: CanvasOptions & ArtOptions): [CanvasOptions, ArtOptions] =>
  splitOptions(Object.keys(canvasRules) as (keyof CanvasOptions)[], options);

export const code = declareElement<CanvasOptions & ArtOptions>({
  name: 'art',
  rules: { ...rules, ...canvasRules },
  methods: ['play', 'pause', 'seek', 'toBlob'],
  start({ root, setState }, initial) {
    const canvas = toDOM<HTMLCanvasElement>(artView(''), 'html');
    let all: CanvasOptions & ArtOptions = {};
    let hidePoster: (() => void) | undefined;

    function dress(changes: typeof all): void {
      all = { ...all, ...changes };
      const role = { role: undefined, 'aria-label': undefined, 'aria-hidden': undefined };
      setAttributes(canvas, { ...role, ...artView(all.alt ?? '').attrs, part: 'canvas' });
      // Setting a side clears the canvas, even to the same length.
      for (const side of ['width', 'height'] as const)
        if (side in changes) setAttributes(canvas, { [side]: changes[side] || undefined });
      hidePoster?.();
      const poster = Object.entries(posterStyle(all.poster, all.fit ?? undefined) ?? {});
      hidePoster = overrideStyle(
        canvas,
        Object.fromEntries(poster.map(([name, value]) => [kebabCase(name), value])),
      );
    }

    dress(initial);
    root.replaceChildren(canvas);
    const controller = art(canvas, split(initial)[1]);
    const stop = controller.subscribe(() => setState('error', controller.get().status === 'error'));
    return {
      controller,
      setOptions(changes) {
        controller.setOptions(split(changes)[1]);
        dress(changes);
      },
      destroy: stopAll(stop, controller.destroy, () => setState('error', false)),
    };
  },
});
