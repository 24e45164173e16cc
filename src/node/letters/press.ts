import type { Picture } from '../../core/picture/picture.js';
import { paintScene } from '../../effects/letters/blit.js';
import { type LettersOptions, SCOPE } from '../../effects/letters/options.js';
import { Press } from '../../effects/letters/press.js';
import type { Context2D } from '../../core/canvas.js';
import { type Backend, contextFactory } from '../backend.js';
import { reclaimMemory } from '../memory.js';
import { checkEncodable, encodeRaster, type RasterFormat } from '../raster.js';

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
  async encode(format: RasterFormat): Promise<Uint8Array<ArrayBuffer>> {
    const scene = this.scene();
    checkEncodable(SCOPE, format, scene);
    this.setPicture();
    await reclaimMemory(scene.width * scene.height);
    const canvas = this.#backend.createCanvas(scene.width, scene.height);
    const context = canvas.getContext('2d');
    paintScene(scene, context as unknown as Context2D);
    // The back end keeps a copy of each band until something is read.
    context.getImageData(0, 0, 1, 1);
    await reclaimMemory(scene.width * scene.height);
    return encodeRaster(canvas, format);
  }
}
