import { clamp } from '../../core/clamp.js';
import { everyFrame } from '../../core/clock.js';
import type { Controller } from '../../core/controller.js';
import { invalid } from '../../core/errors.js';
import { finishers } from '../../core/finishers.js';
import { applyOptions, type Given } from '../../core/options.js';
import { createRandom, pickSeed } from '../../core/random.js';
import { isMotionReduced } from '../../core/reduced-motion.js';
import { createStore, type Readable } from '../../core/store.js';
import { Unproxied } from '../../core/unproxied.js';
import { watchVisibility } from '../../core/visibility.js';
import { defaults, type ResolvedWaveOptions, rules, type WaveOptions } from './options.js';
import { layerPath, rollCrests } from './shape.js';
import { type MountedLayers, mountLayers } from './mount-layers.js';

export interface WaveState {
  /** Whether it covers, or is on its way to. */
  isOpened: boolean;
  isAnimating: boolean;
}

/** Sweeps layered, wavy shapes over an SVG, to cover what is behind it and to uncover it again. */
export class Wave extends Unproxied implements Controller<WaveState, WaveOptions> {
  #options!: ResolvedWaveOptions;
  #random!: () => number;
  #mounted?: MountedLayers;
  #isDestroyed = false;
  readonly #store = createStore<WaveState>({ isOpened: false, isAnimating: false });
  /** Whether the present sweep began covered. Run backwards, it covers again. */
  #isLeaving: boolean;
  /** How far the present sweep has come, from 0 to 1. */
  #progress = 0;
  #stop?: () => void;
  #arrival?: Promise<void>;
  #transitions = 0;

  declare readonly get: Readable<WaveState>['get'];
  declare readonly subscribe: Readable<WaveState>['subscribe'];
  declare readonly [Symbol.observable]: Readable<WaveState>[typeof Symbol.observable];

