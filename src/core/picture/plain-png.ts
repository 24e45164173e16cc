/** The most that one uncompressed Deflate block holds (RFC 1951, 3.2.4). */
const BLOCK_BYTES = 0xffff;
const ADLER_MODULUS = 65521;

function bigEndian(value: number): number[] {
  return [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);
}

function chunk(type: string, data: ArrayLike<number>): BlobPart[] {
  const body = new Uint8Array(4 + data.length);
  new TextEncoder().encodeInto(type, body);
  body.set(data, 4);
  let crc = -1;
  for (const byte of body) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (-(crc & 1) & 0xedb88320);
  }
  return [new Uint8Array(bigEndian(data.length)), body, new Uint8Array(bigEndian(~crc))];
}

/** An uncompressed PNG, made at once. It serves workers, whose own encoder is asynchronous. */
export function plainPng({ width, height, data }: ImageData): Blob {
  // Each row starts with its filter, 0 for none.
  const rowBytes = width * 4;
  const rows = new Uint8Array((rowBytes + 1) * height);
  for (let y = 0; y < height; y++) {
    rows.set(data.subarray(y * rowBytes, (y + 1) * rowBytes), y * (rowBytes + 1) + 1);
  }

  // The chunks of image data join into one zlib stream: a header, blocks, and an Adler-32 sum.
  const parts = [
    new Uint8Array([137, 80, 78, 71, 13, 10, 26, 10]),
    chunk('IHDR', [...bigEndian(width), ...bigEndian(height), 8, 6, 0, 0, 0]),
    chunk('IDAT', [0x78, 1]),
  ];
  let sum = 1;
  let sumOfSums = 0;
  for (let at = 0; at < rows.length; at += BLOCK_BYTES) {
    const block = rows.subarray(at, at + BLOCK_BYTES);
    const size = block.length;
    parts.push(
      chunk('IDAT', [+(at + size === rows.length), size, size >> 8, ~size, ~size >> 8]),
      chunk('IDAT', block),
    );
    for (const byte of block) sumOfSums += sum += byte;
    sum %= ADLER_MODULUS;
    sumOfSums %= ADLER_MODULUS;
  }
  parts.push(chunk('IDAT', bigEndian((sumOfSums << 16) | sum)), chunk('IEND', []));
  return new Blob(parts.flat(), { type: 'image/png' });
}
