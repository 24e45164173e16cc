import { createBrowserContext } from '../../core/canvas.js';
import { createChangeCheck } from '../../core/changed.js';
import { clamp } from '../../core/clamp.js';
import { everyFrame } from '../../core/clock.js';
import type { Controller } from '../../core/controller.js';
import { applyOptions, type Given } from '../../core/options.js';
import { pickSeed } from '../../core/random.js';
import { isMotionReduced, watchReducedMotion } from '../../core/reduced-motion.js';
import { createStore } from '../../core/store.js';
import { watchVisibility } from '../../core/visibility.js';
import { setAttributes, toDOM } from '../../svg/to-dom.js';
import { checkElement, containerStyle, overrideStyle } from '../host.js';
import { ASPECT, type Cloud, layOutSky, unitOf } from './layout.js';
import { type CloudsOptions, defaults, rules, SCOPE } from './options.js';
import { paintCloud } from './paint.js';
import { backgroundOf, type Palette, readPalette } from './palette.js';
import { cloudView, CROSSING, skyView } from './view.js';

export interface CloudsState {
  /** Whether every cloud is painted as the options ask. Painting waits until the sky is seen. */
  isReady: boolean;
  isDrifting: boolean;
}

export type CloudsController = Controller<CloudsState, CloudsOptions>;

interface Sprite {
  cloud: Cloud;
  canvas: HTMLCanvasElement;
  drift: Animation;
  /** What its bitmap shows. */
  painted?: string;
}

/** Vapour is soft, so a larger bitmap would add time and no detail. */
const MAX_BITMAP_WIDTH = 768;
/** Small enough for a whole sky to show within a few frames. */
const DRAFT_WIDTH = 128;
const BITMAP_STEP = 64;
/** Painting takes this much of each frame, so that the page stays responsive. */
const SLICE_MS = 12;
const FADE_IN_MS = 500;
/** An animation that runs backwards ends at time 0, so each starts this many crossings in. */
const HEAD_START = 1e5;
/** Each crossing lasts this long in the animation's own time, so a new pace moves nothing. */
const CROSSING_MS = 1000;

/** Fills `element` with a sky of drifting clouds, behind its content. */
export function clouds(element: HTMLElement, initial: Given<CloudsOptions> = {}): CloudsController {
  checkElement(SCOPE, element);
  const ownSeed = pickSeed();
  const probe = createBrowserContext(1, 1);
  const layer = toDOM<HTMLElement>(skyView(), 'html');
  const store = createStore<CloudsState>({ isReady: false, isDrifting: false });
  /** The nearest first, so that a change of count leaves the others where they are. */
  const sprites: Sprite[] = [];
  let options: CloudsOptions = {};
  const haveOptionsChanged = createChangeCheck();
  let palette: Palette;
  let isSeen = false;
  let isDestroyed = false;
  let painting: Generator<void> | undefined;
  let stopPainting: (() => void) | undefined;

  const lookOf = (cloud: Cloud): string => JSON.stringify([cloud, palette]);

  /** Paints each cloud whose bitmap is out of date or too small. It shows the old one until then. */
  function* paintAll(maxWidth: number): Generator<void> {
    const unit = unitOf(layer.clientWidth, layer.clientHeight) * devicePixelRatio;
    for (const sprite of sprites) {
      const { cloud, canvas, painted } = sprite;
      const wanted = Math.ceil((cloud.size * unit) / BITMAP_STEP) * BITMAP_STEP;
      const width = clamp(wanted, BITMAP_STEP, maxWidth);
      if (painted === lookOf(cloud) && canvas.width >= width) continue;
      const image = new ImageData(width, Math.round(width * ASPECT));
      yield* paintCloud(cloud, palette, image);
      canvas.width = width;
      canvas.height = image.height;
      canvas.getContext('2d')?.putImageData(image, 0, 0);
      sprite.painted = lookOf(cloud);
      if (!painted && store.get().isDrifting) canvas.animate({ opacity: [0, 1] }, FADE_IN_MS);
    }
  }

  function* draftThenFinish(): Generator<void> {
    yield* paintAll(DRAFT_WIDTH);
    yield* paintAll(MAX_BITMAP_WIDTH);
  }

  function paintSlice(): void {
    painting ??= draftThenFinish();
    const end = performance.now() + SLICE_MS;
    while (!painting.next().done) if (performance.now() > end) return;
    painting = undefined;
    stopPainting?.();
    store.update({ isReady: true });
  }

  function sync(): void {
    const { speed, direction, reducedMotion } = { ...defaults, ...options };
    const isDrifting = isSeen && speed > 0 && !isMotionReduced(reducedMotion);
    for (const { drift, cloud } of sprites) {
      const sign = direction === 'left' ? -1 : 1;
      const rate = (sign * CROSSING_MS * speed) / cloud.duration;
      if (!isDrifting) drift.pause();
      else if (drift.playbackRate !== rate || drift.playState !== 'running') {
        drift.playbackRate = rate;
        drift.play();
      }
    }
    stopPainting?.();
    if (isSeen) stopPainting = everyFrame(paintSlice);
    store.update({ isDrifting });
  }

  function keepSprites(count: number): void {
    for (const { drift, canvas } of sprites.splice(count)) {
      drift.cancel();
      canvas.remove();
    }
  }

  function setOptions(changes: Given<CloudsOptions>): void {
    if (isDestroyed) return;
    const next = applyOptions(SCOPE, rules, changes, options);
    palette = readPalette(probe, next.sky);
    options = next;
    // A parent's render may hand over the same colours in a new object.
    if (!haveOptionsChanged(next)) return;
    painting = undefined;
    layer.style.background = backgroundOf(palette);
    const layout = layOutSky(options, options.seed ?? ownSeed).reverse();
    keepSprites(layout.length);
    layout.forEach((cloud, index) => {
      const view = cloudView(cloud);
      const isNew = sprites[index]?.cloud.seed !== cloud.seed;
      if (!sprites[index]) {
        const canvas = toDOM<HTMLCanvasElement>(view, 'html');
        layer.prepend(canvas);
        const drift = canvas.animate(CROSSING, { duration: CROSSING_MS, iterations: Infinity });
        sprites[index] = { cloud, canvas, drift };
      }
      const sprite = sprites[index];
      sprite.cloud = cloud;
      setAttributes(sprite.canvas, view.attrs);
      if (isNew) sprite.drift.currentTime = (HEAD_START + cloud.phase) * CROSSING_MS;
    });
    if (sprites.some(({ cloud, painted }) => painted !== lookOf(cloud)))
      store.update({ isReady: false });
    sync();
  }

  setOptions(initial);
  const resizing = new ResizeObserver(() => {
    // WebKit works out the container units in keyframes only when it is given them.
    for (const { drift } of sprites) (drift.effect as KeyframeEffect).setKeyframes(CROSSING);
    sync();
  });
  const undo = [
    overrideStyle(element, containerStyle(getComputedStyle(element))),
    watchReducedMotion(sync),
    watchVisibility(layer, (seen) => {
      isSeen = seen;
      sync();
    }),
  ];
  element.append(layer);
  resizing.observe(layer);

  return {
    ...store.readable,
    setOptions,
    destroy() {
      isDestroyed = true;
      store.clear();
      store.update({ isDrifting: false });
      for (const step of undo.splice(0)) step();
      resizing.disconnect();
      stopPainting?.();
      keepSprites(0);
      layer.remove();
    },
  };
}
