import { checkCanvas, clearCanvas, rememberCanvas } from '../core/canvas-element.js';
import type { Controller } from '../core/controller.js';
import type { LimnerError } from '../core/errors.js';
import { applyOptions } from '../core/options.js';
import { isSameSource } from '../core/picture/moving-source.js';
import { createStore } from '../core/store.js';
import { definitionOf, SCOPE } from '../pipeline/define-effect.js';
import type { Step } from '../pipeline/effect.js';
import type { ArtFormat } from '../pipeline/formats.js';
import type { Frame } from '../pipeline/frame.js';
import { type Plan, planSteps } from '../pipeline/plan.js';
import { asArtError } from './art-error.js';
import { createBrowserPlatform } from './browser-platform.js';
import { watchCanvasBox } from './canvas-box.js';
import { checkStepChoice, chooseSteps } from './choose-steps.js';
import type { ExportOptions } from './export-art.js';
import { type ArtOptions, type ArtSettings, rules } from './options.js';
import { createPaintingThread } from './painting-thread.js';
import { type BrowserSource, openSource } from './source.js';

export interface ArtState {
  status: 'empty' | 'loading' | 'ready' | 'error';
  error: LimnerError | undefined;
  /** True from a change of options until the canvas shows it. */
  isPending: boolean;
}

export interface ArtController extends Controller<ArtState, ArtOptions> {
  /** Paints the art afresh as a file, by default a PNG 1600 px wide. */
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
  const store = createStore<ArtState>({ status: 'empty', error: undefined, isPending: false });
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
  let syncVideo: (() => void) | undefined;
  /** Goes up with each source, and with each frame of a video. */
  let revision = 0;
  let announced = false;
  let chosen: [from: ArtSettings, steps: Promise<Step[]>] | undefined;
  let plan: Plan | undefined;
  /** Stand for the pixels that the thread holds, and for all that the canvas was painted from. */
  let held: string | undefined;
  let shown: string | undefined;
  let spare: Frame | undefined;
  let isPainting = false;
  let isStale = false;

  function setStatus(status: ArtState['status'], isPending: boolean, error?: LimnerError): void {
    if (canvas.dataset.state !== status) canvas.dataset.state = status;
    store.update({ status, error, isPending });
    syncVideo?.();
  }

  /** Brings the canvas up to date, and returns whether there is anything to show. */
  async function paint(signal: AbortSignal): Promise<boolean> {
    const { seed = 0, fit = 'cover' } = settings;
    if (chosen?.[0] !== settings) chosen = [settings, chooseSteps(settings)];
    const [steps, source] = await Promise.all([chosen[1], opening]);
    signal.throwIfAborted();
    if (!source && !(steps[0] && definitionOf(steps[0])?.needsNoSource)) return false;

    const size = source?.size();
    const limit = MAX_PIXELS[source?.follow ? 'film' : 'still'];
    const width = (aspect: number): number =>
      Math.min(box.widthFor(aspect, size?.width, fit), Math.sqrt(limit * aspect));
    const aspect = size ? size.width / size.height : box.aspect();
    const current = (plan = await planSteps({ steps, aspect, width }, platform, plan));
    const readSize = source?.readSize(current.input) ?? current.input;
    const pixels = JSON.stringify([revision, readSize]);
    const wanted = JSON.stringify([
      pixels,
      seed,
      current.output,
      current.steps.map(({ id }) => id),
    ]);
    if (wanted === shown) return true;

    const painters = current.steps.map(({ definition }) => definition);
    const frame = await thread.paint(painters, async (needsSource) => {
      const isHeld = !needsSource && held === pixels;
      const job = { ...current, seed, time: 0, spare };
      held = spare = undefined;
      return isHeld
        ? job
        : { ...job, source: { size: readSize, image: await source?.grab(readSize) } };
    });
    held = pixels;
    spare = frame;
    signal.throwIfAborted();
    box.show(frame);
    shown = wanted;
    return true;
  }

  /** Paints until nothing has changed in the meantime. Changes that come during a painting share the next. */
  async function keepPainting(): Promise<void> {
    while (isStale && !life.signal.aborted) {
      isStale = false;
      const [{ signal }, painted] = [turn, settings];
      const outcome = await paint(signal).catch(asArtError);
      if (signal.aborted) continue;
      const isPending = settings !== painted;
      if (outcome === true) {
        setStatus('ready', isPending);
        if (announced || signal.aborted) continue;
        announced = true;
        settings.onLoad?.({ width: canvas.width, height: canvas.height });
        continue;
      }
      // A source that never loaded must not be stood in for by the one before it.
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

  async function open(signal: AbortSignal): Promise<BrowserSource | undefined> {
    const source = settings.src ? await openSource(settings.src, signal) : undefined;
    signal.throwIfAborted();
    const viewer = {
      element: canvas,
      reducedMotion: () => settings.reducedMotion,
      isReady: () => store.get().status === 'ready',
      onFrame() {
        revision++;
        syncVideo?.();
        repaint();
      },
    };
    syncVideo = source?.follow?.(viewer);
    return source;
  }

  function changeSource(): void {
    turn.abort();
    turn = new AbortController();
    syncVideo = undefined;
    announced = false;
    revision++;
    opening = open(turn.signal);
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
      else if (['steps', 'look', 'seed', 'fit'].some((name) => name in changes))
        store.update({ isPending: true });
      syncVideo?.();
      repaint();
    },
    async toBlob(format, given) {
      const [asked, source] = [settings, opening];
      const { exportArt } = await import('./export-art.js');
      return exportArt(asked, await source, box.aspect(), format, given, life.signal);
    },
    destroy() {
      if (life.signal.aborted) return;
      life.abort();
      turn.abort();
      store.clear();
      box.stop();
      restoreCanvas();
      spare = plan = undefined;
    },
  };
}
