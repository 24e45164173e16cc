import type { Given } from '../../core/options.js';
import { isMotionReduced } from '../../core/reduced-motion.js';
import { findElement } from '../find-element.js';
import { Playback, type View } from '../playback.js';
import { defaults, type HandwritingOptions, rules, SCOPE, type Settings } from './options.js';
import { waitForFonts } from './page/fonts.js';
import { createView, type TextMemory } from './page/view.js';

const running = new WeakMap<Element, HandwritingController>();

/** An element whose text writes itself. At progress 0 it shows no ink; at 1 it is the original. */
export class HandwritingController extends Playback<Settings> {
  readonly #current: { view?: View; settings?: Settings };
  #stopWaiting: (() => void) | undefined;

  constructor(target: Element | string, options: Given<HandwritingOptions>) {
    const element = findElement(SCOPE, 'target', target) as HTMLElement;
    const current: { view?: View; settings?: Settings } = {};
    const memory: TextMemory = {};
    super(
      {
        scope: SCOPE,
        rules,
        defaults,
        target: element,
        element,
        running,
        keepsView: (name) => name.startsWith('on'),
        createView(settings, pen) {
          current.settings = settings;
          const view = (current.view = createView(element, pen, memory, (progress) =>
            follow(progress),
          ));
          // Scrolling may stop at any frame, so nothing can be left for the next.
          return settings.start === 'scroll'
            ? { ...view, prepare: (progress) => view.prepare(progress) }
            : view;
        },
      },
      options,
    );
    const follow = (progress: number): void => this.#followText(progress);
    this.#current = current;
    if (!isMotionReduced(current.settings?.reducedMotion)) this.#holdForFonts(element);
  }

  override setOptions(changes: Given<HandwritingOptions>): this {
    super.setOptions(changes);
    if (this.#stopWaiting) this.#showStart();
    return this;
  }

  override pause(): this {
    const wasPlaying = this.get().status === 'playing';
    super.pause();
    // In motion, a word may have been left for a later frame.
    if (wasPlaying && this.get().status === 'paused')
      this.#current.view?.prepare(this.get().progress)();
    return this;
  }

  override destroy(): void {
    this.#stopWaiting?.();
    this.#stopWaiting = undefined;
    this.#current.view = undefined;
    super.destroy();
  }

  /** Writing that began in a fallback font would change its shape halfway. */
  #holdForFonts(element: HTMLElement): void {
    this.#stopWaiting = waitForFonts(element, () => {
      this.#stopWaiting = undefined;
      this.#current.view?.release();
      this.proceed({});
    });
    if (!this.#stopWaiting) return;
    this.hold('loading');
    this.#showStart();
  }

  /** A playback that is held shows nothing by itself. */
  #showStart(): void {
    this.#current.view?.prepare(this.#current.settings?.direction === 'reverse' ? 1 : 0)();
  }

  /** Writes on from `progress`, which is as far as the new text agrees with what was written. */
  #followText(progress: number): void {
    const { start, direction, reducedMotion } = this.#current.settings as Settings;
    if (direction === 'reverse' || isMotionReduced(reducedMotion)) return;
    const { status } = this.get();
    if (status === 'playing') this.seek(progress);
    else if (status === 'finished' && progress < 1 && (start === 'auto' || start === 'inViewport'))
      this.seek(progress).play();
  }
}

/** Writes an element's own text stroke by stroke, in the font that the page gives it. `target` is an element or a selector. */
export function handwrite(
  target: Element | string,
  options: Given<HandwritingOptions> = {},
): HandwritingController {
  return new HandwritingController(target, options);
}
