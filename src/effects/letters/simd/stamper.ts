import type { RowStamper, Scene, Stamps } from '../blit.js';
import { reserve } from './kernel.js';

const SPAN_WORDS = 5;
/** Spans take several times the memory of dots. */
const MAX_DOTS = 1e6;

/** Stamps in the kernel's form: where each row starts, in bytes, and the spans. */
type Spans = [rowStarts: Int32Array, spans: Int32Array];

const spanSets = new WeakMap<Stamps, Spans>();

/** Gathers the dots of each row into spans of four pixels. */
function cutSpans({ rowStarts, dots }: Stamps): Spans {
  const words: number[] = [];
  const starts = rowStarts.map((end, row) => {
    let span = -1;
    for (let at = row ? rowStarts[row - 1] : end; at < end; at++) {
      const place = dots[at] >> 8;
      if (span < 0 || ((place - words[span]) & 0xffffff) > 3)
        span = words.push(place, 0, 0, 0, 0) - SPAN_WORDS;
      words[span + 1 + ((place - words[span]) & 3)] = (dots[at] & 255) * 0x800080;
    }
    return words.length * 4;
  });
  return [starts, Int32Array.from(words)];
}

/** A band in the kernel's memory, and the function that blends a row of tiles into it. */
export function createStamper(scene: Scene): [ImageData, RowStamper] | undefined {
  const { stamps, band } = scene;
  const { columns, cell, colors, picks, offsets } = scene.grid;
  // In Node, encoding takes so much longer that painting does not count.
  if (typeof ImageData === 'undefined' || stamps.dots.length > MAX_DOTS) return undefined;
  if (!spanSets.has(stamps)) spanSets.set(stamps, cutSpans(stamps));
  const [rowStarts, spans] = spanSets.get(stamps) as Spans;
  const bandBytes = band[0] * band[1] * 4;
  const sizes = [
    bandBytes,
    rowStarts.byteLength,
    spans.byteLength,
    columns * 4,
    columns * 2,
    columns * 4,
  ];
  const room = reserve(scene.width * scene.height, sizes);
  if (!room) return undefined;

  const [{ memory, stampRow }, [, startsAt, spansAt, colorsAt, picksAt, offsetsAt]] = room;
  const words = new Int32Array(memory.buffer);
  const halves = new Uint16Array(memory.buffer);
  words.set(rowStarts, startsAt / 4);
  words.set(spans, spansAt / 4);
  return [
    new ImageData(new Uint8ClampedArray(memory.buffer, 0, bandBytes), ...band),
    (row, top) => {
      const [start, end] = [row * columns, (row + 1) * columns];
      words.set(colors.subarray(start, end), colorsAt / 4);
      halves.set(picks.subarray(start, end), picksAt / 2);
      halves.set(offsets.subarray(start * 2, end * 2), offsetsAt / 2);
      const grid = [colorsAt, picksAt, offsets.length && offsetsAt, columns];
      const corner = [
        stamps.left + stamps.margin,
        Math.floor(row * cell.height) + stamps.top - top,
      ];
      stampRow(...grid, startsAt, spansAt, stamps.height, ...band, ...corner, cell.width);
    },
  ];
}
