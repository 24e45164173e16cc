import type { Picture } from '../../../core/picture/picture.js';
import { reserve } from './kernel.js';

/** Gives the means of the blocks between two rows, or `undefined` unless all are opaque. */
export type RowSampler = (top: number, bottom: number) => Int32Array | undefined;

/** Up to this side, a column's sum fits 16 bits, and a mean is rounded exactly in 32-bit floats. */
const MAX_SIDE = 64;

/** `edges` holds each block's start and end, and no block is wider or taller than `side`. */
export function createRowSampler(
  { width, pixels }: Picture,
  edges: Int32Array,
  side: number,
): RowSampler | undefined {
  const count = edges.length / 2;
  const sizes = [width * side * 4, width * 8, edges.byteLength, count * 4];
  const room = side <= MAX_SIDE && count && reserve(pixels.length, sizes);
  if (!room) return undefined;
  const [{ memory, meanRow }, [, sums, edgesAt, meansAt]] = room;
  const words = new Int32Array(memory.buffer);
  const means = new Int32Array(memory.buffer, meansAt, count);
  words.set(edges, edgesAt / 4);
  return (top, bottom) => {
    words.set(pixels.subarray(top * width, bottom * width));
    return meanRow(width, bottom - top, sums, edgesAt, count, meansAt) ? means : undefined;
  };
}
