import { checkCanvas, clearCanvas, rememberCanvas } from '../core/canvas-element.js';
import type { Controller } from '../core/controller.js';
import type { LimnerError } from '../core/errors.js';
import { applyOptions } from '../core/options.js';
import { isSameSource } from '../core/picture/moving-source.js';
import { createStore } from '../core/store.js';
import { definitionOf, SCOPE } from '../pipeline/define-effect.js';
import { STILL } from '../pipeline/effect.js';
import type { ArtFormat } from '../pipeline/formats.js';
import type { Frame } from '../pipeline/frame.js';
import { type Plan, planSteps } from '../pipeline/plan.js';
import { asArtError } from './art-error.js';
import type { ArtState } from './art-state.js';
import { createBrowserPlatform } from './browser-platform.js';
import { watchCanvasBox } from './canvas-box.js';
import { checkStepChoice, chooseArt, type ChosenArt } from './choose-steps.js';
import type { ExportOptions } from './export-art.js';
import type { Lens } from './lens.js';
import { type ArtOptions, type ArtSettings, rules } from './options.js';
import { createPaintingThread } from './painting-thread.js';
import { type PlaybackControls, playbackControls } from './playback.js';
import type { Player, Shot } from './player.js';
import { type BrowserSource, openSource } from './source.js';

export interface ArtController extends Controller<ArtState, ArtOptions>, PlaybackControls {
  /** Resolves when the art has played to its end, or is destroyed. Each new run has a new promise. */
  readonly finished: Promise<void>;
  /** Paints the art afresh as a still file, by default a PNG 1600 px wide. */
  toBlob(format?: ArtFormat, options?: ExportOptions): Promise<Blob>;
}

/** Safari refuses a larger canvas on phones. A film must also keep up with its frames. */
const MAX_PIXELS = { still: 16e6, film: 1920 * 1080 };

