// Raw frames have no times of their own, so uneven ones go to ffmpeg in the least Matroska that
// it reads. The numbers are the ids of elements in RFC 9559.
import type { Size } from '../../pipeline/frame.js';

const UNKNOWN_LENGTH = 0x01ff_ffff_ffff_ffffn;
const NS_PER_TICK = 1000;
const TICKS_PER_MS = 1e6 / NS_PER_TICK;

function eightBytes(value: bigint): Buffer {
  const bytes = Buffer.alloc(8);
  bytes.writeBigUInt64BE(value);
  return bytes;
}

/** The start of an element: its id, and its length with the mark of an eight-byte number. */
function head(id: string, length: number | bigint): Buffer {
  return Buffer.concat([Buffer.from(id, 'hex'), eightBytes(BigInt(length) | (1n << 56n))]);
}

function element(id: string, ...parts: (Buffer | string | number)[]): Buffer {
  const content = Buffer.concat(
    parts.map((part) =>
      typeof part === 'number' ? eightBytes(BigInt(Math.round(part))) : Buffer.from(part),
    ),
  );
  return Buffer.concat([head(id, content.length), content]);
}

/** ffmpeg takes the length of the last frame from the track's usual length of a frame. */
export function streamHeader({ width, height }: Size, lastFrameMs: number): Buffer {
  const pixels = element(
    'e0',
    element('b0', width),
    element('ba', height),
    element('2eb524', 'RGBA'),
  );
  const [number, type, codec] = [
    element('d7', 1),
    element('83', 1),
    element('86', 'V_UNCOMPRESSED'),
  ];
  return Buffer.concat([
    element('1a45dfa3', element('4282', 'matroska')),
    head('18538067', UNKNOWN_LENGTH),
    element('1549a966', element('2ad7b1', NS_PER_TICK)),
    element(
      '1654ae6b',
      element('ae', number, type, codec, element('23e383', lastFrameMs * 1e6), pixels),
    ),
  ]);
}

/** What comes before the pixels of a frame, which is a cluster of one block. */
export function frameHeader(startMs: number, byteLength: number): Buffer {
  const time = element('e7', startMs * TICKS_PER_MS);
  // Track 1, no offset in time, and a key frame.
  const block = Buffer.concat([head('a3', byteLength + 4), Buffer.of(0x81, 0, 0, 0x80)]);
  return Buffer.concat([head('1f43b675', time.length + block.length + byteLength), time, block]);
}
