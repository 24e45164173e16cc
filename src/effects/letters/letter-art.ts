import type { Controller } from '../../core/controller.js';
import { invalid, LimnerError } from '../../core/errors.js';
import {
  applyOptions,
  functionRule,
  type OptionChanges,
  type Rule,
  type Rules,
  splitOptions,
} from '../../core/options.js';
import type { PictureSource } from '../../core/picture/load-picture.js';
import {
  isMotionReduced,
  type ReducedMotion,
  reducedMotionRule,
  watchReducedMotion,
} from '../../core/reduced-motion.js';
import { createStore } from '../../core/store.js';
import { watchVisibility } from '../../core/visibility.js';
import type { Letters } from './letters.js';
import { LiveLetters } from './live-letters.js';
import {
  type LetterArtSource,
  type LiveSource,
  looksLive,
  mayBeLive,
  openLive,
  setPlaying,
} from './live-source.js';
import { type LettersOptions, rules, SCOPE } from './options.js';
import type { Dimensions } from './press.js';

interface OwnOptions {
  /** A picture, a video or a camera stream. Default: none, which leaves the canvas blank. */
  src?: LetterArtSource | null;
  /** Whether a video holds still. Default: `user`, which follows `prefers-reduced-motion`. */
  reducedMotion?: ReducedMotion;
  /** Called when a source is first drawn. */
  onLoad?: (dimensions: Dimensions) => void;
  /** Called when a source cannot be loaded or drawn. */
  onError?: (error: LimnerError) => void;
}

export type LetterArtOptions = LettersOptions & OptionChanges<OwnOptions>;

export interface LetterArtState {
  status: 'empty' | 'loading' | 'ready' | 'error';
  error: LimnerError | undefined;
}

export interface LetterArtController extends Controller<LetterArtState, LetterArtOptions> {
  /** What is on the canvas now, for export: `letters.toBlob()`, `letters.toSVG()` and the rest. */
  readonly letters: Pick<
    Letters,
    'getOptions' | 'getDimensions' | 'render' | 'toBlob' | 'toSVG' | 'toHTML' | 'toText' | 'toANSI'
  >;
}

const sourceRule: Rule = {
  type: 'text',
  allowed: 'a URL, file, image, canvas, video or stream',
  accepts: (value) => typeof value === 'string' || typeof value === 'object',
};

const ownRules: Rules<OwnOptions> = {
  src: sourceRule,
  reducedMotion: reducedMotionRule,
  onLoad: functionRule,
  onError: functionRule,
};

/** The name of every option, by which the bindings tell options from attributes. */
export const letterArtOptionNames = /* @__PURE__ */ namesOf(ownRules, rules);

function namesOf(...tables: object[]): (keyof LetterArtOptions)[] {
  return tables.flatMap((table) => Object.keys(table) as (keyof LetterArtOptions)[]);
}

