import { LimnerError } from '../../core/errors.js';
import type { Picture } from '../../core/picture/picture.js';
import { SCOPE } from '../scope.js';
import { placement } from './orientation.js';
import { type DecodeJpeg, JPEG, readBlock } from './tiff-blocks.js';
import { colorReader, Photometric, type SampleReader } from './tiff-color.js';
import { DECOMPRESSORS } from './tiff-compression.js';
import { readTiffDirectory, Tag } from './tiff-directory.js';

const MAX_SAMPLES = 8;
/** TIFF 6.0 makes a tile's sides multiples of this. */
const MIN_TILE_SIDE = 16;
/** Tiles overhang a picture, but may not cover more than four times its pixels, plus these. */
const MAX_OVERHANG = 2048 * 2048;

/** Decodes the first page of a TIFF whose size has been checked, and turns it upright. */
export async function decodeTiff(
  bytes: Uint8Array,
  name: string,
  decodeJpeg: DecodeJpeg,
): Promise<Picture> {
  const directory = readTiffDirectory(bytes);
  const width = directory.first(Tag.width, 0);
  const height = directory.first(Tag.height, 0);
  const bits = directory.first(Tag.bitsPerSample, 1);
  const samples = directory.first(Tag.samplesPerPixel, 1);
  const compression = directory.first(Tag.compression, 1);
  const declared = directory.first(Tag.photometric, Photometric.whiteIsZero);
  // The JPEG decoder gives RGBA, whatever was stored.
  const isJpeg = compression === JPEG;
  const photometric = isJpeg ? Photometric.rgb : declared;
  const channels = isJpeg ? 4 : samples;
  const planes = directory.first(Tag.planarConfiguration, 1) === 2 ? samples : 1;

  const readColor = colorReader(directory, photometric, channels);
  if (
    !readColor ||
    !(isJpeg || DECOMPRESSORS[compression]) ||
    ![1, 2, 4, 8, 16].includes(bits) ||
    samples > MAX_SAMPLES ||
    directory.first(Tag.sampleFormat, 1) !== 1 ||
    (isJpeg && (planes > 1 || bits !== 8 || ![1, 3].includes(samples)))
  ) {
    throw new LimnerError(
      SCOPE,
      'UNSUPPORTED_FORMAT',
      `${name} is a kind of TIFF that cannot be read (compression ${compression}, colour space ${declared}, ${bits} bits); convert it first: magick in.tiff out.png`,
    );
  }

  const isTiled = directory.all(Tag.tileWidth) !== undefined;
  const chunkWidth = directory.first(Tag.tileWidth, width);
  const chunkHeight = isTiled
    ? directory.first(Tag.tileHeight, 0)
    : Math.min(height, directory.first(Tag.rowsPerStrip, height));
  const chunksPerPlane = Math.ceil(width / chunkWidth) * Math.ceil(height / chunkHeight);
  if (
    Math.min(chunkWidth, chunkHeight) < (isTiled ? MIN_TILE_SIDE : 1) ||
    chunksPerPlane * chunkWidth * chunkHeight > 4 * width * height + MAX_OVERHANG
  )
    throw new RangeError('bad tile size');
  const interleaved = channels / planes;
  const rowBytes = Math.ceil((chunkWidth * interleaved * bits) / 8);
  // Of a 16-bit sample we keep the high byte.
  const highByte = bits === 16 && directory.littleEndian ? 1 : 0;
  const sampleMask = 2 ** Math.min(bits, 8) - 1;
  const sampleScale = photometric === Photometric.palette ? 1 : 255 / sampleMask;

  const { size, origin, stepX, stepY } = placement(
    directory.first(Tag.orientation, 1),
    width,
    height,
  );
  const pixels = new Int32Array(width * height);
  const data: Uint8Array[] = [];
  let rowStart = 0;
  let pixelBit = 0;
  const sample: SampleReader = (channel) => {
    const bit = pixelBit + (planes > 1 ? 0 : channel * bits);
    const plane = data[planes > 1 ? channel : 0];
    if (bits >= 8) return plane[rowStart + (bit >> 3) + highByte];
    return ((plane[rowStart + (bit >> 3)] >> (8 - bits - (bit & 7))) & sampleMask) * sampleScale;
  };

  for (let top = 0, chunk = 0; top < height; top += chunkHeight) {
    const rows = Math.min(chunkHeight, height - top);
    for (let left = 0; left < width; left += chunkWidth, chunk++) {
      const block = {
        width: chunkWidth,
        rows,
        storedRows: chunkHeight,
        rowBytes,
        samples: interleaved,
        bits,
      };
      for (let plane = 0; plane < planes; plane++) {
        const index = plane * chunksPerPlane + chunk;
        data[plane] = await readBlock(bytes, directory, index, block, decodeJpeg);
      }
      for (let y = 0; y < rows; y++) {
        rowStart = y * rowBytes;
        for (let x = 0; x < chunkWidth && left + x < width; x++) {
          pixelBit = x * interleaved * bits;
          pixels[origin + (left + x) * stepX + (top + y) * stepY] = readColor(sample);
        }
      }
    }
  }
  return { width: size[0], height: size[1], pixels };
}
