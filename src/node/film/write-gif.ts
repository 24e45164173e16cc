import { open } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { channels, distance, type Rgba } from '../../core/color.js';
import type { Size } from '../../pipeline/frame.js';
import {
  type Box,
  boxOf,
  delaysIn,
  eachRowOf,
  type FrameWriter,
  type MovingFile,
  ONE_PIXEL,
} from './frame-writer.js';
import { createPaletteMaker } from './gif-palette.js';
import { littleEndian } from './riff.js';

/** What we use of gifenc, which has no types. */
interface Encoder {
  reset(): void;
  writeFrame(indices: Uint8Array, width: number, height: number, options: object): void;
  bytesView(): Uint8Array;
}
const { GIFEncoder } = createRequire(import.meta.url)('gifenc') as {
  GIFEncoder: (options: object) => Encoder;
};

/** A delay is in hundredths of a second, and browsers slow one below 2 down to 10. */
const [UNIT_MS, LEAST_DELAY, MOST_DELAY] = [10, 2, 0xffff];
const [KEEP, CLEAR] = [1, 2];
/** Where gifenc's bytes for a frame hold its place, which it always leaves at the corner. */
const PLACE_OFFSET = 9;
const DEFAULT_QUALITY = 90;

function fileHeader({ width, height, timeline: { plays } }: MovingFile): Buffer {
  const screen = littleEndian([width, 2], [height, 2], [0x70, 3]);
  // The count is of the plays after the first, and 0 is without end.
  const repeats = littleEndian([plays === Infinity ? 0 : plays - 1, 2], [0, 1]);
  const loop = plays === 1 ? [] : [Buffer.from('!\xff\x0bNETSCAPE2.0\x03\x01', 'latin1'), repeats];
  return Buffer.concat([Buffer.from('GIF89a'), screen, ...loop]);
}

/** A GIF's pixel is there or not, so each becomes opaque, or 0. */
function solid(pixel: Rgba): Rgba {
  return pixel >>> 31 ? pixel | 0xff000000 : 0;
}

/**
 * Writes a GIF in which each frame holds only the pixels that have changed, with a palette of its
 * own for those. A frame waits for the next, as only it can clear pixels that the next lacks.
 */
export async function writeGif(file: MovingFile): Promise<FrameWriter> {
  const size: Size = file;
  const count = size.width * size.height;
  const delays = delaysIn(file.timeline, UNIT_MS, LEAST_DELAY);
  /** A pixel is left alone until a channel has changed by more than this. */
  const tolerance = Math.round((100 - (file.quality ?? DEFAULT_QUALITY)) * 0.3);
  const encoder = GIFEncoder({ auto: false });
  const makePalette = createPaletteMaker();
  /** The colour that each pixel on show was written for. */
  const written = new Int32Array(count);
  /** The frame that waits: its changed pixels, with 0 for the others. */
  const changes = new Int32Array(count);
  const packed = new Int32Array(count);
  const indices = new Uint8Array(count);
  let waiting: number | undefined;
  const output = await open(file.path, 'wx');

  async function writeWaiting(box: Box, dispose: number): Promise<void> {
    let length = 0;
    eachRowOf(box, size, (start) => {
      for (let at = start; at < start + box.width; at++)
        if (changes[at]) packed[length++] = changes[at];
    });
    const { colors, indexOf } = makePalette(packed.subarray(0, length));
    eachRowOf(box, size, (start, own) => {
      for (let x = 0; x < box.width; x++)
        indices[own + x] = changes[start + x] ? indexOf(changes[start + x]) : colors.length;
    });
    encoder.reset();
    encoder.writeFrame(indices.subarray(0, box.width * box.height), box.width, box.height, {
      palette: [...colors, 0].map(channels),
      colorDepth: Math.max(2, Math.ceil(Math.log2(colors.length + 1))),
      transparent: length < box.width * box.height || dispose === CLEAR,
      transparentIndex: colors.length,
      delay: Math.min(MOST_DELAY, delays[waiting as number]) * UNIT_MS,
      dispose,
    });
    const bytes = encoder.bytesView();
    bytes.set(littleEndian([box.left, 2], [box.top, 2]), PLACE_OFFSET);
    if (!waiting) await output.writeFile(fileHeader(file));
    await output.writeFile(bytes);
  }

  /** Writes the frame that waits, and gives it the box that it takes to clear what `isCleared`. */
  async function flush(isCleared: (at: number) => boolean): Promise<void> {
    if (waiting === undefined) return;
    const clears = !!boxOf(size, isCleared);
    // Some readers fill what the first frame does not cover with a colour.
    const box = waiting
      ? (boxOf(size, clears ? (at) => !!changes[at] || isCleared(at) : (at) => !!changes[at]) ??
        ONE_PIXEL)
      : { ...ONE_PIXEL, width: size.width, height: size.height };
    await writeWaiting(box, clears ? CLEAR : KEEP);
    if (clears) eachRowOf(box, size, (start) => written.fill(0, start, start + box.width));
  }

  return {
    async add({ pixels }, index) {
      if (!delays[index]) return;
      await flush((at) => pixels[at] >= 0 && written[at] !== 0);
      for (let at = 0; at < count; at++) {
        const pixel = solid(pixels[at]);
        const isSame = pixel === written[at] || distance(pixel, written[at]) <= tolerance;
        changes[at] = isSame ? 0 : (written[at] = pixel);
      }
      waiting = index;
    },
    async finish() {
      await flush(() => false);
      await output.writeFile(';');
    },
    close: () => output.close(),
  };
}
