import { brotliDecompressSync, inflateSync } from 'node:zlib';

/** No font's tables are larger than this together. */
const MAX_TABLE_BYTES = 100e6;
/** WOFF2 names its common tables by number (section 4.1 of its specification). 63 means that a name follows. */
const WOFF2_TAGS: Partial<Record<number, string>> = { 0: 'cmap', 10: 'glyf', 11: 'loca' };
const OWN_TAG = 63;

const tagAt = (bytes: Buffer, at: number): string => bytes.toString('latin1', at, at + 4);

/** The place of the `cmap` entry in a directory of `count` entries. */
function findEntry(bytes: Buffer, first: number, count: number, size: number): number {
  for (let index = 0; index < count; index++)
    if (tagAt(bytes, first + index * size) === 'cmap') return first + index * size;
  throw new Error('it has no table of characters');
}

function readFromSfnt(bytes: Buffer, start: number): Buffer {
  const entry = findEntry(bytes, start + 12, bytes.readUInt16BE(start + 4), 16);
  return bytes.subarray(bytes.readUInt32BE(entry + 8));
}

function readFromWoff(bytes: Buffer): Buffer {
  const entry = findEntry(bytes, 44, bytes.readUInt16BE(12), 20);
  const [offset, stored, length] = [4, 8, 12].map((field) => bytes.readUInt32BE(entry + field));
  const table = bytes.subarray(offset, offset + stored);
  return stored < length ? inflateSync(table, { maxOutputLength: MAX_TABLE_BYTES }) : table;
}

function readFromWoff2(bytes: Buffer): Buffer {
  let at = 48;
  const readBase128 = (): number => {
    let value = 0;
    do value = value * 128 + (bytes.readUInt8(at) & 127);
    while (bytes.readUInt8(at++) & 128);
    return value;
  };
  let [offset, start] = [0, -1];
  for (let left = bytes.readUInt16BE(12); left > 0; left--) {
    const flags = bytes.readUInt8(at++);
    const tag =
      (flags & OWN_TAG) === OWN_TAG ? tagAt(bytes, (at += 4) - 4) : WOFF2_TAGS[flags & OWN_TAG];
    const isTransformed = flags >> 6 !== (tag === 'glyf' || tag === 'loca' ? 3 : 0);
    const length = readBase128();
    if (tag === 'cmap') start = offset;
    offset += isTransformed ? readBase128() : length;
  }
  if (start < 0) throw new Error('it has no table of characters');
  const packed = bytes.subarray(at, at + bytes.readUInt32BE(20));
  return brotliDecompressSync(packed, { maxOutputLength: MAX_TABLE_BYTES }).subarray(start);
}

/** The bytes from the start of a font's `cmap` table, or of the first font's in a collection. It throws for a damaged file. */
export function readCharacterTable(bytes: Buffer): Buffer {
  const signature = tagAt(bytes, 0);
  if (signature === 'wOFF') return readFromWoff(bytes);
  if (signature === 'wOF2') return readFromWoff2(bytes);
  return readFromSfnt(bytes, signature === 'ttcf' ? bytes.readUInt32BE(12) : 0);
}
