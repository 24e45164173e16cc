import { clamp } from '../core/clamp.js';
import { everyFrame } from '../core/clock.js';
import type { Controller } from '../core/controller.js';
import { type EasingFunction, toEasingFunction } from '../core/easing.js';
import { invalid } from '../core/errors.js';
import {
  applyOptions,
  diffOptions,
  type Given,
  type OptionChanges,
  parseNumbers,
  type Rules,
} from '../core/options.js';
import { playsOf } from '../core/plays.js';
import { isMotionReduced, watchReducedMotion } from '../core/reduced-motion.js';
import { createStore, type Readable } from '../core/store.js';
import { Unproxied } from '../core/unproxied.js';
import { watchVisibility } from '../core/visibility.js';
import { findElement } from './find-element.js';
import type { PlaybackSettings } from './playback-options.js';
import { type Playhead, startPlayhead } from './playhead.js';
import { scrollProgress, watchScroll } from './scroll.js';

export interface DrawingState {
  /** `loading` waits for a `src` or a font. Only a drawing with a `src` ends in `error`. */
  status: 'idle' | 'playing' | 'paused' | 'finished' | 'loading' | 'error';
  /** How much is drawn, from 0 to 1. */
  progress: number;
}

/** Set on the target while it has a drawing, so that CSS can hide it until then. */
export const STATE_ATTRIBUTE = 'data-draw-state';

/** Shows any progress of one element with one set of options. It knows nothing of time. */
export interface View {
  /** Measures, and returns the function that shows `progress`. In motion, a move too small to see is put off. */
  prepare(progress: number, isMoving?: boolean, withFills?: boolean): () => void;
  /** How long a play takes, in ms, where the options do not say. */
  findDuration?(): number;
  /** Set while code that it needs is on its way. A run waits for it. */
  loading?: Promise<void> | undefined;
  release(): void;
}

/** What is played, and all that differs from one feature to another. */
export interface Subject<Settings> {
  scope: string;
  rules: Rules<Settings>;
  defaults: Settings;
  /** Carries the status, and is where a pen is looked for first. */
  target: Element;
  /** What is drawn. */
  element: Element;
  /** The playback that each element has. */
  running: WeakMap<Element, { destroy(): void }>;
  /** Whether a change to an option leaves the view as it is. */
  keepsView(name: string, before: Partial<Settings>, after: Partial<Settings>): boolean;
  createView(settings: Settings, pen: Element | undefined, ease: EasingFunction): View;
}

