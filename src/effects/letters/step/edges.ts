import { luma } from '../../../core/color.js';
import { SPLIT } from '../ink.js';

/** By an edge's direction: upright, rising, level and falling. */
export const EDGE_STROKES = ['|', '/', '-', '\\'];

/** The change of luma from zone to zone that makes an edge, at the least and the most readiness. */
const HARDEST = 44;
const SOFTEST = 9;
/** Texture has slopes every way. An edge has at least this share of its energy in one direction. */
const MIN_COHERENCE = 0.7;

/**
 * For each cell, the place in `EDGE_STROKES` of the edge that runs through it, or -1. Directions
 * come from the structure tensor of the cell's zones, in units of cells, as strokes span a cell
 * whatever its shape. Only the strongest cell across an edge keeps it, so lines are one cell thick.
 */
export function findEdges(
  zones: Int32Array,
  columns: number,
  rows: number,
  readiness: number,
): Int8Array {
  const [width, height] = [columns * SPLIT, rows * SPLIT];
  const tones = new Uint8Array(zones.length);
  for (let at = 0; at < zones.length; at++)
    tones[at] = (luma(zones[at]) * (zones[at] >>> 24)) / 255;

  const strengths = new Float32Array(columns * rows);
  const directions = new Int8Array(columns * rows).fill(-1);
  const threshold = HARDEST + (SOFTEST - HARDEST) * readiness;
  for (let row = 0, index = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, index++) {
      let acrossEnergy = 0;
      let downEnergy = 0;
      let shared = 0;
      for (let y = row * SPLIT; y < (row + 1) * SPLIT; y++) {
        const up = y > 0 ? -width : 0;
        const down = y < height - 1 ? width : 0;
        for (let x = column * SPLIT; x < (column + 1) * SPLIT; x++) {
          const at = y * width + x;
          const slopeX = (tones[x < width - 1 ? at + 1 : at] - tones[x > 0 ? at - 1 : at]) / 2;
          const slopeY = (tones[at + down] - tones[at + up]) / 2;
          acrossEnergy += slopeX * slopeX;
          downEnergy += slopeY * slopeY;
          shared += 2 * slopeX * slopeY;
        }
      }
      const difference = acrossEnergy - downEnergy;
      const directed = Math.sqrt(difference * difference + shared * shared);
      strengths[index] = Math.sqrt(directed / (SPLIT * SPLIT));
      if (strengths[index] < threshold || directed < MIN_COHERENCE * (acrossEnergy + downEnergy))
        continue;
      // The tensor holds twice the slope's angle, so a quarter turn of it is one direction of four.
      directions[index] = Math.round(Math.atan2(shared, difference) / (Math.PI / 2)) & 3;
    }
  }

  return directions.map((direction, index) => {
    if (direction < 0) return -1;
    // A level edge is compared with the cells above and below, and any other along its row.
    const other = EDGE_STROKES[direction] === '-' ? columns : 1;
    const isBeaten =
      strengths[index - other] > strengths[index] || strengths[index + other] >= strengths[index];
    return isBeaten ? -1 : direction;
  });
}
