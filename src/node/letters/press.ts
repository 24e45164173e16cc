import { LimnerError } from '../../core/errors.js';
import type { Picture } from '../../core/picture/picture.js';
import { paintScene } from '../../effects/letters/blit.js';
import { type LettersOptions, SCOPE } from '../../effects/letters/options.js';
import { Press } from '../../effects/letters/press.js';
import type { Context2D } from '../../core/canvas.js';
import { type Backend, contextFactory } from '../backend.js';
import { reclaimMemory } from '../memory.js';

const WEBP_MAX_SIDE = 16383;
/** Chromium's default for JPEG, and libwebp's own for WebP, whose encoder needs more memory for more. */
const QUALITY = { jpg: 92, webp: 75 };

/** The letter press on Node's raster back end. */
export class NodePress extends Press {
  readonly #backend: Backend;

  constructor(backend: Backend, options: LettersOptions) {
    super(contextFactory(backend), options);
    this.#backend = backend;
  }

  load(picture: Picture): void {
    this.setPicture(picture);
  }

  /** Lets the picture go before encoding, to keep memory down: this is the last call. */
  async encode(format: 'png' | 'jpg' | 'webp'): Promise<Uint8Array<ArrayBuffer>> {
    const scene = this.scene();
    if (format === 'webp' && Math.max(scene.width, scene.height) > WEBP_MAX_SIDE) {
      throw new LimnerError(
        SCOPE,
        'TOO_LARGE',
        `the output is ${scene.width}×${scene.height} px; WebP holds at most ${WEBP_MAX_SIDE} px a side`,
      );
    }
    this.setPicture();
    await reclaimMemory(scene.width * scene.height);
    const canvas = this.#backend.createCanvas(scene.width, scene.height);
    const context = canvas.getContext('2d');
    paintScene(scene, context as unknown as Context2D);
    // The back end keeps a copy of each band until something is read.
    context.getImageData(0, 0, 1, 1);
    await reclaimMemory(scene.width * scene.height);
    const file =
      format === 'png'
        ? canvas.encode('png')
        : canvas.encode(format === 'jpg' ? 'jpeg' : 'webp', QUALITY[format]);
    return file as Promise<Buffer<ArrayBuffer>>;
  }
}
