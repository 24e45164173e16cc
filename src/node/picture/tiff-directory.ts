/** The tags that we read, by their numbers in TIFF 6.0. */
export const Tag = {
  width: 256,
  height: 257,
  bitsPerSample: 258,
  compression: 259,
  photometric: 262,
  fillOrder: 266,
  stripOffsets: 273,
  orientation: 274,
  samplesPerPixel: 277,
  rowsPerStrip: 278,
  stripByteCounts: 279,
  planarConfiguration: 284,
  faxOptions: 292,
  predictor: 317,
  colorMap: 320,
  tileWidth: 322,
  tileHeight: 323,
  tileOffsets: 324,
  tileByteCounts: 325,
  extraSamples: 338,
  sampleFormat: 339,
  jpegTables: 347,
} as const;

export interface TiffDirectory {
  littleEndian: boolean;
  all(tag: number): number[] | undefined;
  first(tag: number, fallback: number): number;
  /** Where each strip or tile lies in the file. */
  chunks: { offset: number; length: number }[];
}

/** Bytes in a value of each field type that holds whole numbers: BYTE, SHORT, LONG, UNDEFINED. */
const TYPE_SIZES: Partial<Record<number, number>> = { 1: 1, 3: 2, 4: 4, 7: 1 };
const MAX_VALUES = 1 << 20;

/** Reads the first page's directory. Throws a `RangeError` if it points outside the file. */
export function readTiffDirectory(bytes: Uint8Array): TiffDirectory {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const littleEndian = bytes[0] === 0x49;
  const read = (at: number, size: number): number =>
    size === 1
      ? view.getUint8(at)
      : size === 2
        ? view.getUint16(at, littleEndian)
        : view.getUint32(at, littleEndian);

  const wanted = new Set<number>(Object.values(Tag));
  const fields = new Map<number, number[]>();
  const start = read(4, 4);
  for (let entry = 0, entries = read(start, 2); entry < entries; entry++) {
    const at = start + 2 + entry * 12;
    const tag = read(at, 2);
    const size = TYPE_SIZES[read(at + 2, 2)];
    if (!size || !wanted.delete(tag)) continue;
    const length = read(at + 4, 4);
    if (length > MAX_VALUES) throw new RangeError('too many values');
    // Values that fit in four bytes stand where their offset would.
    const values = length * size > 4 ? read(at + 8, 4) : at + 8;
    fields.set(
      tag,
      Array.from({ length }, (_, index) => read(values + index * size, size)),
    );
  }

  const offsets = fields.get(Tag.tileOffsets) ?? fields.get(Tag.stripOffsets) ?? [];
  const lengths = fields.get(Tag.tileByteCounts) ?? fields.get(Tag.stripByteCounts) ?? [];
  return {
    littleEndian,
    all: (tag) => fields.get(tag),
    first: (tag, fallback) => fields.get(tag)?.[0] ?? fallback,
    chunks: offsets.map((offset, index) => ({
      offset,
      length: lengths[index] ?? Math.max(0, bytes.length - offset),
    })),
  };
}
