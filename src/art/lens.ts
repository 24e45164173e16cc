import { type Context2D, createBrowserContext } from '../core/canvas.js';
import { clamp } from '../core/clamp.js';
import { everyFrame } from '../core/clock.js';
import type { Size } from '../pipeline/frame.js';
import type { Plan } from '../pipeline/plan.js';
import type { ArtSettings } from './options.js';

export interface LensView {
  /** The source's frame that the art was painted from. The lens closes it. */
  grab(): Promise<ImageBitmap | VideoFrame>;
  /** Differs between two frames of the source. */
  key: string;
  /** The source's width over its height. */
  aspect: number;
  plan: Plan;
}

export interface Lens {
  /** To be called when the canvas has been painted anew. */
  follow(view: LensView): void;
  /** Takes the lens off the canvas. */
  stop(): void;
}

/** The part of the radius over which the source fades into the art. */
const SOFT_EDGE = 0.14;

/** Where the pointer is in the canvas's bitmap, which `object-fit` lays in the middle of its box. */
function inBitmap(
  canvas: HTMLCanvasElement,
  { offsetX, offsetY }: PointerEvent,
  fit = 'cover',
): number[] {
  const { width, height, clientWidth, clientHeight } = canvas;
  const both = [clientWidth / width, clientHeight / height];
  const one = Math[fit === 'contain' ? 'min' : 'max'](...both);
  const [across, down] = fit === 'fill' ? both : [one, one];
  return [
    (offsetX - clientWidth / 2) / across + width / 2,
    (offsetY - clientHeight / 2) / down + height / 2,
  ];
}

/** The box of the whole source over the art, which a step may have cropped round a focus. */
function sourceBox(
  { aspect, plan }: LensView,
  { width, height }: Size,
): [number, number, number, number] {
  const crop = plan.steps.find(({ options }) => options.aspect)?.options ?? {};
  const { focusX = 0.5, focusY = 0.5 } = crop as Record<string, number | undefined>;
  const across = Math.max(width, height * aspect);
  const start = (whole: number, kept: number, focus: number): number =>
    -clamp(focus * whole - kept / 2, 0, whole - kept);
  return [
    start(across, width, focusX),
    start(across / aspect, height, focusY),
    across,
    across / aspect,
  ];
}

/** Shows the source through the art, round the pointer. It costs nothing while the pointer is away. */
export function createLens(canvas: HTMLCanvasElement, settings: () => ArtSettings): Lens {
  const listening = new AbortController();
  const options = { signal: listening.signal };
  let view: LensView | undefined;
  let pointer: PointerEvent | undefined;
  /** The art without the lens, while the lens is on it. */
  let plain: Context2D | undefined;
  let photo: { key: string; context?: Context2D } | undefined;
  let glass: Context2D | undefined;
  let stopFrame: (() => void) | undefined;

  async function loadPhoto(wanted: LensView): Promise<void> {
    const key = [wanted.key, canvas.width, canvas.height, sourceBox(wanted, canvas)].join();
    if (photo?.key === key) return;
    const own = (photo = { ...photo, key });
    // A source that fails is reported by the painting, and the lens then has nothing to show.
    const image = await wanted.grab().catch(() => undefined);
    if (image && own === photo && pointer) {
      const context = createBrowserContext(canvas.width, canvas.height);
      context.imageSmoothingQuality = 'high';
      context.drawImage(image, ...sourceBox(wanted, canvas));
      own.context = context;
      draw();
    }
    image?.close();
  }

  function draw(): void {
    const context = canvas.getContext('2d');
    if (!context) return;
    if (plain) {
      context.clearRect(0, 0, canvas.width, canvas.height);
      context.drawImage(plain.canvas, 0, 0);
    }
    if (!pointer || !view) return void (plain = photo = glass = undefined);
    void loadPhoto(view);
    if (!photo?.context) return;
    if (!plain) (plain = createBrowserContext(canvas.width, canvas.height)).drawImage(canvas, 0, 0);

    const { lens = 0, fit } = settings();
    const radius = Math.ceil(lens * canvas.width) || 1;
    const [left, top] = inBitmap(canvas, pointer, fit).map((middle) => Math.round(middle) - radius);
    if (glass?.canvas.width !== 2 * radius) glass = createBrowserContext(2 * radius, 2 * radius);
    const fade = glass.createRadialGradient(
      radius,
      radius,
      radius * (1 - SOFT_EDGE),
      radius,
      radius,
      radius,
    );
    fade.addColorStop(0, '#000');
    fade.addColorStop(1, '#0000');
    Object.assign(glass, { globalCompositeOperation: 'copy', fillStyle: fade });
    glass.fillRect(0, 0, 2 * radius, 2 * radius);
    glass.globalCompositeOperation = 'source-in';
    glass.drawImage(photo.context.canvas, -left, -top);
    context.drawImage(glass.canvas, left, top);
  }

  function move(event: PointerEvent): void {
    pointer = event.type === 'pointerleave' ? undefined : event;
    stopFrame ??= everyFrame(() => () => {
      stopFrame?.();
      stopFrame = undefined;
      draw();
    });
  }
  for (const type of ['pointerdown', 'pointermove', 'pointerleave'] as const)
    canvas.addEventListener(type, move, options);

  return {
    follow(next) {
      view = next;
      plain = undefined;
      draw();
    },
    stop() {
      listening.abort();
      stopFrame?.();
      pointer = undefined;
      draw();
    },
  };
}
