/** The tags that we read or write, by their numbers in TIFF 6.0. */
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
  chromaSubsampling: 530,
  iccProfile: 34675,
} as const;

/** What a channel beyond the colours holds. */
export const ExtraSample = { unspecified: 0, straightAlpha: 2 } as const;

/** Values by their tag. A field of bytes is a `Uint8Array`. */
export type TiffFields = Partial<Record<number, number[] | Uint8Array>>;

export interface TiffDirectory {
  fields: TiffFields;
  first: (tag: number, fallback: number) => number;
  /** Where each strip or tile lies in the file. */
  chunks: { offset: number; length: number }[];
}

export const FieldType = { byte: 1, short: 3, long: 4, undefined: 7 };
const TYPE_SIZES: Partial<Record<number, number>> = {
  [FieldType.byte]: 1,
  [FieldType.short]: 2,
  [FieldType.long]: 4,
  [FieldType.undefined]: 1,
};
const ENTRY_BYTES = 12;
const MAX_VALUES = 1 << 20;

const isLittleEndian = (bytes: Uint8Array): boolean => bytes[0] === 0x49;

/** Reads the first page's directory. Throws a `RangeError` if it points outside the file. */
export function readTiffDirectory(bytes: Uint8Array): TiffDirectory {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const littleEndian = isLittleEndian(bytes);
  const read = (at: number, size: number): number =>
    size === 1
      ? view.getUint8(at)
      : size === 2
        ? view.getUint16(at, littleEndian)
        : view.getUint32(at, littleEndian);

  const wanted = new Set<number>(Object.values(Tag));
  const fields: TiffFields = {};
  const start = read(4, 4);
  for (let entry = 0, entries = read(start, 2); entry < entries; entry++) {
    const at = start + 2 + entry * ENTRY_BYTES;
    const tag = read(at, 2);
    const size = TYPE_SIZES[read(at + 2, 2)];
    if (!size || !wanted.delete(tag)) continue;
    const length = read(at + 4, 4);
    // Values that fit in four bytes stand where their offset would.
    const values = length * size > 4 ? read(at + 8, 4) : at + 8;
    if (tag === Tag.iccProfile || tag === Tag.jpegTables)
      fields[tag] = bytes.subarray(values, values + length);
    else if (length > MAX_VALUES) throw new RangeError('too many values');
    else fields[tag] = Array.from({ length }, (_, index) => read(values + index * size, size));
  }
  return directoryOf(fields, bytes.length);
}

export function directoryOf(fields: TiffFields, fileLength: number): TiffDirectory {
  const offsets = fields[Tag.tileOffsets] ?? fields[Tag.stripOffsets] ?? [];
  const lengths = fields[Tag.tileByteCounts] ?? fields[Tag.stripByteCounts] ?? [];
  return {
    fields,
    first: (tag, fallback) => fields[tag]?.[0] ?? fallback,
    chunks: Array.from(offsets, (offset, index) => ({
      offset,
      length: lengths[index] ?? Math.max(0, fileLength - offset),
    })),
  };
}

/** A copy of a TIFF with one page, which `fields` describe. The data stays where it was. */
export function withDirectory(bytes: Uint8Array, fields: TiffFields): Uint8Array {
  const entries = Object.entries(fields).flatMap(([tag, values]) =>
    values ? [{ tag: Number(tag), values, size: values instanceof Uint8Array ? 1 : 4 }] : [],
  );
  const even = (offset: number): number => offset + (offset % 2);
  const start = even(bytes.length);
  let free = start + 2 + entries.length * ENTRY_BYTES + 4;
  const file = new Uint8Array(
    entries.reduce((end, { values, size }) => end + even(values.length * size), free),
  );
  file.set(bytes);

  const view = new DataView(file.buffer);
  const littleEndian = isLittleEndian(bytes);
  view.setUint32(4, start, littleEndian);
  view.setUint16(start, entries.length, littleEndian);
  for (const [index, { tag, values, size }] of entries.entries()) {
    const entry = start + 2 + index * ENTRY_BYTES;
    view.setUint16(entry, tag, littleEndian);
    view.setUint16(entry + 2, size === 1 ? FieldType.undefined : FieldType.long, littleEndian);
    view.setUint32(entry + 4, values.length, littleEndian);
    let at = entry + 8;
    if (values.length * size > 4) {
      view.setUint32(at, free, littleEndian);
      at = free;
      free += even(values.length * size);
    }
    if (size === 1) file.set(values, at);
    else values.forEach((value, step) => view.setUint32(at + step * size, value, littleEndian));
  }
  return file;
}

/** An uncompressed TIFF of 8-bit samples, a pixel's side by side. `fields` give its size and colours. */
export function plainTiff(samples: Uint8Array, fields: TiffFields): Uint8Array {
  const header = Buffer.from('II*\0\0\0\0\0', 'latin1');
  return withDirectory(Buffer.concat([header, samples]), {
    ...fields,
    [Tag.bitsPerSample]: [8],
    [Tag.stripOffsets]: [header.length],
    [Tag.stripByteCounts]: [samples.length],
  });
}
