import type { Controller, Handle } from '../../core/controller.js';
import { diffOptions, type Given } from '../../core/options.js';
import { createStore } from '../../core/store.js';
import { element, type ElementNode } from '../../svg/element-tree.js';
import type { fetchSVG } from '../../svg/import/fetch-svg.js';
import {
  applyDrawOptions,
  type DrawOptions,
  type PlayOptions,
  toDrawingOptions,
} from './host-options.js';
import { type SourcedOptions, SourcePlayer } from './source-player.js';

/** What a ref to `<Draw>` holds. */
export interface DrawHandle extends DrawMethods, Handle<HTMLElement, SourcePlayer> {}

interface DrawMethods {
  /** Draws. Resolves when that really ends, or the component unmounts. */
  playStartAnimation(options?: PlayOptions): Promise<void>;
  /** Undraws. Resolves when that really ends, or the component unmounts. */
  playEndAnimation(options?: PlayOptions): Promise<void>;
  /** For `pause()`, `seek()` and the rest. Null while there is no SVG. */
  readonly drawing: SourcePlayer | null;
}

export type DrawHost = Controller<{ drawing: SourcePlayer | null }, DrawOptions> & DrawMethods;

/** The element round the SVG. It hides what is still to be drawn until a host has taken over. */
export function drawView(options: Given<DrawOptions>, isHosted: boolean): ElementNode {
  const startsComplete =
    options.type === 'decomp' || options.direction === 'reverse' || !!options.undraw;
  return element('span', {
    style: `display:contents${isHosted || startsComplete ? '' : ';visibility:hidden'}`,
  });
}

/** A handle that is there from the first render, and works through whichever host is running. */
export function drawHandle(
  current: () => DrawHost | null,
  wrapper: () => HTMLElement | null,
): DrawHandle {
  return {
    get element() {
      return wrapper();
    },
    get controller() {
      return current()?.drawing ?? null;
    },
    playStartAnimation: async (options) => current()?.playStartAnimation(options),
    playEndAnimation: async (options) => current()?.playEndAnimation(options),
    get drawing() {
      return current()?.drawing ?? null;
    },
  };
}

/** The importer is most of a drawing's size, and only a `src` needs it. */
const fetchOnDemand: typeof fetchSVG = async (...request) =>
  (await import('../../svg/import/fetch-svg.js')).fetchSVG(...request);

/** Keeps a drawing on the SVG in `wrapper`, even if that comes late or is replaced. */
export function hostDrawing(wrapper: Element, initial: DrawOptions): DrawHost {
  const store = createStore<{ drawing: SourcePlayer | null }>({ drawing: null });
  let options = applyDrawOptions(initial);
  let overrides: PlayOptions = options.undraw ? ending(options.undraw) : {};
  let applied: SourcedOptions = {};
  /** The SVG that is drawn or, with a `src`, the wrapper that it is loaded into. */
  let subject: Element | null = null;

  function ending(given: PlayOptions): PlayOptions {
    return { loop: false, start: 'auto', ...given, direction: 'reverse' };
  }

  function attach(): void {
    const isLoaded = options.src !== undefined;
    // The SVG that a `src` has put in must go before another is looked for.
    if (!isLoaded && subject === wrapper) store.get().drawing?.destroy();
    const found = isLoaded ? wrapper : wrapper.querySelector('svg');
    if (found === subject) return;
    subject = found;
    store.get().drawing?.destroy();
    applied = toDrawingOptions(options, overrides);
    store.update({ drawing: found && new SourcePlayer(wrapper, applied, fetchOnDemand) });
  }

  function update(nextOverrides: PlayOptions): void {
    const next = toDrawingOptions(options, nextOverrides);
    store.get().drawing?.setOptions(diffOptions(applied, next) ?? {});
    applied = next;
    overrides = nextOverrides;
  }

  function play(given: PlayOptions): Promise<void> {
    const { drawing } = store.get();
    const before = drawing?.get();
    const isTurning = (applied.direction ?? 'normal') !== given.direction;
    update(given);
    drawing?.reset();
    // Turning round in mid-run goes back from where it is.
    if (isTurning && before?.status === 'playing') drawing?.seek(before.progress);
    return drawing?.play().finished ?? Promise.resolve();
  }

  attach();
  const observer = new MutationObserver(attach);
  observer.observe(wrapper, { childList: true, subtree: true });

  return {
    ...store.readable,
    get drawing() {
      return store.get().drawing;
    },
    playStartAnimation: (given) => play({ ...given, direction: 'normal' }),
    playEndAnimation: (given = {}) => play(ending(given)),
    setOptions(changes) {
      const wasUndrawing = !!options.undraw;
      options = applyDrawOptions(changes, options);
      attach();
      if (!!options.undraw !== wasUndrawing)
        void play(options.undraw ? ending(options.undraw) : { direction: 'normal' });
      // A new `type` or `direction` takes back the say from the last call.
      else update(!wasUndrawing && ('type' in changes || 'direction' in changes) ? {} : overrides);
    },
    destroy() {
      observer.disconnect();
      store.get().drawing?.destroy();
      store.clear();
    },
  };
}