/** Moves a view through time: the start modes, the controls and the callbacks of Draw and Handwriting. */
export class Playback<Settings extends PlaybackSettings>
  extends Unproxied
  implements Controller<DrawingState, OptionChanges<Settings>>
{
  readonly #subject: Subject<Settings>;
  readonly #store = createStore<DrawingState>({ status: 'idle', progress: 0 });
  readonly #cleanUps: (() => void)[] = [];
  #given: Partial<Settings> = {};
  #settings!: Settings;
  #ease!: EasingFunction;
  /** Gone once the drawing is destroyed. */
  #view: View | undefined;
  #playhead: Playhead | undefined;
  #stopScroll: (() => void) | undefined;
  #stopFrame: (() => void) | undefined;
  /** Set while the content is not there yet, with the status that it is to have then. */
  #held: { status: 'loading' | 'error'; next: DrawingState['status'] } | undefined;
  #isSeen = true;
  #isBackward = false;
  /** Whether this run has passed its delay, and how many of its plays are behind it. */
  #hasBegun = false;
  #playsDone = 0;
  #settle!: () => void;
  #ending = this.#newEnding();

  /** A playback that the element has already ends. */
  constructor(subject: Subject<Settings>, options: Given<OptionChanges<Settings>>) {
    super();
    Object.assign(this, this.#store.readable);
    this.#subject = subject;
    const { element, running } = subject;
    this.#configure(options);
    // Two drawings would each take the other's work for the original.
    running.get(element)?.destroy();
    running.set(element, this);
    this.#cleanUps.push(
      () => running.delete(element),
      watchVisibility(element, (seen) => this.#onVisibility(seen)),
      watchReducedMotion(() => this.#resume()),
    );
    this.#restart();
  }

  /** Resolves when the run ends, or the drawing is destroyed. Each new run has a new promise. */
  get finished(): Promise<void> {
    return this.#ending;
  }

  declare readonly get: Readable<DrawingState>['get'];
  declare readonly subscribe: Readable<DrawingState>['subscribe'];
  declare readonly [Symbol.observable]: Readable<DrawingState>[typeof Symbol.observable];

  /** Plays on from where it is, or again from its start if it has finished. */
  play(): this {
    const { status } = this.get();
    if (status === 'finished') this.reset();
    return status === 'playing' ? this : this.#run();
  }

  pause(): this {
    this.#playhead?.stop();
    if ((this.#held?.next ?? this.get().status) === 'playing') this.#setState('paused');
    return this;
  }

  /** Stops, and goes back to the start. */
  reset(): this {
    this.#playhead?.stop();
    this.#renew();
    this.#isBackward = this.#settings.direction === 'reverse';
    return this.#jump(this.#isBackward ? 1 : 0, 'idle');
  }

  /** Turns round, and plays from where it is. */
  reverse(): this {
    if (this.get().status === 'finished') this.#renew();
    this.#isBackward = !this.#isBackward;
    return this.#run();
  }

  /** Shows a progress from 0 to 1. If it is playing, it plays on from there. */
  seek(given: number | `${number}`): this {
    const progress = parseNumbers(given);
    if (typeof progress !== 'number' || Number.isNaN(progress))
      throw invalid(
        this.#subject.scope,
        'progress',
        'a number from 0 to 1',
        progress,
        'INVALID_ARGUMENT',
      );
    const status = this.#held?.next ?? this.get().status;
    if (status === 'finished') this.#renew();
    this.#jump(clamp(progress, 0, 1), status === 'playing' ? status : 'paused');
    return status === 'playing' ? this.#run() : this;
  }

  /** Changes the options that are named, and keeps its place. A new `start` or `direction` starts over. */
  setOptions(changes: Given<OptionChanges<Settings>>): this {
    if (!this.#view) return this;
    const before = this.#settings;
    const isReplanned = this.#configure(changes);
    const { start, direction, easing } = this.#settings;
    if (before.start !== start || before.direction !== direction) this.#restart();
    else if (this.#held) return this;
    else if (isReplanned || (before.easing !== easing && this.get().status === 'paused')) {
      this.#view.prepare(this.get().progress)();
      this.#resume();
    }
    return this;
  }

  /** Leaves the element as it was, and resolves `finished`. Safe to call twice. */
  destroy(): void {
    if (!this.#view) return;
    for (const stop of [
      this.#playhead?.stop,
      this.#stopScroll,
      this.#stopFrame,
      this.#view.release,
      ...this.#cleanUps,
    ])
      stop?.();
    this.#view = undefined;
    this.#store.clear();
    this.#subject.target.removeAttribute(STATE_ATTRIBUTE);
    this.#settle();
  }

  /** Lets go of the content, and waits at the start. Returns false if the drawing is destroyed. */
  protected hold(status: 'loading' | 'error'): boolean {
    if (!this.#view) return false;
    if (this.#held?.status === 'error') this.#ending = this.#newEnding();
    this.#renew();
    this.#held = { status, next: 'idle' };
    this.#view.release();
    if (status === 'error') this.#settle();
    this.#restart();
    return true;
  }

  /** Takes up the new content, and does what was asked for while it was held. */
  protected proceed(changes: Given<OptionChanges<Settings>>): void {
    const next = this.#held?.next ?? 'idle';
    this.#configure(changes);
    this.#view?.prepare(this.get().progress)();
    this.#held = undefined;
    if (next === 'playing') this.#run();
    else this.#setState(next);
    this.#onVisibility(this.#isSeen);
  }

  /** Returns whether the drawing had to be planned again. */
  #configure(changes: Given<OptionChanges<Settings>>): boolean {
    const { scope, rules, defaults, target, keepsView, createView } = this.#subject;
    const before = this.#given;
    const given = applyOptions<Settings>(scope, rules, changes as Given<Settings>, before);
    const pen = given.pen ? findElement(scope, 'pen', given.pen, target) : undefined;
    const changed = Object.keys(diffOptions(before, given) ?? {});
    this.#given = given;
    this.#settings = { ...defaults, ...given };
    this.#ease = toEasingFunction(this.#settings.easing ?? 'linear');
    if (this.#view && changed.every((name) => keepsView(name, before, given))) return false;
    this.#view?.release();
    const view = (this.#view = createView(this.#settings, pen, (time) => this.#ease(time)));
    void view.loading?.then(() => {
      if (this.#view !== view || this.#held) return;
      view.prepare(this.get().progress)();
      this.#resume();
    });
    return true;
  }

  /** Goes to the start, and does or awaits what `start` says. */
  #restart(): void {
    const { start } = this.#settings;
    this.reset();
    this.#stopScroll?.();
    this.#stopScroll =
      start === 'scroll'
        ? watchScroll(this.#subject.element, () => this.#isSeen && this.#followScroll())
        : undefined;
    if (start === 'auto') this.#run();
    else this.#resume();
  }

  #onVisibility(seen: boolean): void {
    this.#isSeen = seen;
    if (this.#held) return;
    this.#playhead?.setSeen(seen);
    const { start } = this.#settings;
    const { status, progress } = this.get();
    if (seen && progress < 1 && status !== 'playing') this.#view?.prepare(progress)();
    if (start === 'scroll') this.#followScroll();
    else if (start === 'inViewport' && seen && status === 'idle') this.#run();
  }

  /** Carries on under new options, or a new preference for motion. */
  #resume(): void {
    if (this.get().status === 'playing') this.#run();
    else if (this.#settings.start === 'scroll') this.#followScroll();
  }

  #followScroll(): void {
    if (this.#held) return;
    this.#stopFrame ??= everyFrame(() => {
      const done = isMotionReduced(this.#settings.reducedMotion)
        ? 1
        : scrollProgress(this.#subject.element);
      const progress = this.#isBackward ? 1 - done : done;
      const show =
        this.#held || progress === this.get().progress
          ? undefined
          : this.#view?.prepare(progress, true);
      return () => {
        this.#stopFrame?.();
        this.#stopFrame = undefined;
        if (!show) return;
        if (this.get().status === 'finished') this.#renew();
        show();
        this.#report(progress, done === 1 ? 'finished' : 'paused');
      };
    });
  }

  #run(): this {
    if (!this.#view) return this;
    this.#playhead?.stop();
    if (this.#held || this.#view.loading) {
      this.#setState('playing');
      return this;
    }
    const { delay, reducedMotion, startTransparent = true } = this.#settings;
    const duration = this.#settings.duration ?? this.#view.findDuration?.() ?? 0;
    const isInstant = isMotionReduced(reducedMotion);
    const plays =
      isInstant || !duration ? 1 : Math.max(playsOf(this.#settings.loop), this.#playsDone + 1);
    const along = (share: number): number => (this.#isBackward ? 1 - share : share);
    const wait = isInstant || this.#hasBegun ? 0 : delay;
    if (wait && !startTransparent) this.#view.prepare(this.get().progress, false, true)();
    this.#playhead = startPlayhead(
      {
        done: this.#playsDone + along(this.get().progress),
        plays,
        duration: isInstant ? 0 : duration,
        delay: wait,
        onPosition: (done) => {
          const isOver = done >= plays;
          const progress = along(isOver ? 1 : done % 1);
          const show = this.#view?.prepare(progress, !isOver);
          return () => {
            this.#playsDone = Math.floor(done);
            if (isOver) this.#playhead?.stop();
            show?.();
            this.#report(progress, isOver ? 'finished' : 'playing');
          };
        },
      },
      this.#isSeen,
    );
    this.#setState('playing');
    return this;
  }

  /** Tells of a step. Each callback may stop, move or destroy the drawing, which then has the last word. */
  #report(progress: number, status: DrawingState['status']): void {
    const isFirst = !this.#hasBegun;
    this.#hasBegun = true;
    if (status === 'finished') this.#settle();
    this.#setState(status, progress);
    if (isFirst && this.#view) this.#settings.onStart?.();
    if (this.#view) this.#settings.onProgress?.(progress);
    if (status === 'finished' && this.#view) this.#settings.onComplete?.();
  }

  #jump(progress: number, status: DrawingState['status']): this {
    const hasMoved = this.get().progress !== progress && status !== 'idle';
    if (!this.#held) this.#view?.prepare(progress)();
    this.#setState(status, progress);
    if (hasMoved && this.#view) this.#settings.onProgress?.(progress);
    return this;
  }

  #setState(wanted: DrawingState['status'], progress = this.get().progress): void {
    if (!this.#view) return;
    if (this.#held) this.#held.next = wanted;
    const status = this.#held?.status ?? wanted;
    if (this.#subject.target.getAttribute(STATE_ATTRIBUTE) !== status)
      this.#subject.target.setAttribute(STATE_ATTRIBUTE, status);
    this.#store.update({ status, progress });
  }

  /** Forgets the last run. A promise that is still pending carries over to the next. */
  #renew(): void {
    if (this.get().status === 'finished' && this.#view) this.#ending = this.#newEnding();
    this.#hasBegun = false;
    this.#playsDone = 0;
  }

  #newEnding(): Promise<void> {
    return new Promise((resolve) => (this.#settle = resolve));
  }
}
