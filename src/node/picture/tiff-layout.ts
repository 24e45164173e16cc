import { constants, inflateSync } from 'node:zlib';
import type { Region } from 'sharp';
import { LimnerError } from '../../core/errors.js';
import { SCOPE } from '../scope.js';
import { loadSharp } from '../sharp.js';
import {
  directoryOf,
  ExtraSample,
  plainTiff,
  readTiffDirectory,
  Tag,
  type TiffDirectory,
  type TiffFields,
  withDirectory,
} from './tiff-directory.js';

/** A file as sharp can read it. */
export interface ReadableFile {
  bytes: Uint8Array;
  /** The part of the upright picture to keep. */
  crop?: Region;
  /** Set if the file has channels beyond colour and alpha, such as a scanner's infrared. */
  spareChannels?: { hasAlpha: boolean };
}

/** None, three kinds of fax, LZW, JPEG, Deflate under both its numbers, PackBits and WebP. */
const COMPRESSIONS = [1, 2, 3, 4, 5, 7, 8, 32946, 32773, 50001];
const JPEG = 7;
const DEFLATE = [8, 32946];
/** The channels of grey either way round, RGB, a palette, CMYK, YCbCr and Lab, by the space's number. */
const COLOR_CHANNELS: Partial<Record<number, number>> = {
  0: 1,
  1: 1,
  2: 3,
  3: 1,
  5: 4,
  6: 3,
  8: 3,
};
/** It comes out right only from a JPEG. */
const Y_CB_CR = 6;
const BIT_DEPTHS = [1, 2, 4, 8, 16];
const MAX_SAMPLES = 8;
const UNSIGNED_INTEGERS = 1;
const MAX_DEFLATE_OVERHEAD = 4096;
const LOW_BIT_FIRST = 2;
const SEPARATE_PLANES = 2;
const WHITE_IS_ZERO = 0;
const BLACK_IS_ZERO = 1;
/** Tiles overhang a picture, but may not cover more than four times its pixels, plus these. */
const MAX_OVERHANG = 2048 * 2048;
/** libvips refuses a tile with a side that is over this, and over twice the picture's longer one. */
const ALWAYS_READ_TILE_SIDE = 256;

function checkKind({ first }: TiffDirectory, name: string): void {
  const compression = first(Tag.compression, 1);
  const colorSpace = first(Tag.photometric, WHITE_IS_ZERO);
  const bits = first(Tag.bitsPerSample, 1);
  if (
    COMPRESSIONS.includes(compression) &&
    COLOR_CHANNELS[colorSpace] &&
    (colorSpace !== Y_CB_CR || compression === JPEG) &&
    BIT_DEPTHS.includes(bits) &&
    first(Tag.samplesPerPixel, 1) <= MAX_SAMPLES &&
    first(Tag.sampleFormat, UNSIGNED_INTEGERS) === UNSIGNED_INTEGERS
  )
    return;
  throw new LimnerError(
    SCOPE,
    'UNSUPPORTED_FORMAT',
    `${name} is a kind of TIFF that cannot be read (compression ${compression}, colour space ${colorSpace}, ${bits} bits); convert it first: magick in.tiff out.png`,
  );
}

interface Layout {
  width: number;
  height: number;
  /** The size with the overhang of its tiles. */
  storedWidth: number;
  storedHeight: number;
  /** 0 for a file in strips. */
  tileWidth: number;
  tileHeight: number;
  samples: number;
  planes: number;
}

function layoutOf({ first }: TiffDirectory): Layout {
  const width = first(Tag.width, 0);
  const height = first(Tag.height, 0);
  const tileWidth = first(Tag.tileWidth, 0);
  const tileHeight = first(Tag.tileHeight, 0);
  const wholeTiles = (side: number, tile: number): number =>
    tile ? Math.ceil(side / tile) * tile : side;
  const storedWidth = wholeTiles(width, tileWidth);
  const storedHeight = wholeTiles(height, tileHeight);
  if (storedWidth * storedHeight > 4 * width * height + MAX_OVERHANG)
    throw new RangeError('the tiles are far larger than the picture');
  const samples = first(Tag.samplesPerPixel, 1);
  const planes = first(Tag.planarConfiguration, 1) === SEPARATE_PLANES ? samples : 1;
  return { width, height, storedWidth, storedHeight, tileWidth, tileHeight, samples, planes };
}

/** libtiff stops once a strip is full, short of the checksum that would show it to be damaged. */
function checkDeflate(bytes: Uint8Array, { chunks, first }: TiffDirectory, layout: Layout): void {
  const { width, height, storedWidth, storedHeight, tileWidth, tileHeight, samples, planes } =
    layout;
  const across = tileWidth || width;
  const rows = tileHeight || Math.min(height, first(Tag.rowsPerStrip, height));
  const size = rows * Math.ceil((across * (samples / planes) * first(Tag.bitsPerSample, 1)) / 8);
  const needed = planes * (storedWidth / across) * Math.ceil(storedHeight / rows);
  for (const { offset, length } of chunks.slice(0, needed)) {
    // Without a bound, each strip could have us read the whole file.
    const data = bytes.subarray(offset, offset + Math.min(length, 2 * size + MAX_DEFLATE_OVERHEAD));
    inflateSync(data, { maxOutputLength: size, finishFlush: constants.Z_SYNC_FLUSH });
  }
}

/**
 * Only the fields that the pixels need, with those mended that writers often get wrong. A warning
 * from libtiff then means a broken strip, and not a scanner's carelessly written name.
 */
