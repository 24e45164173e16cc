import { createRequire } from 'node:module';
import type sharp from 'sharp';
import type { Sharp } from 'sharp';
import type { Picture } from '../core/picture/picture.js';
import { missingPackage } from './missing-package.js';

/** Loads sharp, which is optional. Its CommonJS build starts in half the time of its ES modules. */
export function loadSharp(): typeof sharp {
  try {
    return createRequire(import.meta.url)('sharp') as typeof sharp;
  } catch (cause) {
    throw missingPackage('reading and writing pictures', 'sharp', cause);
  }
}

/** Hands a picture to sharp without copying it. */
export function fromPicture({ width, height, pixels }: Picture): Sharp {
  const bytes = new Uint8Array(pixels.buffer, pixels.byteOffset, width * height * 4);
  return loadSharp()(bytes, { raw: { width, height, channels: 4 }, limitInputPixels: false });
}

/** Runs sharp's pipeline, and gives its result in sRGB with straight alpha. */
export async function toPicture(image: Sharp): Promise<Picture> {
  const { data, info } = await image.ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  const { width, height, channels } = info;
  if (channels === 4)
    return { width, height, pixels: new Int32Array(data.buffer, data.byteOffset, width * height) };

  // A TIFF in Lab comes without alpha all the same, and another may have channels after it.
  const pixels = new Int32Array(width * height);
  for (let pixel = 0, at = 0; pixel < pixels.length; pixel++, at += channels) {
    const alpha = channels > 3 ? data[at + 3] : 255;
    pixels[pixel] = data[at] | (data[at + 1] << 8) | (data[at + 2] << 16) | (alpha << 24);
  }
  return { width, height, pixels };
}
