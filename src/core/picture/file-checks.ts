import { LimnerError } from '../errors.js';

/** Reads bytes as one character each, for comparing with signatures. */
export function latin1(bytes: Uint8Array, start: number, end: number): string {
  return String.fromCharCode(...bytes.subarray(start, end));
}

/**
 * Visits the marker and offset of each JPEG segment, and returns whether the end marker was reached.
 * Skipping segments by their length passes over the thumbnail, which has an end marker of its own.
 */
export function walkJpeg(bytes: Uint8Array, visit?: (marker: number, at: number) => void): boolean {
  for (let at = 2; (at = bytes.indexOf(0xff, at) + 1) > 0;) {
    const marker = bytes[at];
    if (marker === 0xd9) return true;
    // Stuffed zeros, padding and restart markers carry no length.
    if (marker >= 0xc0 && marker < 0xff && (marker < 0xd0 || marker > 0xd8)) {
      visit?.(marker, at + 1);
      at += 1 + ((bytes[at + 1] << 8) | bytes[at + 2]);
    }
  }
  return false;
}

/** Where a chunk starts, where its data does, and where the next chunk does. */
interface PngChunk {
  start: number;
  data: number;
  end: number;
}

/** The first chunk of each type in a PNG, and nothing for any other file. */
export function pngChunks(bytes: Uint8Array): Map<string, PngChunk> {
  const chunks = new Map<string, PngChunk>();
  if (latin1(bytes, 0, 4) !== '\x89PNG') return chunks;
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  for (let start = 8; start + 8 <= bytes.length && !chunks.has('IEND');) {
    const data = start + 8;
    const type = latin1(bytes, start + 4, data);
    // A checksum of four bytes follows the data.
    const end = data + view.getUint32(start) + 4;
    if (!chunks.has(type)) chunks.set(type, { start, data, end });
    start = end;
  }
  return chunks;
}

/** Some programs write a PNG's EXIF after its pixels, where decoders miss the orientation. This moves it. */
export function withExifFirst<Bytes extends Uint8Array>(
  bytes: Bytes,
): Bytes | Uint8Array<ArrayBuffer> {
  const chunks = pngChunks(bytes);
  const exif = chunks.get('eXIf');
  const pixels = chunks.get('IDAT');
  if (!exif || !pixels || exif.start < pixels.start || exif.end > bytes.length) return bytes;
  const moved = new Uint8Array(bytes);
  moved.copyWithin(pixels.start + exif.end - exif.start, pixels.start, exif.start);
  moved.set(bytes.subarray(exif.start, exif.end), pixels.start);
  return moved;
}

export function damaged(scope: string, subject: string): LimnerError {
  return new LimnerError(scope, 'DAMAGED_IMAGE', `${subject} is damaged or cut short`);
}

/** Explains why a file could not be decoded. */
export function undecodable(scope: string, subject: string, bytes: Uint8Array): LimnerError {
  const head = latin1(bytes, 0, 12);
  const format = /^.{4}ftyp(he[ivx]|m[is]f1)/s.test(head)
    ? 'HEIC'
    : /^(II\*|MM.\*)/.test(head) && 'TIFF';
  if (format) {
    return new LimnerError(
      scope,
      'UNSUPPORTED_FORMAT',
      `${subject} is ${format}, which cannot be read here; convert it first: magick in.${format.toLowerCase()} out.jpg`,
    );
  }
  return /^(\xff\xd8|\x89PNG|GIF8|RIFF.{4}WEBP|.{4}ftypavi)/s.test(head)
    ? damaged(scope, subject)
    : new LimnerError(scope, 'NOT_AN_IMAGE', `${subject} is not an image`);
}
