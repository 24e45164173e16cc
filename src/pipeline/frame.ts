import type { Picture } from '../core/picture/picture.js';

/** In px. */
export interface Size {
  width: number;
  height: number;
}

/** sRGB pixels with straight alpha, row by row. `data` and `pixels` are views of one memory. */
export interface Frame extends Size {
  /** Four bytes a pixel, as in `ImageData`: red, green, blue and alpha. */
  data: Uint8ClampedArray;
  /** One word a pixel, with red in the lowest byte. */
  pixels: Int32Array;
}

/** A frame that shares the memory of `picture`. */
export function frameOf({ width, height, pixels }: Picture): Frame {
  const data = new Uint8ClampedArray(pixels.buffer, pixels.byteOffset, pixels.byteLength);
  return { width, height, data, pixels };
}

export function isSameSize(a: Size, b: Size): boolean {
  return a.width === b.width && a.height === b.height;
}

/** A frame of `size`, which is `spare` if that has the size. */
export function createFrame({ width, height }: Size, spare?: Frame): Frame {
  return spare && isSameSize(spare, { width, height })
    ? spare
    : frameOf({ width, height, pixels: new Int32Array(width * height) });
}

/** The size in whole pixels, at least one each way, that has this width and this width over height. */
export function sizeAt(width: number, aspect: number): Size {
  return {
    width: Math.max(1, Math.round(width)),
    height: Math.max(1, Math.round(width / aspect)),
  };
}