function tidied(
  { fields, chunks, first }: TiffDirectory,
  { tileWidth, samples }: Layout,
): TiffFields {
  const colorSpace = first(Tag.photometric, WHITE_IS_ZERO);
  const extras = Array.from({ length: samples - (COLOR_CHANNELS[colorSpace] ?? 0) }, (_, index) =>
    index ? ExtraSample.unspecified : first(Tag.extraSamples, ExtraSample.straightAlpha),
  );
  const orientation = first(Tag.orientation, 1);
  return {
    ...fields,
    [Tag.photometric]: [colorSpace],
    [Tag.extraSamples]: extras.length ? extras : undefined,
    [Tag.orientation]: orientation >= 1 && orientation <= 8 ? [orientation] : undefined,
    [Tag.fillOrder]: first(Tag.fillOrder, 1) === LOW_BIT_FIRST ? [LOW_BIT_FIRST] : undefined,
    [Tag.rowsPerStrip]: tileWidth ? undefined : fields[Tag.rowsPerStrip],
    [tileWidth ? Tag.tileByteCounts : Tag.stripByteCounts]: chunks.map(({ length }) => length),
  };
}

/** Declares the overhang to be picture, and says where the real one lies once that is upright. */
function withOverhang(bytes: Uint8Array, directory: TiffDirectory, layout: Layout): ReadableFile {
  const orientation = directory.first(Tag.orientation, 1);
  const upright = (sides: number[]): number[] => (orientation > 4 ? sides.reverse() : sides);
  const [width, height] = upright([layout.width, layout.height]);
  const [storedWidth, storedHeight] = upright([layout.storedWidth, layout.storedHeight]);
  return {
    bytes: withDirectory(bytes, {
      ...directory.fields,
      [Tag.width]: [layout.storedWidth],
      [Tag.height]: [layout.storedHeight],
    }),
    crop: {
      left: [2, 3, 6, 7].includes(orientation) ? storedWidth - width : 0,
      top: [3, 4, 7, 8].includes(orientation) ? storedHeight - height : 0,
      width,
      height,
    },
  };
}

/** Has sharp read one plane as a grey picture, with a pixel for each of its samples. */
function readPlane(
  bytes: Uint8Array,
  { fields, chunks, first }: TiffDirectory,
  { width, height, storedWidth, storedHeight, tileWidth, samples, planes }: Layout,
  plane: number,
): Promise<Uint8Array> {
  const perPixel = samples / planes;
  const perPlane = chunks.length / planes;
  const own = chunks.slice(plane * perPlane, (plane + 1) * perPlane);
  const grey: TiffFields = {
    ...fields,
    [Tag.width]: [storedWidth * perPixel],
    [Tag.height]: [storedHeight],
    [Tag.bitsPerSample]: [first(Tag.bitsPerSample, 1)],
    [Tag.photometric]: [BLACK_IS_ZERO],
    [Tag.samplesPerPixel]: [1],
    [Tag.planarConfiguration]: undefined,
    [Tag.extraSamples]: undefined,
    [Tag.sampleFormat]: undefined,
    [Tag.tileWidth]: tileWidth ? [tileWidth * perPixel] : undefined,
    [tileWidth ? Tag.tileOffsets : Tag.stripOffsets]: own.map(({ offset }) => offset),
    [tileWidth ? Tag.tileByteCounts : Tag.stripByteCounts]: own.map(({ length }) => length),
  };
  return loadSharp()(withDirectory(bytes, grey), { ignoreIcc: true, limitInputPixels: false })
    .extract({ left: 0, top: 0, width: width * perPixel, height })
    .toColourspace('b-w')
    .raw()
    .toBuffer();
}

/** Stores the samples again in the plainest layout. */
async function repack(
  bytes: Uint8Array,
  directory: TiffDirectory,
  layout: Layout,
): Promise<Uint8Array> {
  const { width, height, samples, planes } = layout;
  const joined = new Uint8Array(width * height * samples);
  for (let plane = 0; plane < planes; plane++) {
    const values = await readPlane(bytes, directory, layout, plane);
    for (let at = 0; at < values.length; at++) joined[at * planes + plane] = values[at];
  }
  const kept = [
    Tag.width,
    Tag.height,
    Tag.photometric,
    Tag.orientation,
    Tag.samplesPerPixel,
    Tag.extraSamples,
    Tag.iccProfile,
  ];
  return plainTiff(joined, Object.fromEntries(kept.map((tag) => [tag, directory.fields[tag]])));
}

/**
 * Checks a TIFF, and describes it anew for sharp. That gets round the layouts that libvips refuses: tiles in separate
 * planes, colour in under 8 bits a sample, or tiles that are much larger than the picture.
 */
export async function readableTiff(bytes: Uint8Array, name: string): Promise<ReadableFile> {
  const written = readTiffDirectory(bytes);
  checkKind(written, name);
  const layout = layoutOf(written);
  if (DEFLATE.includes(written.first(Tag.compression, 1))) checkDeflate(bytes, written, layout);
  const directory = directoryOf(tidied(written, layout), bytes.length);
  const { width, height, tileWidth, tileHeight, samples, planes } = layout;

  const extras = directory.fields[Tag.extraSamples] ?? [];
  const hasAlpha = extras[0] !== ExtraSample.unspecified;
  const spareChannels = !hasAlpha || extras.length > 1 ? { hasAlpha } : undefined;

  if ((planes > 1 && tileWidth) || (samples > 1 && directory.first(Tag.bitsPerSample, 1) < 8))
    return { bytes: await repack(bytes, directory, layout), spareChannels };
  if (Math.max(tileWidth, tileHeight) > Math.max(ALWAYS_READ_TILE_SIDE, 2 * width, 2 * height))
    return { ...withOverhang(bytes, directory, layout), spareChannels };
  return { bytes: withDirectory(bytes, directory.fields), spareChannels };
}
