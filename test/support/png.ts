import { crc32 } from 'node:zlib';

/** A PNG with one more chunk, before the first of the type `next`. */
export function withChunk(png, type, data, next = 'IDAT') {
  const chunk = Buffer.concat([
    Buffer.alloc(4),
    Buffer.from(type),
    Buffer.from(data),
    Buffer.alloc(4),
  ]);
  chunk.writeUInt32BE(data.length);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  const at = png.indexOf(next) - 4;
  return Buffer.concat([png.subarray(0, at), chunk, png.subarray(at)]);
}
