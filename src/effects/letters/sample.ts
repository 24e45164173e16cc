import { type Rgba, rgba } from '../../core/color.js';
import type { Picture } from '../../core/picture/picture.js';
import { createRowSampler } from './simd/sampler.js';
import type { Tiling } from './tiling.js';

/** The most pixels whose 8-bit channels add up within 16 bits. */
const MAX_PACKED_AREA = 256;

/**
 * The mean colour of a small, opaque block, or 0 for any other. This loop reads every pixel of the
 * picture, so it adds two channels at a time, in the halves of a word.
 */
function packedMean(
  { pixels, width }: Picture,
  left: number,
  top: number,
  right: number,
  bottom: number,
): Rgba {
  const area = (right - left) * (bottom - top);
  if (area > MAX_PACKED_AREA) return 0;
  let redBlue = 0;
  let greenAlpha = 0;
  for (let row = top * width, last = bottom * width; row < last; row = (row + width) | 0) {
    for (let at = (row + left) | 0, end = (row + right) | 0; at < end; at = (at + 1) | 0) {
      const pixel = pixels[at];
      redBlue = (redBlue + (pixel & 0xff00ff)) | 0;
      greenAlpha = (greenAlpha + ((pixel >> 8) & 0xff00ff)) | 0;
    }
  }
  if (greenAlpha >>> 16 < area * 255) return 0;
  return rgba(
    (redBlue & 0xffff) / area,
    (greenAlpha & 0xffff) / area,
    (redBlue >>> 16) / area,
    255,
  );
}

/** The mean colour of any block, where a pixel counts as much as it is opaque. */
function weightedMean(
  { pixels, width }: Picture,
  left: number,
  top: number,
  right: number,
  bottom: number,
): Rgba {
  let red = 0;
  let green = 0;
  let blue = 0;
  let weight = 0;
  for (let y = top; y < bottom; y++) {
    for (let at = y * width + left, end = y * width + right; at < end; at++) {
      const pixel = pixels[at];
      const alpha = pixel >>> 24;
      red += (pixel & 255) * alpha;
      green += ((pixel >> 8) & 255) * alpha;
      blue += ((pixel >> 16) & 255) * alpha;
      weight += alpha;
    }
  }
  return (
    weight &&
    rgba(red / weight, green / weight, blue / weight, weight / ((right - left) * (bottom - top)))
  );
}

/** Start and end, in whole pixels, of `count` spans. A span under a pixel takes the nearest one. */
function spans(count: number, size: number, limit: number): Int32Array {
  const edges = new Int32Array(count * 2);
  for (let span = 0; span < count; span++) {
    const end = Math.min(limit, Math.round((span + 1) * size));
    const start = Math.round(span * size);
    edges[span * 2] = start < end ? start : Math.floor((span + 0.5) * size);
    edges[span * 2 + 1] = Math.max(end, edges[span * 2] + 1);
  }
  return edges;
}

/**
 * The mean colour of each tile, or of each of its `split` × `split` zones, row by row. A `spare`
 * array of the right length is written over and returned.
 */
export function sampleTiles(
  picture: Picture,
  tiling: Tiling,
  split = 1,
  spare?: Int32Array,
): Int32Array {
  const { width, height } = picture;
  const across = spans(tiling.columns * split, tiling.tileWidth / split, width);
  const down = spans(tiling.rows * split, tiling.tileHeight / split, height);
  const count = (across.length * down.length) / 4;
  const means = spare?.length === count ? spare : new Int32Array(count);
  const side = Math.ceil(Math.max(tiling.tileWidth, tiling.tileHeight) / split) + 1;
  const sampleRow = createRowSampler(picture, across, side);
  let index = 0;
  for (let row = 0; row < down.length; row += 2) {
    const top = down[row];
    const bottom = down[row + 1];
    const opaqueRow = sampleRow?.(top, bottom);
    if (opaqueRow) {
      means.set(opaqueRow, index);
      index += opaqueRow.length;
      continue;
    }
    for (let column = 0; column < across.length; column += 2) {
      const left = across[column];
      const right = across[column + 1];
      means[index++] =
        packedMean(picture, left, top, right, bottom) ||
        weightedMean(picture, left, top, right, bottom);
    }
  }
  return means;
}
