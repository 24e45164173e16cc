import type { Metadata, Sharp, SharpOptions } from 'sharp';
import { withExifFirst } from '../../core/picture/file-checks.js';
import type { Picture } from '../../core/picture/picture.js';
import { resizePicture } from '../resize.js';
import { loadSharp, toPicture } from '../sharp.js';
import { convertToSrgb } from './color-space.js';
import type { Header } from './header.js';
import type { OpenedPicture } from './opened-picture.js';
import { type ReadableFile, readableTiff } from './tiff-layout.js';

/** CMYK with no profile is read as browsers read it. sharp would assume a printing press. */
async function fromPlainInks(image: Sharp, isDeep: boolean, hasAlpha: boolean): Promise<Picture> {
  const { data, info } = await image
    .pipelineColourspace('cmyk')
    .toColourspace('cmyk')
    .raw({ depth: isDeep ? 'ushort' : 'uchar' })
    .toBuffer({ resolveWithObject: true });
  const { width, height, channels } = info;
  const inks = isDeep ? new Uint16Array(data.buffer, data.byteOffset, data.length / 2) : data;
  const full = isDeep ? 0xffff : 0xff;
  const pixels = new Int32Array(width * height);
  for (let pixel = 0, at = 0; pixel < pixels.length; pixel++, at += channels) {
    const paper = 255 * (1 - inks[at + 3] / full);
    const red = Math.round(paper * (1 - inks[at] / full));
    const green = Math.round(paper * (1 - inks[at + 1] / full));
    const blue = Math.round(paper * (1 - inks[at + 2] / full));
    const alpha = hasAlpha ? Math.round((255 * inks[at + 4]) / full) : 255;
    pixels[pixel] = red | (green << 8) | (blue << 16) | (alpha << 24);
  }
  return { width, height, pixels };
}

function inSrgb(
  image: Sharp,
  { space, depth, hasProfile }: Metadata,
  hasAlpha: boolean,
): Promise<Picture> {
  if (space === 'cmyk' && !hasProfile) return fromPlainInks(image, depth === 'ushort', hasAlpha);
  // sharp applies a grey profile only to 8 bits.
  if (space === 'grey16' && hasProfile) image.pipelineColourspace('b-w');
  return toPicture(hasAlpha ? image : image.removeAlpha());
}

function optionsFor({ format }: Header): SharpOptions {
  return {
    // Chromium does not turn a WebP, and a page must show what a build makes.
    autoOrient: format !== 'webp',
    // libtiff only warns of a broken strip. libjpeg warns of stray bytes in photos that are whole.
    failOn: format === 'tiff' ? 'warning' : 'error',
    // Our own limit is checked before any pixel is read, and has a better message.
    limitInputPixels: false,
  };
}

/** Opens a file with sharp. Of an animation or a document, it gives the first picture. */
export async function openWithSharp(
  file: Uint8Array,
  header: Header,
  name: string,
): Promise<OpenedPicture> {
  const { bytes, crop, spareChannels }: ReadableFile =
    header.format === 'tiff' ? await readableTiff(file, name) : { bytes: withExifFirst(file) };
  const options = optionsFor(header);
  const metadata = await loadSharp()(bytes, options).metadata();
  const size = crop ?? (options.autoOrient ? metadata.autoOrient : metadata);

  async function read(width: number, height: number): Promise<Picture> {
    const image = loadSharp()(bytes, options);
    if (crop) image.extract(crop);
    // While it resizes, sharp would take the last channel for alpha.
    if (spareChannels)
      return resizePicture(await inSrgb(image, metadata, spareChannels.hasAlpha), width, height);
    image.resize(width, height, { fit: 'fill' });
    const picture = await inSrgb(image, metadata, metadata.hasAlpha);
    if (header.colors && !metadata.hasProfile) convertToSrgb(picture, header.colors);
    return picture;
  }
  return { width: size.width, height: size.height, read };
}
