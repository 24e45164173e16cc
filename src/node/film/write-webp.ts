import { open } from 'node:fs/promises';
import { distance } from '../../core/color.js';
import { LimnerError } from '../../core/errors.js';
import { riffChunks } from '../../core/picture/animation.js';
import { createFrame, type Frame } from '../../pipeline/frame.js';
import { SCOPE } from '../scope.js';
import { fromPicture } from '../sharp.js';
import {
  type Box,
  boxOf,
  delaysIn,
  eachRowOf,
  type FrameWriter,
  type MovingFile,
  ONE_PIXEL,
} from './frame-writer.js';
import { fewColors } from './gif-palette.js';
import { HAS_ALPHA, HAS_ANIMATION, littleEndian, riffChunk, webpFile } from './riff.js';

/** Browsers slow a frame of 10 ms or less down to 100. */
const LEAST_DELAY_MS = 11;
const REPLACES = 0x02;
/** A pixel is left alone until a channel has changed by more than this. */
const TOLERANCE = 2;
/** Up to this many colours, lossless is the smaller. */
const FEW = 256;
const MAX_BYTES = 2 ** 32 - 2;

/** The chunks of a still that hold its pixels. */
async function encodePart(part: Frame, quality: number | undefined): Promise<Uint8Array[]> {
  const settings =
    !quality && fewColors(part.pixels, FEW)
      ? { lossless: true, effort: 1, quality: 40 }
      : { quality: quality ?? 75, effort: 2, smartSubsample: true };
  const still = await fromPicture(part).webp(settings).toBuffer();
  return riffChunks(still)
    .filter(({ type }) => /ALPH|VP8[ L]/.test(type))
    .map(({ whole }) => whole);
}

/** A frame's corner can only lie on even pixels. */
function evenCorner({ left, top, width, height }: Box): Box {
  return { left: left & ~1, top: top & ~1, width: width + (left & 1), height: height + (top & 1) };
}

/** Writes an animated WebP as a series of stills, each of the box that has changed. */
export async function writeWebp(file: MovingFile): Promise<FrameWriter> {
  const { width, height, timeline, quality } = file;
  const delays = delaysIn(timeline, 1, LEAST_DELAY_MS);
  const written = new Int32Array(width * height);
  const output = await open(file.path, 'wx');
  /** sharp encodes two frames on other threads while the next is painted. */
  const encoding: Promise<Buffer>[] = [];
  let length = 0;
  let hasAlpha = false;

  function header(): Buffer {
    const loop = riffChunk(
      'ANIM',
      littleEndian([0, 4], [timeline.plays === Infinity ? 0 : timeline.plays, 2]),
    );
    const start = webpFile(HAS_ANIMATION | (hasAlpha ? HAS_ALPHA : 0), width, height, loop);
    start.writeUInt32LE(Math.max(0, length - 8), 4);
    return start;
  }

  async function append(bytes: Buffer): Promise<void> {
    length += bytes.length;
    if (length > MAX_BYTES)
      throw new LimnerError(SCOPE, 'TOO_LARGE', 'a WebP holds at most 4 GB; write a film instead');
    await output.writeFile(bytes);
  }

  async function appendUntil(left: number): Promise<void> {
    if (!length) await append(header());
    while (encoding.length > left) await append(await (encoding.shift() as Promise<Buffer>));
  }

  return {
    async add({ pixels }, index) {
      if (!delays[index]) return;
      const hasChanged = (at: number): boolean =>
        !index || (pixels[at] !== written[at] && distance(pixels[at], written[at]) > TOLERANCE);
      const box = evenCorner(boxOf(file, hasChanged) ?? ONE_PIXEL);
      const part = createFrame(box);
      eachRowOf(box, file, (start, own) => {
        const row = pixels.subarray(start, start + box.width);
        part.pixels.set(row, own);
        written.set(row, start);
      });
      hasAlpha ||= part.pixels.some((pixel) => pixel >>> 24 !== 255);
      const numbers = [box.left / 2, box.top / 2, box.width - 1, box.height - 1, delays[index]];
      const facts = littleEndian(...numbers.map((value): [number, number] => [value, 3]), [
        REPLACES,
        1,
      ]);
      const chunk = encodePart(part, quality).then((chunks) => riffChunk('ANMF', facts, ...chunks));
      // A failure is thrown when the frame's turn comes.
      chunk.catch(() => undefined);
      encoding.push(chunk);
      await appendUntil(2);
    },
    async finish() {
      await appendUntil(0);
      const start = header();
      await output.write(start, 0, start.length, 0);
    },
    close: () => output.close(),
  };
}
