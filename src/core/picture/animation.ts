import { latin1 } from './file-checks.js';

/** One frame of an animated file, which may cover only a part of the picture. */
export interface AnimationFrame {
  left: number;
  top: number;
  width: number;
  height: number;
  delayMs: number;
  /** Whether it lies over what is there, rather than taking its place. */
  blends: boolean;
  /** What becomes of its area before the next frame. */
  disposal: 'keep' | 'clear' | 'restore';
  /** Of a GIF, its control block and its image. Of a WebP, its chunks. */
  parts: Uint8Array[];
}

export interface Animation {
  format: 'gif' | 'webp';
  frames: AnimationFrame[];
  /** Infinity is without end. */
  plays: number;
  /** False if the file ends in the middle of a frame. */
  isComplete: boolean;
}

/** Browsers show a frame with a delay of 10 ms or less for 100. */
function shownFor(delayMs: number): number {
  return delayMs > 10 ? delayMs : 100;
}

/** The length in bytes of the colour table that a GIF's flags announce. */
export function gifTableLength(flags: number): number {
  return flags & 0x80 ? 6 << (flags & 7) : 0;
}

/** Where a GIF's run of blocks, each with its length in front, ends. */
export function skipGifBlocks(bytes: Uint8Array, start: number): number {
  let end = start;
  while (bytes[end]) end += bytes[end] + 1;
  return end + 1;
}

function readGif(bytes: Uint8Array): Animation {
  const word = (from: Uint8Array, at: number): number => from[at] | (from[at + 1] << 8);
  const animation: Animation = { format: 'gif', frames: [], plays: 1, isComplete: true };
  let control: Uint8Array = new Uint8Array();
  let at = 13 + gifTableLength(bytes[10]);
  while (bytes[at] === 0x21 || bytes[at] === 0x2c) {
    const isImage = bytes[at] === 0x2c;
    const end = skipGifBlocks(bytes, at + (isImage ? 11 + gifTableLength(bytes[at + 9]) : 2));
    const block = bytes.subarray(at, end);
    if (isImage) {
      const [left, top, width, height] = [1, 3, 5, 7].map((offset) => word(block, offset));
      const disposal =
        (['keep', 'keep', 'clear', 'restore', 'restore'] as const)[(control[3] >> 2) & 7] ?? 'keep';
      const delayMs = shownFor(word(control, 4) * 10);
      animation.frames.push({
        left,
        top,
        width,
        height,
        delayMs,
        blends: true,
        disposal,
        parts: [control, block],
      });
      control = new Uint8Array();
    } else if (block[1] === 0xf9) control = block;
    // The file counts the plays after the first.
    else if (latin1(block, 3, 14) === 'NETSCAPE2.0')
      animation.plays = (word(block, 16) || Infinity) + 1;
    at = end;
  }
  return { ...animation, isComplete: at <= bytes.length };
}

export interface RiffChunk {
  type: string;
  /** With its header and its padding. */
  whole: Uint8Array;
  data: Uint8Array;
}

/** The chunks of a WebP file. */
export function riffChunks(bytes: Uint8Array): RiffChunk[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const chunks: RiffChunk[] = [];
  for (let at = 12, end: number; at + 8 <= bytes.length; at = end) {
    const length = view.getUint32(at + 4, true);
    end = at + 8 + length + (length % 2);
    const whole = bytes.subarray(at, end);
    chunks.push({ type: latin1(whole, 0, 4), whole, data: whole.subarray(8, 8 + length) });
  }
  return chunks;
}

function readWebp(bytes: Uint8Array): Animation {
  const animation: Animation = { format: 'webp', frames: [], plays: 1, isComplete: true };
  for (const { type, data } of riffChunks(bytes)) {
    if (type === 'ANIM') animation.plays = data[4] | (data[5] << 8) || Infinity;
    if (type !== 'ANMF') continue;
    const [x, y, width, height, delayMs] = [0, 3, 6, 9, 12].map(
      (at) => data[at] | (data[at + 1] << 8) | (data[at + 2] << 16),
    );
    animation.frames.push({
      left: x * 2,
      top: y * 2,
      width: width + 1,
      height: height + 1,
      delayMs: shownFor(delayMs),
      blends: !(data[15] & 2),
      disposal: data[15] & 1 ? 'clear' : 'keep',
      parts: [data.subarray(16)],
    });
  }
  return animation;
}

/** Lists the frames of a GIF or a WebP without decoding them. Gives `undefined` unless there are several. */
export function readAnimation(bytes: Uint8Array): Animation | undefined {
  const head = latin1(bytes, 0, 12);
  const read = head.startsWith('GIF8') ? readGif : /^RIFF.{4}WEBP/s.test(head) && readWebp;
  const animation = read && read(bytes);
  return animation && animation.frames.length > 1 ? animation : undefined;
}

/** When each frame begins and the last one ends, in ms. */
export function timingOf({ frames, plays }: Animation): {
  starts: number[];
  durationMs: number;
  plays: number;
} {
  let durationMs = 0;
  const starts = frames.map(({ delayMs }) => (durationMs += delayMs) - delayMs);
  return { starts, durationMs, plays };
}
