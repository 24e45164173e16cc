import type { EasingFunction } from '../../core/easing.js';
import { LimnerError } from '../../core/errors.js';
import { applyOptions } from '../../core/options.js';
import { Unproxied } from '../../core/unproxied.js';
import { defaults, type DrawType, rules, SCOPE, type Settings } from '../../motion/draw/options.js';
import { drawings, Player } from '../../motion/draw/player.js';
import { findElement, svgIn } from '../../motion/draw/view.js';
import { importMarkup } from '../../svg/import/import-markup.js';
import { toDOM } from '../../svg/to-dom.js';
import { knownOptions } from '../known-options.js';
import { outlineShapes } from './outline-shapes.js';
import { animpathSchedule } from './schedules.js';

export type AnimationType = DrawType;
export type StartMode = 'auto' | 'manual' | 'inViewport';
export type Direction = Settings['direction'];
export type RenderMode = Settings['renderMode'];
export type EasingPreset =
  'linear' | 'easeIn' | 'easeOut' | 'easeInOut' | 'easeInBack' | 'easeOutBounce' | 'easeOutElastic';

type Shared =
  | 'type'
  | 'duration'
  | 'delay'
  | 'staggerDelay'
  | 'direction'
  | 'renderMode'
  | 'outlineColor'
  | 'outlineOpacity'
  | 'loop'
  | 'convertShapes'
  | 'onStart'
  | 'onProgress'
  | 'onComplete'
  | 'reducedMotion';

export interface StrokeSVGOptions extends Partial<Pick<Settings, Shared>> {
  easing?: EasingPreset | EasingFunction;
  start?: StartMode;
  /** The share of the SVG that must show for `inViewport`. Default 0.1. */
  viewportThreshold?: number;
  /** Default `0px`. */
  viewportRootMargin?: string;
}

/** animpath goes on without what it cannot find. */
function orWarn<Found>(find: () => Found): Found | undefined {
  try {
    return find();
  } catch (error) {
    if (!(error instanceof LimnerError)) throw error;
    console.warn(error.message);
    return undefined;
  }
}

/** The instance that each SVG has. A second would take the first's outlines for the artwork. */
const instances = new WeakMap<Element, StrokeSVG>();

/** An SVG that draws its outlines. */
export class StrokeSVG extends Unproxied {
  /** Puts outside markup into `container`, safely, and draws it. Gives null if either is missing. */
  static fromString(
    markup: string,
    container: string | Element,
    options?: StrokeSVGOptions,
  ): StrokeSVG | null {
    const svg = orWarn(() =>
      findElement('container', container).appendChild(toDOM(importMarkup(markup))),
    );
    return svg ? new StrokeSVG(svg, options) : null;
  }

  #player: Player | undefined;
  #observer: IntersectionObserver | undefined;
  #restore: (() => void) | undefined;

  constructor(target: string | Element, options: StrokeSVGOptions = {}) {
    super();
    const given = { ...defaults, ...applyOptions(SCOPE, rules, knownOptions(rules, options)) };
    const svg = orWarn(() => svgIn(findElement('target', target)));
    if (!svg) return;
    instances.get(svg)?.destroy();
    drawings.get(svg)?.destroy();
    instances.set(svg, this);
    this.#restore = outlineShapes(svg, given.convertShapes);
    this.#player = new Player(svg, {
      ...given,
      start: given.start === 'inViewport' ? 'manual' : given.start,
      fill: 'none',
      schedule: (count) => animpathSchedule(given, count),
    });
    if (given.start === 'inViewport') this.#playInView(svg, options);
  }

  /** Resolves when the run ends. */
  get finished(): Promise<void> {
    return this.#player?.finished ?? Promise.resolve();
  }

  play(): this {
    this.#player?.play();
    return this;
  }

  pause(): this {
    this.#player?.pause();
    return this;
  }

  reset(): this {
    this.#player?.reset();
    return this;
  }

  /** Turns round. One that is at rest stays so until `play()`. */
  reverse(): this {
    const isPlaying = this.#player?.get().status === 'playing';
    this.#player?.reverse();
    return isPlaying ? this : this.pause();
  }

  /** Stops at a progress from 0 to 1. */
  seek(progress: number): this {
    this.#player?.pause().seek(progress);
    return this;
  }

  /** Leaves the SVG as it was. */
  destroy(): void {
    this.#observer?.disconnect();
    this.#player?.destroy();
    this.#restore?.();
  }

  #playInView(
    svg: Element,
    { viewportThreshold = 0.1, viewportRootMargin }: StrokeSVGOptions,
  ): void {
    this.#observer = new IntersectionObserver(
      (entries) => {
        if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
        this.#observer?.disconnect();
        this.play();
      },
      { threshold: viewportThreshold, rootMargin: viewportRootMargin },
    );
    this.#observer.observe(svg);
  }
}
