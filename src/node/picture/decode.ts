import { LimnerError } from '../../core/errors.js';
import { damaged, latin1, undecodable } from '../../core/picture/file-checks.js';
import { checkSize, type Picture } from '../../core/picture/picture.js';
import { SCOPE } from '../scope.js';
import { openWithCanvas } from './canvas-decoder.js';
import { type Header, readHeader } from './header.js';
import type { OpenedPicture } from './opened-picture.js';
import { openWithSharp } from './sharp-decoder.js';

export type { OpenedPicture };

/** Real pictures in formats that we do not read, so that the message can name them. */
const OTHER_FORMATS: [name: string, signature: RegExp][] = [
  ['SVG', /^(\xef\xbb\xbf)?\s*(<\?xml|<!--|<!DOCTYPE svg|<svg)/],
  ['JPEG XL', /^(\xff\n|.{4}JXL )/s],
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

/** Refuses what is no picture, is too large or is cut short. */
export function checkedHeader(bytes: Uint8Array, name: string): Header {
  const header = readHeader(bytes);
  if (!header) throw unreadable(bytes, name);
  checkSize(SCOPE, name, header.width, header.height);
  if (!header.complete || header.width < 1 || header.height < 1) throw damaged(SCOPE, name);
  return header;
}

/** Blames the file for whatever a decoder throws. */
async function decoding<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof LimnerError
      ? error
      : Object.assign(damaged(SCOPE, name), { cause: error });
  }
}

async function openRaster(bytes: Uint8Array, name: string): Promise<OpenedPicture> {
  const header = checkedHeader(bytes, name);
  // sharp reads no BMP, and makes the space around a GIF's small first frame black.
  const opened =
    header.format === 'bmp' || header.hasMargin
      ? openWithCanvas(bytes, header)
      : await openWithSharp(bytes, header, name);
  // The decoder may have found another size than we did.
  checkSize(SCOPE, name, opened.width, opened.height);
  return opened;
}

/** Opens a picture file or an SVG, going by its content. `name` stands for it in errors. */
export async function openPicture(bytes: Uint8Array, name: string): Promise<OpenedPicture> {
  const opened = await decoding(name, async () => {
    if (readHeader(bytes)) return openRaster(bytes, name);
    // A photo does not wait for the SVG importer to load.
    const { mayBeSvg, openSvg } = await import('./svg-decoder.js');
    if (!mayBeSvg(bytes)) throw unreadable(bytes, name);
    return openSvg(bytes, name);
  });
  return {
    width: opened.width,
    height: opened.height,
    read: (width, height) =>
      decoding(name, () => {
        checkSize(SCOPE, name, width, height);
        return opened.read(width, height);
      }),
  };
}

/** Decodes a picture file at its own size, upright. An SVG has no pixels of its own, and is refused. */
export function decodePicture(bytes: Uint8Array, name: string): Promise<Picture> {
  return decoding(name, async () => {
    const opened = await openRaster(bytes, name);
    return opened.read(opened.width, opened.height);
  });
}