/** Keeps `canvas` showing `options.src` as art, at the size of its box, frame by frame if it moves. */
export function art(canvas: HTMLCanvasElement, options: ArtOptions = {}): ArtController {
  checkCanvas(SCOPE, canvas);
  let settings: ArtSettings = applyOptions(SCOPE, rules, options);
  checkStepChoice(settings);

  const life = new AbortController();
  const store = createStore<ArtState>({
    status: 'empty',
    error: undefined,
    isPending: false,
    playback: 'idle',
    progress: 0,
    durationMs: 0,
  });
  const restoreCanvas = rememberCanvas(canvas);
  const platform = createBrowserPlatform(life.signal);
  const thread = createPaintingThread(life.signal);
  const box = watchCanvasBox(canvas, (isBlank) => {
    if (isBlank) shown = undefined;
    // What has failed would only fail again.
    if (store.get().status !== 'error') repaint();
  });

  /** Aborts when the source changes. */
  let turn = new AbortController();
  let opening: Promise<BrowserSource | undefined>;
  /** Goes up with each source. */
  let revision = 0;
  let announced = false;
  let chosen: [from: ArtSettings, art: Promise<ChosenArt>] | undefined;
  /** Each is loaded when the art first needs it. */
  let player: Player | undefined;
  let lens: Lens | undefined;
  let shot: Shot | undefined;
  let plan: Plan | undefined;
  /** Stand for the pixels that the thread holds, and for all that the canvas was painted from. */
  let held: string | undefined;
  let shown: string | undefined;
  let spare: Frame | undefined;
  let isPainting = false;
  let isStale = false;
  let seeks = 0;
  let ending: Promise<void> | undefined;

  function setStatus(status: ArtState['status'], isPending: boolean, error?: LimnerError): void {
    if (canvas.dataset.state !== status) canvas.dataset.state = status;
    const isOver = status === 'ready' && !player;
    store.update({
      status,
      error,
      isPending,
      ...(isOver && { playback: 'finished', durationMs: 0 }),
    });
  }

  const controls = playbackControls(store, (isSeek) => {
    if (isSeek) player?.seek();
    seeks++;
    repaint();
  });

  function stopExtras(): void {
    player?.stop();
    lens?.stop();
    player = lens = undefined;
  }

  /** Brings the canvas up to date, and returns whether there is anything to show. */
  async function paint(signal: AbortSignal): Promise<boolean> {
    const { seed = 0, fit = 'cover' } = settings;
    if (chosen?.[0] !== settings) chosen = [settings, chooseArt(settings)];
    const [made, source] = await Promise.all([chosen[1], opening]);
    const { steps } = made;
    const isFilm = source?.live ?? source?.timing;
    const [motionModule, lensModule] = await Promise.all([
      (made.motion ?? isFilm) && import('./player.js'),
      source && settings.lens ? import('./lens.js') : undefined,
    ]);
    signal.throwIfAborted();
    if (!source && !(steps[0] && definitionOf(steps[0])?.needsNoSource)) return false;

    if (!motionModule) player?.stop();
    const host = {
      canvas,
      store,
      platform,
      settings: () => settings,
      play: controls.play,
      repaint,
    };
    player = motionModule && (player ?? motionModule.createPlayer(host));
    if (!lensModule) lens?.stop();
    else if (!lens) shown = undefined;
    lens = lensModule && (lens ?? lensModule.createLens(canvas, host.settings));

    const size = source?.size();
    const limit = MAX_PIXELS[player ? 'film' : 'still'];
    const width = (aspect: number): number =>
      Math.min(box.widthFor(aspect, size?.width, fit), Math.sqrt(limit * aspect));
    const aspect = size ? size.width / size.height : box.aspect();
    const request = { steps, aspect, width, isFilm: !!isFilm };
    shot = await player?.shoot(made, source, request, plan);
    const current = (plan = shot?.plan ?? (await planSteps(request, platform, plan)));
    const { moment = STILL, input = current.input, sourceMs } = shot ?? {};
    const readSize = source?.readSize(input) ?? input;
    const pixels = JSON.stringify([revision, readSize, sourceMs]);
    const ids = current.steps.map(({ id, isStill }) => [id, isStill || moment]);
    const wanted = JSON.stringify([pixels, seed, current.output, ids]);
    if (wanted === shown) return true;

    const painters = current.steps.map(({ definition }) => definition);
    const frame = await thread.paint(painters, async (needsSource) => {
      const isHeld = !needsSource && held === pixels;
      const job = { ...current, seed, moment, spare };
      held = spare = undefined;
      return isHeld
        ? job
        : { ...job, source: { size: readSize, image: await source?.grab(readSize, sourceMs) } };
    });
    held = pixels;
    spare = frame;
    signal.throwIfAborted();
    box.show(frame);
    if (source)
      lens?.follow({
        grab: () => source.grab(frame, sourceMs),
        key: pixels,
        aspect,
        plan: current,
      });
    shown = wanted;
    return true;
  }

  /** Paints until nothing has changed in the meantime. Changes that come during a painting share the next. */
  async function keepPainting(): Promise<void> {
    while (isStale && !life.signal.aborted) {
      isStale = false;
      const [{ signal }, painted, sought] = [turn, settings, seeks];
      const outcome = await paint(signal).catch(asArtError);
      if (signal.aborted) continue;
      const isPending = settings !== painted || seeks !== sought;
      if (outcome === true) {
        setStatus('ready', isPending);
        if (announced || signal.aborted) continue;
        announced = true;
        settings.onLoad?.({ width: canvas.width, height: canvas.height });
        continue;
      }
      // A source that never loaded must not be stood in for by the one before it.
      if (!outcome) stopExtras();
      if (!outcome || !announced) clearCanvas(canvas);
      shown = undefined;
      const isNews = outcome && outcome.message !== store.get().error?.message;
      setStatus(outcome ? 'error' : 'empty', isPending, outcome || undefined);
      if (isNews) settings.onError?.(outcome);
    }
  }

  function repaint(): void {
    isStale = true;
    if (isPainting) return;
    isPainting = true;
    // A listener that throws is reported, and must not stop later paintings.
    void keepPainting()
      .catch(reportError)
      .then(() => {
        isPainting = false;
        if (isStale && !life.signal.aborted) repaint();
      });
  }

  function changeSource(): void {
    turn.abort();
    stopExtras();
    if (revision) store.update({ playback: 'idle', progress: 0 });
    turn = new AbortController();
    announced = false;
    revision++;
    opening = settings.src ? openSource(settings.src, turn.signal) : Promise.resolve(undefined);
    // `paint` reports the failure, though it may not be waiting yet.
    opening.catch(() => undefined);
    setStatus(settings.src ? 'loading' : 'empty', true);
  }

  /** A style sheet that comes late can bring a font after the first painting. */
  function onFontsLoaded(): void {
    if (!plan?.steps.some(({ options }) => options.fontFamily)) return;
    plan = undefined;
    repaint();
  }

  changeSource();
  repaint();
  document.fonts.addEventListener('loadingdone', onFontsLoaded, { signal: life.signal });

  return {
    ...store.readable,
    ...controls,
    get finished() {
      if (life.signal.aborted || store.get().playback === 'finished') return Promise.resolve();
      return (ending ??= new Promise((resolve) => {
        const stop = store.readable.subscribe(({ playback }) => {
          if (playback !== 'finished') return;
          stop();
          ending = undefined;
          resolve();
        });
        life.signal.addEventListener('abort', () => resolve());
      }));
    },
    setOptions(changes) {
      if (life.signal.aborted) return;
      const before = settings;
      const next = applyOptions(SCOPE, rules, changes, settings);
      // Naming one of the two replaces the other.
      if (changes.steps && !changes.look) delete next.look;
      if (changes.look && !changes.steps) delete next.steps;
      checkStepChoice(next);
      settings = next;
      if (!isSameSource(next.src, before.src)) changeSource();
      else if (['steps', 'look', 'seed', 'fit', 'motion'].some((name) => name in changes))
        store.update({ isPending: true });
      repaint();
    },
    async toBlob(format, given) {
      const [asked, source, shownShot] = [settings, opening, shot];
      const { exportArt } = await import('./export-art.js');
      return exportArt(
        { settings: asked, source: await source, boxAspect: box.aspect(), shot: shownShot },
        format,
        given,
        life.signal,
      );
    },
    destroy() {
      if (life.signal.aborted) return;
      life.abort();
      turn.abort();
      store.clear();
      stopExtras();
      box.stop();
      restoreCanvas();
      spare = plan = shot = undefined;
    },
  };
}
