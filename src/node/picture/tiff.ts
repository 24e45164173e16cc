import UTIF from 'utif2';
import { LimnerError } from '../../core/errors.js';
import { MAX_PIXELS, type Picture } from '../../core/picture/picture.js';
import { SCOPE } from '../scope.js';
import { placement } from './orientation.js';
import { colorReader, Photometric, type SampleReader } from './tiff-color.js';
import { readTiffDirectory, Tag, type TiffDirectory } from './tiff-directory.js';

const JPEG = 7;
/** None, three kinds of fax, LZW, JPEG, Deflate under both its numbers, and PackBits. */
const COMPRESSIONS = [1, 2, 3, 4, 5, JPEG, 8, 32946, 32773];
const MAX_SAMPLES = 8;

/**
 * Decompresses one strip or tile, described to UTIF as a picture of its own. Given the whole file,
 * UTIF prints to standard output for tiles, fails on CMYK and misreads separate planes.
 */
function inflate(
  file: ArrayBuffer,
  directory: TiffDirectory,
  chunk: number,
  width: number,
  height: number,
  samples: number,
): Uint8Array {
  if (chunk >= directory.chunks.length) throw new RangeError('a strip is missing');
  const { offset, length } = directory.chunks[chunk];
  const fields: Record<string, number[] | undefined> = {
    [`t${Tag.width}`]: [width],
    [`t${Tag.height}`]: [height],
    [`t${Tag.samplesPerPixel}`]: [samples],
    [`t${Tag.stripOffsets}`]: [offset],
    [`t${Tag.stripByteCounts}`]: [length],
  };
  for (const tag of [
    Tag.bitsPerSample,
    Tag.compression,
    Tag.photometric,
    Tag.fillOrder,
    Tag.faxOptions,
    Tag.predictor,
    Tag.jpegTables,
  ]) {
    fields[`t${tag}`] = directory.all(tag)?.slice();
  }
  const page = fields as unknown as UTIF.IFD;
  UTIF.decodeImage(file, page);
  return page.data;
}

/** Decodes the first page of a TIFF whose size has been checked, and turns it upright. */
export function decodeTiff(bytes: Uint8Array, name: string): Picture {
  const directory = readTiffDirectory(bytes);
  const width = directory.first(Tag.width, 0);
  const height = directory.first(Tag.height, 0);
  const bits = directory.first(Tag.bitsPerSample, 1);
  const samples = directory.first(Tag.samplesPerPixel, 1);
  const compression = directory.first(Tag.compression, 1);
  const declared = directory.first(Tag.photometric, Photometric.whiteIsZero);
  // UTIF's JPEG decoder gives three channels of RGB, whatever was stored.
  const isJpeg = compression === JPEG;
  const photometric = isJpeg ? Photometric.rgb : declared;
  const channels = isJpeg ? 3 : samples;
  const planes = directory.first(Tag.planarConfiguration, 1) === 2 ? samples : 1;

  const readColor = colorReader(directory, photometric, channels);
  if (
    !readColor ||
    !COMPRESSIONS.includes(compression) ||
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
  if (!chunkWidth || !chunkHeight || chunkWidth * chunkHeight > MAX_PIXELS)
    throw new RangeError('bad tile size');
  const chunksPerPlane = Math.ceil(width / chunkWidth) * Math.ceil(height / chunkHeight);
  const interleaved = channels / planes;
  const rowBits = Math.ceil((chunkWidth * interleaved * bits) / 8) * 8;
  const sampleMask = 2 ** Math.min(bits, 8) - 1;
  const sampleScale = photometric === Photometric.palette ? 1 : 255 / sampleMask;

  const file = (bytes.length === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes))
    .buffer as ArrayBuffer;
  const { size, origin, stepX, stepY } = placement(
    directory.first(Tag.orientation, 1),
    width,
    height,
  );
  const pixels = new Int32Array(width * height);
  let data: Uint8Array[] = [];
  let rowStart = 0;
  let pixelBit = 0;
  const sample: SampleReader = (channel) => {
    const bit = pixelBit + (planes > 1 ? 0 : channel * bits);
    const plane = data[planes > 1 ? channel : 0];
    // UTIF leaves 16-bit samples little-endian, and we keep their high byte.
    if (bits >= 8) return plane[rowStart + (bit >> 3) + (bits >> 4)];
    return ((plane[rowStart + (bit >> 3)] >> (8 - bits - (bit & 7))) & sampleMask) * sampleScale;
  };

  for (let top = 0, chunk = 0; top < height; top += chunkHeight) {
    const rows = Math.min(chunkHeight, height - top);
    for (let left = 0; left < width; left += chunkWidth, chunk++) {
      data = Array.from({ length: planes }, (_, plane) =>
        inflate(
          file,
          directory,
          plane * chunksPerPlane + chunk,
          chunkWidth,
          isTiled ? chunkHeight : rows,
          interleaved,
        ),
      );
      for (let y = 0; y < rows; y++) {
        rowStart = (y * rowBits) / 8;
        for (let x = 0; x < chunkWidth && left + x < width; x++) {
          pixelBit = x * interleaved * bits;
          pixels[origin + (left + x) * stepX + (top + y) * stepY] = readColor(sample);
        }
      }
    }
  }
  return { width: size[0], height: size[1], pixels };
}
