import type { Picture } from '../../core/picture/picture.js';
import { readHeader } from './header.js';
import { Photometric } from './tiff-color.js';
import { type Block, DECOMPRESSORS } from './tiff-compression.js';
import { Tag, type TiffDirectory } from './tiff-directory.js';

export const JPEG = 7;

/** Decodes a JPEG file whose size has been checked. */
export type DecodeJpeg = (bytes: Uint8Array) => Promise<Picture>;

/** No coding swells a block more. Without a bound, each strip could have us read the whole file. */
const MAX_SWELLING = 16;
const MAX_OVERHEAD = 4096;
/** A JPEG may be padded out to its unit of coding. */
const JPEG_UNIT = 16;

const START_OF_IMAGE = Uint8Array.of(0xff, 0xd8);
/** Adobe's segment, which says that the channels are RGB and not the usual YCbCr. */
const PLAIN_RGB = Buffer.from('\xff\xee\0\x0eAdobe\0\x64\0\0\0\0\0', 'latin1');

function reverseBits(byte: number): number {
  let reversed = 0;
  for (let bit = 0; bit < 8; bit++) reversed |= ((byte >> bit) & 1) << (7 - bit);
  return reversed;
}

/** Makes a whole file of a block and the tables that all blocks share (TIFF Technical Note 2). */
function jpegFile(data: Uint8Array, directory: TiffDirectory): Uint8Array {
  const isRgb = directory.first(Tag.photometric, 0) === Photometric.rgb;
  const tables = Uint8Array.from(directory.all(Tag.jpegTables)?.slice(0, MAX_OVERHEAD) ?? []);
  return Buffer.concat([
    START_OF_IMAGE,
    ...(isRgb ? [PLAIN_RGB] : []),
    tables.subarray(2, -2),
    data.subarray(2),
  ]);
}

async function jpegRows(file: Uint8Array, block: Block, decode: DecodeJpeg): Promise<Uint8Array> {
  const header = readHeader(file);
  if (
    !header?.complete ||
    header.width * header.height > block.width * (block.storedRows + JPEG_UNIT)
  )
    throw new RangeError('a JPEG does not fit its block');
  const { width, pixels } = await decode(file);
  if (width !== block.width) throw new RangeError('a JPEG does not fit its block');
  return new Uint8Array(pixels.buffer, pixels.byteOffset, pixels.byteLength);
}

/**
 * The samples of strip or tile number `index`, in the file's byte order; of a JPEG, as RGBA. The
 * work is bounded by the block's size, whatever the data says, and damaged data throws.
 */
export async function readBlock(
  file: Uint8Array,
  directory: TiffDirectory,
  index: number,
  block: Block,
  decodeJpeg: DecodeJpeg,
): Promise<Uint8Array> {
  if (index >= directory.chunks.length) throw new RangeError('a strip is missing');
  const { offset, length } = directory.chunks[index];
  const most = MAX_SWELLING * block.storedRows * block.rowBytes + MAX_OVERHEAD;
  const data = file.subarray(offset, offset + Math.min(length, most));
  const decompress = DECOMPRESSORS[directory.first(Tag.compression, 1)];
  const isReversed = directory.first(Tag.fillOrder, 1) === 2;
  const rows = decompress
    ? decompress(isReversed ? data.map(reverseBits) : data, block, directory)
    : await jpegRows(jpegFile(data, directory), block, decodeJpeg);
  if (rows.length < block.rows * block.rowBytes) throw new RangeError('a strip is cut short');
  return rows;
}
