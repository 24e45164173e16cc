/** Whole numbers as WebP stores them: the lowest byte first, each in the number of bytes that is given. */
export function littleEndian(...numbers: [value: number, bytes: number][]): Buffer {
  return Buffer.concat(
    numbers.map(([value, length]) => {
      const bytes = Buffer.alloc(length);
      bytes.writeUIntLE(value, 0, length);
      return bytes;
    }),
  );
}

/** `parts` must come to an even length. */
export function riffChunk(type: string, ...parts: Uint8Array[]): Buffer {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  return Buffer.concat([Buffer.from(type), littleEndian([length, 4]), ...parts]);
}

export const HAS_ALPHA = 0x10;
export const HAS_ANIMATION = 0x02;

/** A WebP file of the extended kind, which holds `chunks`. */
export function webpFile(
  flags: number,
  width: number,
  height: number,
  ...chunks: Uint8Array[]
): Buffer {
  const header = riffChunk('VP8X', littleEndian([flags, 4], [width - 1, 3], [height - 1, 3]));
  return riffChunk('RIFF', Buffer.from('WEBP'), header, ...chunks);
}
