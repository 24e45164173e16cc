import { crc32, inflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { plainPng } from './plain-png.js';

test.each([
  [1, 1],
  [64, 255],
  [300, 200],
])('a %i×%i picture has right checksums, and its own bytes', async (width, height) => {
  const data = new Uint8ClampedArray(width * height * 4).map((_, at) => (at * 7) % 256);
  const file = Buffer.from(await plainPng({ width, height, data }).arrayBuffer());
  const stream = [];
  for (let at = 8, end; at < file.length; at = end + 4) {
    end = at + 8 + file.readUInt32BE(at);
    expect(file.readUInt32BE(end)).toBe(crc32(file.subarray(at + 4, end)));
    if (file.toString('latin1', at + 4, at + 8) === 'IDAT') stream.push(file.subarray(at + 8, end));
  }
  const pixels = inflateSync(Buffer.concat(stream)).filter((_, at) => at % (width * 4 + 1));
  expect(Buffer.from(data).equals(pixels)).toBe(true);
});