  constructor(options: Given<WaveOptions> & Pick<WaveOptions, 'svgEl'>) {
    super();
    Object.assign(this, this.#store.readable);
    this.#configure(options);
    this.#isLeaving = !!options.isOpened;
    this.#store.update({ isOpened: this.#isLeaving });
  }

  /** Whether it covers, or is on its way to. */
  get isOpened(): boolean {
    return this.get().isOpened;
  }

  /** Finds the SVG and its layers, and draws them. Call it again after the SVG changes. */
  init(): void {
    this.#mounted = mountLayers(this.#options, this.#mounted);
    this.#isDestroyed = false;
    addEventListener('pageshow', this.#onPageShow);
    this.#draw();
  }

  /** Covers. Resolves when it arrives, turns back, or is stopped. */
  open(): Promise<void> {
    return this.#sweep(true);
  }

  /** Uncovers. Resolves when it arrives, turns back, or is stopped. */
  close(): Promise<void> {
    return this.#sweep(false);
  }

  toggle(): Promise<void> {
    return this.#sweep(!this.isOpened);
  }

  /** Covers, awaits `work` and uncovers, even if `work` throws. Settles as `work` did. */
  async transition<Result>(work: () => Result): Promise<Awaited<Result>> {
    if (typeof work !== 'function')
      throw invalid('wave', 'work', 'a function', work, 'INVALID_ARGUMENT');
    this.#transitions++;
    try {
      await this.open();
      return await work();
    } finally {
      // Of several at once, the last to finish uncovers.
      this.#transitions--;
      if (this.#transitions === 0) await this.close();
    }
  }

  /** The length of a whole sweep in ms, with the delays between layers. */
  totalDurationMs(): number {
    return Math.round(this.#seconds() * 1000);
  }

  /** Halts a sweep where it is. `open()` or `close()` goes on from there. */
  stopIfActive(): void {
    this.#stop?.();
    this.#store.update({ isAnimating: false });
  }

  setOptions(changes: Given<WaveOptions>): void {
    this.#configure(changes);
    this.#draw();
    if ('isOpened' in changes) void this.#sweep(!!changes.isOpened);
  }

  destroy(): void {
    this.#isDestroyed = true;
    this.#store.clear();
    this.stopIfActive();
    if (this.#mounted) removeEventListener('pageshow', this.#onPageShow);
    this.#mounted?.release();
    this.#mounted = undefined;
  }

  #configure(changes: Given<WaveOptions>): void {
    const given = applyOptions<WaveOptions>('wave', rules, changes, this.#options);
    const options = { ...defaults, ...given } as ResolvedWaveOptions;
    if (!options.svgEl) throw invalid('wave', 'svgEl', rules.svgEl.allowed, options.svgEl);
    if (this.#mounted) this.#mounted = mountLayers(options, this.#mounted);
    if (!this.#options || 'seed' in changes)
      this.#random = createRandom(options.seed ?? pickSeed(), 'wave');
    this.#options = options;
  }

  #seconds(): number {
    const { duration, delayPaths } = this.#options;
    return duration + delayPaths * ((this.#mounted?.layers.length || 1) - 1);
  }

  #draw(): void {
    const { duration, delayPaths } = this.#options;
    const progress = this.#progress;
    const mounted = this.#mounted;
    mounted?.layers.forEach(({ path, crests }, index, { length }) => {
      // The front layer comes last and leaves first, so that each is seen both ways.
      const wait = delayPaths * (this.#isLeaving ? length - 1 - index : index);
      const elapsed = progress * this.#seconds() - wait;
      const own = elapsed > 0 ? clamp(elapsed / duration, 0, 1) : 0;
      path.setAttribute('d', layerPath(crests, own, this.#isLeaving, mounted.box, this.#options));
    });
  }

  /** Ends any sweep at once. At rest, the next sweep is ready at its start. */
  #rest(isOpened: boolean): void {
    this.#stop?.();
    this.#isLeaving = isOpened;
    this.#progress = 0;
    this.#draw();
    this.#store.update({ isOpened, isAnimating: false });
  }

  /** The back-forward cache brings a page back as it was left, which may be covered. */
  readonly #onPageShow = (event: PageTransitionEvent): void => {
    if (event.persisted) this.#rest(false);
  };

  async #sweep(isOpened: boolean): Promise<void> {
    if (this.#stop && isOpened === this.isOpened) return this.#arrival;
    if (!this.#mounted && !this.#isDestroyed) this.init();
    const mounted = this.#mounted;
    const direction = isOpened === this.#isLeaving ? -1 : 1;
    const isInstant = (): boolean =>
      !this.#seconds() || isMotionReduced(this.#options.reducedMotion);
    const isThereAlready = direction < 0 && this.#progress === 0;
    if (!mounted || isThereAlready || isInstant() || document.hidden) return this.#rest(isOpened);

    this.#stop?.();
    if (!this.#progress) {
      const sign = this.#random() < 0.5 ? -1 : 1;
      for (const { crests } of mounted.layers) rollCrests(crests, this.#random, sign);
    }
    let last: number | undefined;
    const stopFrames = everyFrame((now) => () => {
      const elapsedMs = now - (last ?? now);
      this.#progress += (direction * elapsedMs) / 1000 / this.#seconds();
      last = now;
      if (this.#progress < 0 || this.#progress >= 1 || isInstant()) this.#rest(isOpened);
      else this.#draw();
    });
    // A sweep that no one can see ends, so that what awaits it is not held up.
    const stopWatching = watchVisibility(mounted.svg, (seen) => {
      if (!seen) this.#rest(isOpened);
    });
    const finish = (): void => this.#rest(isOpened);
    finishers.add(finish);
    const arrival = new Promise<void>((resolve) => {
      this.#stop = () => {
        this.#stop = undefined;
        finishers.delete(finish);
        stopFrames();
        stopWatching();
        resolve();
      };
    });
    this.#arrival = arrival;
    this.#store.update({ isOpened, isAnimating: true });
    return arrival;
  }
}
