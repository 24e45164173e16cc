import { gifTableLength, skipGifBlocks } from '../../core/picture/animation.js';
import { latin1, pngChunks, walkJpeg } from '../../core/picture/file-checks.js';
import { codedColors, type StatedColors } from './color-space.js';
import { FieldType, readTiffDirectory, Tag } from './tiff-directory.js';

/** What a file says of itself, read without decoding it. */
export interface Header {
  format: 'png' | 'jpeg' | 'gif' | 'webp' | 'bmp' | 'avif' | 'tiff' | 'bigtiff';
  width: number;
  height: number;
  /** False if the file ends before its data does. Decoders leave the rest blank without a word. */
  complete: boolean;
  /** A colour space that the decoder does not apply, in numbers or as an ICC profile. */
  colors?: StatedColors;
  profile?: Uint8Array;
  /** True for a GIF whose first frame does not fill it. */
  hasMargin?: boolean;
}

type Facts = Omit<Header, 'format'>;

/** A PNG holds its gamma and chromaticities as whole numbers, this many times their value. */
const PNG_SCALE = 100_000;

function png(bytes: Uint8Array, view: DataView): Facts {
  const chunks = pngChunks(bytes);
  function numbers(type: string, count: number): number[] | undefined {
    const chunk = chunks.get(type);
    if (!chunk || chunk.end - chunk.data < count * 4) return undefined;
    return Array.from(
      { length: count },
      (_, index) => view.getUint32(chunk.data + index * 4) / PNG_SCALE,
    );
  }
  function colors(): StatedColors | undefined {
    const coded = chunks.get('cICP');
    if (coded) return codedColors(bytes[coded.data]);
    const exponent = numbers('gAMA', 1)?.[0];
    const chromaticities = numbers('cHRM', 8);
    if (chunks.has('sRGB') || !(exponent || chromaticities)) return undefined;
    return { gamma: exponent ? 1 / exponent : undefined, chromaticities };
  }
  return {
    width: view.getUint32(16),
    height: view.getUint32(20),
    complete: chunks.has('IEND'),
    colors: colors(),
  };
}

function jpeg(bytes: Uint8Array, view: DataView): Facts {
  let width = 0;
  let height = 0;
  const complete = walkJpeg(bytes, (marker, at) => {
    // C0 to CF start a frame, but for C4, C8 and CC, which hold tables.
    if (width || marker > 0xcf || [0xc4, 0xc8, 0xcc].includes(marker)) return;
    height = view.getUint16(at + 3);
    width = view.getUint16(at + 5);
  });
  return { width, height, complete };
}

function gif(bytes: Uint8Array, view: DataView): Facts {
  let at = 13 + gifTableLength(bytes[10]);
  while (bytes[at] === 0x21) at = skipGifBlocks(bytes, at + 2);
  // Only the first frame is used. It may reach beyond the screen that the file declares.
  const extent = (screen: number, offset: number): number =>
    Math.max(
      view.getUint16(screen, true),
      view.getUint16(at + offset, true) + view.getUint16(at + offset + 4, true),
    );
  const width = extent(6, 1);
  const height = extent(8, 3);
  return {
    width,
    height,
    hasMargin: view.getUint16(at + 5, true) < width || view.getUint16(at + 7, true) < height,
    complete:
      bytes[at] === 0x2c &&
      skipGifBlocks(bytes, at + 11 + gifTableLength(bytes[at + 9])) <= bytes.length,
  };
}

function webp(bytes: Uint8Array, view: DataView): Facts {
  const complete = view.getUint32(4, true) + 8 <= bytes.length;
  const bits = (at: number, shift: number, count: number): number =>
    (view.getUint32(at, true) >>> shift) & (2 ** count - 1);
  const kind = latin1(bytes, 12, 16);
  if (kind === 'VP8X') return { width: bits(24, 0, 24) + 1, height: bits(26, 8, 24) + 1, complete };
  if (kind === 'VP8L')
    return { width: bits(21, 0, 14) + 1, height: bits(21, 14, 14) + 1, complete };
  return { width: bits(26, 0, 14), height: bits(26, 16, 14), complete };
}

/** Only the fifth version of the header can point to a profile, which it counts from its own start. */
function bmpProfile(bytes: Uint8Array, view: DataView): Uint8Array | undefined {
  if (view.getUint32(14, true) < 124 || latin1(bytes, 70, 74) !== 'DEBM') return undefined;
  const start = 14 + view.getUint32(126, true);
  const end = start + view.getUint32(130, true);
  return start < end && end <= bytes.length ? bytes.subarray(start, end) : undefined;
}

