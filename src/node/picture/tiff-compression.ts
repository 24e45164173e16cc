import { constants, inflateSync } from 'node:zlib';
import { BitReader } from './bit-reader.js';
import { decodeFax, type FaxCoding } from './fax.js';
import { Tag, type TiffDirectory } from './tiff-directory.js';

/** One strip or tile of one plane. */
export interface Block {
  width: number;
  /** The rows that lie within the picture, and those that the file may hold. */
  rows: number;
  storedRows: number;
  rowBytes: number;
  /** Samples in a pixel, and bits in a sample. */
  samples: number;
  bits: number;
}

/** Gives the block's rows or, if the data is cut short, fewer. Damaged data may throw. */
type Decompress = (data: Uint8Array, block: Block, directory: TiffDirectory) => Uint8Array;

const CLEAR = 256;
const END = 257;
const MAX_CODES = 4096;

/** TIFF 6.0, section 13. Each code stands for a stretch of what has been written already. */
function lzw(data: Uint8Array, { rows, rowBytes }: Block): Uint8Array {
  const output = new Uint8Array(rows * rowBytes);
  const bits = new BitReader(data);
  // Code `END + 1 + n` is the nth piece since the last clearing, and the first byte of the next.
  const starts: number[] = [];
  let at = 0;
  while (at < output.length) {
    const code = bits.read(Math.min(12, 32 - Math.clz32(END + 1 + starts.length)));
    if (code === END) break;
    if (code === CLEAR) {
      starts.length = 0;
      continue;
    }
    const piece = code - END - 1;
    if (piece >= starts.length) throw new RangeError('an unknown LZW code');
    if (starts.length < MAX_CODES) starts.push(at);
    if (code < CLEAR) output[at++] = code;
    else for (let from = starts[piece]; from <= starts[piece + 1];) output[at++] = output[from++];
  }
  return output.subarray(0, at);
}

/** Section 9. */
function packBits(data: Uint8Array, { rows, rowBytes }: Block): Uint8Array {
  const output = new Uint8Array(rows * rowBytes);
  let at = 0;
  for (let from = 0; from < data.length - 1 && at < output.length;) {
    const count = data[from++];
    if (count > 128) output.fill(data[from++], at, (at += 257 - count));
    if (count >= 128) continue;
    for (const byte of data.subarray(from, (from += count + 1))) output[at++] = byte;
  }
  return output.subarray(0, at);
}

function deflate(data: Uint8Array, { storedRows, rowBytes }: Block): Uint8Array {
  const maxOutputLength = storedRows * rowBytes;
  return inflateSync(data, { maxOutputLength, finishFlush: constants.Z_SYNC_FLUSH });
}

/** Section 14: a sample may be stored as its difference from the one to its left. */
function predicted(decompress: Decompress): Decompress {
  return (data, block, directory) => {
    const output = decompress(data, block, directory);
    if (directory.first(Tag.predictor, 1) !== 2) return output;
    const { rows, rowBytes, samples, bits } = block;
    if (bits < 8) throw new RangeError('a predictor needs whole bytes');
    const { littleEndian } = directory;
    const view = new DataView(output.buffer, output.byteOffset, output.length);
    const word = (at: number): number => view.getUint16(at, littleEndian);
    const step = (samples * bits) / 8;
    for (let end = rowBytes; end <= rows * rowBytes; end += rowBytes) {
      for (let at = end - rowBytes + step; at < end; at += bits / 8) {
        if (bits === 8) output[at] += output[at - step];
        else view.setUint16(at, word(at) + word(at - step), littleEndian);
      }
    }
    return output;
  };
}

function fax(coding: FaxCoding): Decompress {
  return (data, { width, rows, samples, bits }, directory) => {
    if (samples * bits !== 1) throw new RangeError('a fax has one bit a pixel');
    const is2d = coding === 'group3' && directory.first(Tag.faxOptions, 0) & 1;
    return decodeFax(data, is2d ? 'group3-2d' : coding, width, rows);
  };
}

/** By their numbers in the compression tag. Deflate has two. */
export const DECOMPRESSORS: Partial<Record<number, Decompress>> = {
  1: (data) => data,
  2: fax('huffman'),
  3: fax('group3'),
  4: fax('group4'),
  5: predicted(lzw),
  8: predicted(deflate),
  32773: packBits,
  32946: predicted(deflate),
};
