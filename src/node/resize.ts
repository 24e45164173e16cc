import type { Canvas } from '@napi-rs/canvas';
import type { Picture } from '../core/picture/picture.js';
import { type Backend, freeCanvas } from './backend.js';
import { fromPicture, toPicture } from './sharp.js';

/** Stretches a picture to a size. One that has it already is returned as it is. */
export async function resizePicture(
  picture: Picture,
  width: number,
  height: number,
): Promise<Picture> {
  if (width === picture.width && height === picture.height) return picture;
  return toPicture(fromPicture(picture).resize(width, height, { fit: 'fill' }));
}

function redraw(backend: Backend, from: Canvas, width: number, height: number): Canvas {
  const canvas = backend.createCanvas(width, height);
  const context = canvas.getContext('2d');
  context.imageSmoothingQuality = 'high';
  context.drawImage(from, 0, 0, width, height);
  // Drawing is put off until something is read, and holds on to `from` until then.
  context.getImageData(0, 0, 1, 1);
  return canvas;
}

/** Scales a canvas down to `width`, and never up. */
export function shrink(backend: Backend, canvas: Canvas, width: number): Canvas {
  if (width >= canvas.width) return canvas;
  const height = Math.max(1, Math.round((canvas.height * width) / canvas.width));
  // The filter looks at only four pixels across. In one long step, a grid of letters would alias.
  const steps = Math.ceil(Math.log2(canvas.width / width));
  let result = canvas;
  for (let step = steps - 1; step >= 0; step--) {
    const larger = result;
    result = redraw(backend, larger, width * 2 ** step, height * 2 ** step);
    if (larger !== canvas) freeCanvas(larger);
  }
  return result;
}