function bmp(bytes: Uint8Array, view: DataView): Facts {
  const isOs2 = view.getUint32(14, true) === 12;
  const width = isOs2 ? view.getUint16(18, true) : view.getInt32(18, true);
  // A negative height means that the rows run from the top.
  const height = isOs2 ? view.getUint16(20, true) : Math.abs(view.getInt32(22, true));
  const depth = view.getUint16(isOs2 ? 24 : 28, true);
  const isPlain = isOs2 || [0, 3, 6].includes(view.getUint32(30, true));
  const size = isPlain ? Math.ceil((width * depth) / 32) * 4 * height : view.getUint32(34, true);
  const complete = view.getUint32(10, true) + size <= bytes.length;
  return { width, height, complete, profile: bmpProfile(bytes, view) };
}

/** The boxes on the way to an AVIF's sizes, and the bytes in each before its first child. */
const AVIF_PATH = [
  ['meta', 4],
  ['iprp', 0],
  ['ipco', 0],
] as const;

function avif(bytes: Uint8Array, view: DataView): Facts {
  const facts: Facts = { width: 0, height: 0, complete: true };
  function walk(start: number, end: number, depth: number): void {
    for (let at = start, size: number; at + 8 <= end; at += size) {
      const declared = view.getUint32(at);
      size = declared === 1 ? Number(view.getBigUint64(at + 8)) : declared || end - at;
      if (size < 8 || at + size > end) {
        facts.complete = false;
        return;
      }
      const type = latin1(bytes, at + 4, at + 8);
      if (type === AVIF_PATH[depth]?.[0]) walk(at + 8 + AVIF_PATH[depth][1], at + size, depth + 1);
      if (type === 'colr' && latin1(bytes, at + 8, at + 12) === 'nclx')
        facts.colors ??= codedColors(view.getUint16(at + 12));
      // Thumbnails and the tiles of a grid have sizes too; the picture's is the largest.
      if (type === 'ispe') {
        facts.width = Math.max(facts.width, view.getUint32(at + 12));
        facts.height = Math.max(facts.height, view.getUint32(at + 16));
      }
    }
  }
  walk(0, bytes.length, 0);
  return facts;
}

function tiff(bytes: Uint8Array): Facts {
  const directory = readTiffDirectory(bytes);
  return {
    width: directory.first(Tag.width, 0),
    height: directory.first(Tag.height, 0),
    complete: directory.chunks.every(({ offset, length }) => offset + length <= bytes.length),
  };
}

/** BigTIFF is TIFF with 64-bit offsets. sharp finds out whether its strips are whole. */
function bigTiff(bytes: Uint8Array, view: DataView): Facts {
  const littleEndian = bytes[0] === 0x49;
  const long = (at: number): number => Number(view.getBigUint64(at, littleEndian));
  const start = long(8);
  const entries = long(start);
  function field(tag: number): number {
    for (let entry = 0, at = start + 8; entry < entries; entry++, at += 20) {
      if (view.getUint16(at, littleEndian) !== tag) continue;
      const type = view.getUint16(at + 2, littleEndian);
      if (type === FieldType.short) return view.getUint16(at + 12, littleEndian);
      return type === FieldType.long ? view.getUint32(at + 12, littleEndian) : long(at + 12);
    }
    return 0;
  }
  const complete = start + 8 + entries * 20 <= bytes.length;
  return { width: field(Tag.width), height: field(Tag.height), complete };
}

const FORMATS: [
  Header['format'],
  signature: RegExp,
  read: (bytes: Uint8Array, view: DataView) => Facts,
][] = [
  ['png', /^\x89PNG/, png],
  ['jpeg', /^\xff\xd8/, jpeg],
  ['gif', /^GIF8[79]a/, gif],
  ['webp', /^RIFF.{4}WEBP/s, webp],
  ['bmp', /^BM.{13}\0{3}/s, bmp],
  ['avif', /^.{4}ftyp(.{4}){0,6}avi[fs]/s, avif],
  ['tiff', /^(II\*\0|MM\0\*)/, tiff],
  ['bigtiff', /^(II\+\0|MM\0\+)/, bigTiff],
];

/** Goes by content, not by name. Gives `undefined` for a format that we do not read. */
export function readHeader(bytes: Uint8Array): Header | undefined {
  const head = latin1(bytes, 0, 40);
  const [format, , read] = FORMATS.find(([, signature]) => signature.test(head)) ?? [];
  if (!format || !read) return undefined;
  try {
    return { format, ...read(bytes, new DataView(bytes.buffer, bytes.byteOffset, bytes.length)) };
  } catch (error) {
    // The header points past the end of the file.
    if (error instanceof RangeError) return { format, width: 0, height: 0, complete: false };
    throw error;
  }
}
