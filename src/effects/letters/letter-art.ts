import { checkCanvas, clearCanvas, rememberCanvas } from '../../core/canvas-element.js';
import type { Controller } from '../../core/controller.js';
import { LimnerError } from '../../core/errors.js';
import {
  applyOptions,
  functionRule,
  type OptionChanges,
  type Rules,
  splitOptions,
} from '../../core/options.js';
import { followVideo } from '../../core/picture/follow-video.js';
import {
  isSameSource,
  type MovingSource,
  movingSourceRule,
  openStillOrLive,
} from '../../core/picture/moving-source.js';
import { openLive } from '../../core/picture/live-source.js';
import { type ReducedMotion, reducedMotionRule } from '../../core/reduced-motion.js';
import { createStore } from '../../core/store.js';
import type { Letters } from './letters.js';
import { LiveLetters } from './live-letters.js';
import { type LettersOptions, rules, SCOPE } from './options.js';
import type { Dimensions } from './letter-renderer.js';

/** What `letterArt` shows: a picture, or anything that a `<video>` plays. */
export type LetterArtSource = MovingSource;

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

const ownRules: Rules<OwnOptions> = {
  src: movingSourceRule,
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
  checkCanvas(SCOPE, canvas);
  const letters = new LiveLetters();
  const store = createStore<LetterArtState>({ status: 'empty', error: undefined });
  const restoreCanvas = rememberCanvas(canvas);
  // Setting a canvas's size clears it, as a framework does when a `width` prop changes.
  const resizes = new MutationObserver(draw);
  let own: OwnOptions = {};
  /** Aborts when the source changes. */
  let turn = new AbortController();
  let syncVideo: (() => void) | undefined;
  /** Whether `letters` holds the current source, and whether `onLoad` has been told of it. */
  let loaded = false;
  let announced = false;
  let destroyed = false;

  function setStatus(status: LetterArtState['status'], error?: LimnerError): void {
    if (canvas.dataset.state !== status) canvas.dataset.state = status;
    store.update({ status, error });
  }

  function fail(error: unknown): void {
    if (!(error instanceof LimnerError)) throw error;
    // A source that never loaded must not be stood in for by the one before it.
    if (!loaded) clearCanvas(canvas);
    setStatus('error', error);
    syncVideo?.();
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
    syncVideo?.();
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

  async function follow(
    moving: LetterArtSource,
    signal: AbortSignal,
  ): Promise<Dimensions | undefined> {
    const source = await openLive(moving, signal);
    signal.throwIfAborted();
    if (!source) return undefined;
    const viewer = {
      element: canvas,
      reducedMotion: () => own.reducedMotion,
      isReady: () => store.get().status === 'ready',
      onFrame() {
        if (loaded) drawAfter(letters.loadFrame(source.video, signal));
      },
    };
    syncVideo = followVideo(source, viewer, signal);
    return letters.loadImage(source.video);
  }

  function load(source: LetterArtSource, signal: AbortSignal): Promise<unknown> {
    return openStillOrLive(
      SCOPE,
      source,
      signal,
      (still) => letters.loadImage(still),
      () => follow(source, signal),
    );
  }

  function release(): void {
    turn.abort();
    turn = new AbortController();
    letters.destroy();
    syncVideo = undefined;
    loaded = announced = false;
  }

  function open(): void {
    release();
    if (own.src) drawAfter(load(own.src, turn.signal));
    else clearCanvas(canvas);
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
    else syncVideo?.();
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
      restoreCanvas();
    },
  };
}
