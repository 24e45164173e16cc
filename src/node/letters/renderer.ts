import type { Canvas } from '@napi-rs/canvas';
import type { Picture } from '../../core/picture/picture.js';
import { paintScene } from '../../effects/letters/blit.js';
import { drawnTile } from '../../effects/letters/tiling.js';
import { createBand, pictureTarget } from '../../effects/letters/picture-target.js';
import { type LettersOptions, rules, SCOPE } from '../../effects/letters/options.js';
import { LetterRenderer } from '../../effects/letters/letter-renderer.js';
import type { Context2D } from '../../core/canvas.js';
import { type Backend, contextFactory } from '../backend.js';
import { checkEncodable, type RasterFormat } from '../raster.js';

/** Letter art on Node's raster back end. */
export class NodeLetterRenderer extends LetterRenderer {
  readonly #backend: Backend;

  constructor(backend: Backend, options: LettersOptions) {
    super(contextFactory(backend), options);
    this.#backend = backend;
  }

  load(picture: Picture): void {
    this.setPicture(picture);
  }

  /** Raises the scale, if that is needed to draw at least `width` px across. */
  widenTo(width: number): void {
    const options = this.getOptions();
    const tile = Math.ceil(width / (this.getDimensions().w / options.tileSize));
    if (tile > drawnTile(options))
      this.setOptions({ scale: Math.min(tile / options.tileSize, rules.scale.max as number) });
  }

  /** Paints into plain memory, where a canvas would hold a second copy of each band. This too is a last call. */
  paintPicture(format: RasterFormat): Picture {
    const scene = this.scene();
    const { width, height } = scene;
    checkEncodable(SCOPE, format, scene);
    this.setPicture();
    const picture = { width, height, pixels: new Int32Array(width * height) };
    paintScene(scene, pictureTarget(picture, createBand(scene)));
    return picture;
  }

  /** Lets the picture go, to keep memory down: this is the last call. */
  paint(format: RasterFormat): Canvas {
    const scene = this.scene();
    checkEncodable(SCOPE, format, scene);
    this.setPicture();
    const canvas = this.#backend.createCanvas(scene.width, scene.height);
    const context = canvas.getContext('2d');
    paintScene(scene, context as unknown as Context2D);
    // The back end keeps a copy of each band until something is read.
    context.getImageData(0, 0, 1, 1);
    return canvas;
  }
}
