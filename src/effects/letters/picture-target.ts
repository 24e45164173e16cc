import type { Picture } from '../../core/picture/picture.js';
import type { BandTarget, Scene } from './blit.js';

/** Stands in for an `ImageData`, which Node lacks. */
export function createBand({ band: [width, height] }: Scene): ImageData {
  return { width, height, data: new Uint8ClampedArray(width * height * 4) } as ImageData;
}

/** Copies bands into a picture, as a canvas would take them. */
export function pictureTarget({ width, height, pixels }: Picture, scratch: ImageData): BandTarget {
  return {
    createImageData: () => scratch,
    putImageData(band, left, top) {
      const words = new Int32Array(band.data.buffer, band.data.byteOffset, band.data.length / 4);
      for (let line = 0; line < Math.min(band.height, height - top); line++) {
        const start = line * band.width - left;
        pixels.set(words.subarray(start, start + width), (top + line) * width);
      }
    },
  };
}
