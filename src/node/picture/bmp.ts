import { loadBackend } from '../backend.js';
import { fromPicture, toPicture } from '../sharp.js';
import type { OpenedPicture } from './opened-picture.js';

/** sharp reads no BMP, so the canvas decodes it. */
export async function openBmp(bytes: Uint8Array): Promise<OpenedPicture> {
  const backend = await loadBackend();
  const image = await backend.loadImage(bytes);
  const size = { width: image.width, height: image.height };
  return {
    ...size,
    async read(width, height) {
      const canvas = backend.createCanvas(size.width, size.height);
      const context = canvas.getContext('2d');
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, size.width, size.height);
      // Frees the canvas's pixels at once.
      canvas.width = 1;
      const pixels = new Int32Array(data.buffer, data.byteOffset, size.width * size.height);
      if (width === size.width && height === size.height) return { width, height, pixels };
      return toPicture(fromPicture({ ...size, pixels }).resize(width, height, { fit: 'fill' }));
    },
  };
}
