import type { Context2D } from '../core/canvas.js';
import type { Picture } from '../core/picture/picture.js';

/** Puts a picture on a canvas of its size. */
export function writeToCanvas(context: Context2D, { width, height, pixels }: Picture): Context2D {
  const image = context.createImageData(width, height);
  image.data.set(new Uint8Array(pixels.buffer, pixels.byteOffset, pixels.byteLength));
  context.putImageData(image, 0, 0);
  return context;
}

/** Only an element and Node's canvas can do this; a worker's cannot. */
export function toDataURL(canvas: Context2D['canvas']): string {
  return (canvas as HTMLCanvasElement).toDataURL('image/png');
}
