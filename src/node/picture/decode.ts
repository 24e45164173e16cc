import type { Canvas } from '@napi-rs/canvas';
import { LimnerError } from '../../core/errors.js';
import { damaged, latin1, undecodable } from '../../core/picture/file-checks.js';
import { checkSize, type Picture } from '../../core/picture/picture.js';
import type { Backend } from '../backend.js';
import { reclaimMemory } from '../memory.js';
import { SCOPE } from '../scope.js';
import { type Header, readHeader } from './header.js';
import { turnUpright } from './orientation.js';

/** Real pictures in formats that we do not read, so that the message can name them. */
const OTHER_FORMATS: [name: string, signature: RegExp][] = [
  ['SVG', /^(\xef\xbb\xbf)?\s*(<\?xml|<!--|<!DOCTYPE svg|<svg)/],
  ['JPEG XL', /^(\xff\n|.{4}JXL )/s],
  ['BigTIFF', /^(II\+\0|MM\0\+)/],
  ['a Photoshop document', /^8BPS/],
  ['PDF', /^%PDF/],
];

function unreadable(bytes: Uint8Array, name: string): LimnerError {
  const head = latin1(bytes, 0, 64);
  const format = OTHER_FORMATS.find(([, signature]) => signature.test(head))?.[0];
  return format
    ? new LimnerError(
        SCOPE,
        'UNSUPPORTED_FORMAT',
        `${name} is ${format}, which cannot be read here; export it as PNG or JPEG first`,
      )
    : undecodable(SCOPE, name, bytes);
}

async function decodeToCanvas(backend: Backend, bytes: Uint8Array): Promise<Canvas> {
  const image = await backend.loadImage(bytes);
  const canvas = backend.createCanvas(image.width, image.height);
  const context = canvas.getContext('2d');
  context.drawImage(image, 0, 0);
  // Drawing is put off until something is read, and holds on to the image until then.
  context.getImageData(0, 0, 1, 1);
  return canvas;
}

async function decodeWithBackend(backend: Backend, bytes: Uint8Array): Promise<Picture> {
  const canvas = await decodeToCanvas(backend, bytes);
  const { width, height } = canvas;
  await reclaimMemory(width * height);
  const { data } = canvas.getContext('2d').getImageData(0, 0, width, height);
  // Frees the canvas's pixels at once.
  canvas.width = 1;
  return { width, height, pixels: new Int32Array(data.buffer, data.byteOffset, width * height) };
}

/** Refuses what is no picture, is too large or is cut short. */
export function checkedHeader(bytes: Uint8Array, name: string): Header {
  const header = readHeader(bytes);
  if (!header) throw unreadable(bytes, name);
  checkSize(SCOPE, name, header.width, header.height);
  if (!header.complete || header.width < 1 || header.height < 1) throw damaged(SCOPE, name);
  return header;
}

/** Decodes a picture file, upright. `name` stands for it in errors. */
export async function decodePicture(
  backend: Backend,
  bytes: Uint8Array,
  name: string,
): Promise<Picture> {
  const header = checkedHeader(bytes, name);
  try {
    if (header.format === 'tiff') return (await import('./tiff.js')).decodeTiff(bytes, name);
    return turnUpright(await decodeWithBackend(backend, bytes), header.orientation);
  } catch (error) {
    throw error instanceof LimnerError
      ? error
      : Object.assign(damaged(SCOPE, name), { cause: error });
  }
}
