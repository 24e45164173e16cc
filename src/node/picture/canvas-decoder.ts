import type { Picture } from '../../core/picture/picture.js';
import { loadBackend } from '../backend.js';
import { resizePicture } from '../resize.js';
import { loadSharp, toPicture } from '../sharp.js';
import type { Header } from './header.js';
import type { OpenedPicture } from './opened-picture.js';
import { ExtraSample, plainTiff, Tag } from './tiff-directory.js';

const BAND_ROWS = 128;
const RGB = 2;

async function decode(bytes: Uint8Array): Promise<Picture> {
  const backend = await loadBackend();
  const image = await backend.loadImage(bytes);
  const { width, height } = image;
  const pixels = new Int32Array(width * height);
  // Read in bands, the picture is held twice and not three times.
  const context = backend.createCanvas(width, Math.min(height, BAND_ROWS)).getContext('2d');
  for (let top = 0; top < height; top += BAND_ROWS) {
    context.clearRect(0, 0, width, BAND_ROWS);
    context.drawImage(image, 0, -top);
    const { data } = context.getImageData(0, 0, width, Math.min(BAND_ROWS, height - top));
    pixels.set(new Int32Array(data.buffer, data.byteOffset, data.length / 4), top * width);
  }
  // Frees the decoder's copy at once.
  image.src = '';
  return { width, height, pixels };
}

/** sharp takes a profile only from within a file. */
function fromProfile({ width, height, pixels }: Picture, profile: Uint8Array): Promise<Picture> {
  const file = plainTiff(new Uint8Array(pixels.buffer, pixels.byteOffset, pixels.byteLength), {
    [Tag.width]: [width],
    [Tag.height]: [height],
    [Tag.photometric]: [RGB],
    [Tag.samplesPerPixel]: [4],
    [Tag.extraSamples]: [ExtraSample.straightAlpha],
    [Tag.iccProfile]: profile,
  });
  return toPicture(loadSharp()(file, { failOn: 'error' }));
}

/** Opens a file with the canvas, which has a browser's decoders but reads only at full size. */
export function openWithCanvas(bytes: Uint8Array, header: Header): OpenedPicture {
  return {
    width: header.width,
    height: header.height,
    async read(width, height) {
      const picture = await resizePicture(await decode(bytes), width, height);
      return header.profile ? fromProfile(picture, header.profile) : picture;
    },
  };
}