/** Keeps `canvas` showing `options.src` as letter art, frame by frame if it moves. */
export function letterArt(
  canvas: HTMLCanvasElement,
  options: LetterArtOptions = {},
): LetterArtController {
  if (typeof (canvas as Partial<HTMLCanvasElement> | null)?.getContext !== 'function') {
    throw invalid(SCOPE, 'canvas', 'a canvas element', canvas, 'INVALID_ARGUMENT');
  }
  const letters = new LiveLetters();
  const store = createStore<LetterArtState>({ status: 'empty', error: undefined });
  const found = ['width', 'height', 'data-state'].map(
    (name) => [name, canvas.getAttribute(name)] as const,
  );
  // Setting a canvas's size clears it, as a framework does when a `width` prop changes.
  const resizes = new MutationObserver(draw);
  let own: OwnOptions = {};
  /** Aborts when the source changes. */
  let turn = new AbortController();
  let live: LiveSource | undefined;
  /** Whether `letters` holds the current source, and whether `onLoad` has been told of it. */
  let loaded = false;
  let announced = false;
  let seen = false;
  let pendingFrame: number | undefined;
  let destroyed = false;

  function setStatus(status: LetterArtState['status'], error?: LimnerError): void {
    if (canvas.dataset.state !== status) canvas.dataset.state = status;
    store.update({ status, error });
  }

  function clear(): void {
    canvas.getContext('2d')?.clearRect(0, 0, canvas.width, canvas.height);
  }

  function fail(error: unknown): void {
    if (!(error instanceof LimnerError)) throw error;
    // A source that never loaded must not be stood in for by the one before it.
    if (!loaded) clear();
    setStatus('error', error);
    syncMotion();
    own.onError?.(error);
  }

  function draw(): void {
    if (!loaded) return;
    try {
      letters.paint(canvas);
      resizes.takeRecords();
    } catch (error) {
      return fail(error);
    }
    setStatus('ready');
    syncMotion();
    if (announced) return;
    announced = true;
    own.onLoad?.(letters.getDimensions());
  }

  /** Runs `load`, then draws, unless the source has changed in the meantime. */
  function drawAfter(load: Promise<unknown>): void {
    const { signal } = turn;
    void load.then(
      () => {
        if (signal.aborted) return;
        loaded = true;
        draw();
      },
      (error: unknown) => signal.aborted || fail(error),
    );
  }

  function cancelFrame(): void {
    if (pendingFrame !== undefined) live?.video.cancelVideoFrameCallback(pendingFrame);
    pendingFrame = undefined;
  }

  /** Follows the video while it can be seen and may move, and costs nothing otherwise. */
  function syncMotion(): void {
    if (!live) return;
    const { video, owned } = live;
    const moving = seen && store.get().status === 'ready' && !isMotionReduced(own.reducedMotion);
    if (owned && video.paused === moving) setPlaying(video, moving);
    if (!moving) return cancelFrame();
    pendingFrame ??= video.requestVideoFrameCallback(() => {
      pendingFrame = undefined;
      drawAfter(letters.loadFrame(video, turn.signal));
    });
  }

  function follow(source: LiveSource, signal: AbortSignal): void {
    live = source;
    // A paused video that was moved while we looked away sends no frame to tell us.
    const resume = (): void => {
      if (seen && loaded && !isMotionReduced(own.reducedMotion))
        drawAfter(letters.loadFrame(source.video, signal));
      else syncMotion();
    };
    const stops = [
      watchReducedMotion(resume),
      watchVisibility(canvas, (visible) => {
        seen = visible;
        resume();
      }),
    ];
    signal.addEventListener('abort', () => stops.forEach((stop) => stop()));
  }

  async function load(source: LetterArtSource, signal: AbortSignal): Promise<unknown> {
    let failure: LimnerError | undefined;
    if (!looksLive(source)) {
      try {
        return await letters.loadImage(source as PictureSource);
      } catch (error) {
        if (signal.aborted || !mayBeLive(source, error)) throw error;
        failure = error;
      }
    }
    const opened = await openLive(source, signal);
    signal.throwIfAborted();
    if (!opened) {
      throw (
        failure ??
        new LimnerError(
          SCOPE,
          'LOAD_FAILED',
          'could not play the video; check its address, its format and, on another origin, its Access-Control-Allow-Origin header',
        )
      );
    }
    follow(opened, signal);
    return letters.loadImage(opened.video);
  }

  function release(): void {
    cancelFrame();
    turn.abort();
    turn = new AbortController();
    letters.destroy();
    live = undefined;
    loaded = announced = seen = false;
  }

  function open(): void {
    release();
    if (own.src) drawAfter(load(own.src, turn.signal));
    else clear();
    setStatus(own.src ? 'loading' : 'empty');
  }

  function setOptions(changes: OptionChanges<LetterArtOptions>): void {
    if (destroyed) return;
    const [ownChanges, look] = splitOptions<OwnOptions, LetterArtOptions>(
      Object.keys(ownRules) as (keyof OwnOptions)[],
      changes,
    );
    const before = own;
    const next = applyOptions(SCOPE, ownRules, ownChanges, own);
    letters.setOptions(look);
    own = next;
    const restyled = Object.keys(look).length > 0;
    // A picture that was too small for its tiles was not kept, and may fit now.
    const retry = restyled && !loaded && store.get().error?.code === 'TILE_TOO_LARGE';
    if (retry || !isSameSource(own.src, before.src)) open();
    else if (restyled && loaded) drawAfter(letters.loadFont());
    else syncMotion();
  }

  setOptions(options);
  setStatus(store.get().status);
  // A style sheet that comes late can bring the font after the first drawing.
  const { fonts } = canvas.ownerDocument;
  fonts.addEventListener('loadingdone', draw);
  resizes.observe(canvas, { attributeFilter: ['width', 'height'] });

  return {
    letters,
    ...store.readable,
    setOptions,
    destroy() {
      if (destroyed) return;
      destroyed = true;
      release();
      store.clear();
      fonts.removeEventListener('loadingdone', draw);
      resizes.disconnect();
      clear();
      for (const [name, value] of found) {
        if (value === null) canvas.removeAttribute(name);
        else canvas.setAttribute(name, value);
      }
    },
  };
}

/** A `new URL(…)` written inline is a new object at each render, but the same source. */
function isSameSource(a: OwnOptions['src'], b: OwnOptions['src']): boolean {
  return a instanceof URL && b instanceof URL ? a.href === b.href : a === b;
}
