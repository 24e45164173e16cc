import type { Atlas } from './atlas.js';
import type { Grid } from './grid.js';
import { createStamper } from './simd/stamper.js';

/** An atlas reduced to its inked pixels, for bands of one width. */
export interface Stamps extends Omit<Atlas, 'coverage'> {
  /** Spare pixels on each side of a band, which take what overhangs and save clipping it. */
  margin: number;
  /** Where each row of each character starts in `dots`, and where the last one ends. */
  rowStarts: Int32Array;
  /**
   * One word an inked pixel: the ink in the low byte, and above it the distance from the box's top
   * left corner. That wraps at 24 bits, which does no harm, as a band is smaller.
   */
  dots: Int32Array;
}

/** All that painting needs, as plain data that can be posted to a worker. */
export interface Scene {
  width: number;
  height: number;
  /** The size of the band in which the picture is painted, a strip at a time. */
  band: [width: number, height: number];
  /** The furthest that jitter moves a character up or down. */
  jitterY: number;
  grid: Grid;
  stamps: Stamps;
}

/** Takes the bands that are painted. A canvas's context is one. */
export interface BandTarget {
  createImageData(width: number, height: number): ImageData;
  putImageData(band: ImageData, left: number, top: number): void;
}

/** Blends one row of tiles into the band that starts at `top`. */
export type RowStamper = (row: number, top: number) => void;

/** A band of about this many pixels stays in the processor's cache while it is painted. */
const BAND_PIXELS = 1 << 17;

export function bandSize(width: number, height: number, { margin }: Stamps): Scene['band'] {
  const bandWidth = width + 2 * margin;
  return [bandWidth, Math.min(height, Math.ceil(BAND_PIXELS / bandWidth))];
}

export function cutStamps(
  { coverage, ...box }: Atlas,
  pictureWidth: number,
  jitterX: number,
): Stamps {
  const margin = box.width + Math.ceil(jitterX);
  const dots = new Int32Array(coverage.reduce((count, ink) => (ink ? count + 1 : count), 0));
  const rowStarts = new Int32Array(coverage.length / box.width + 1);
  for (let row = 0, at = 0, count = 0; at < coverage.length; rowStarts[++row] = count) {
    const rowPlace = (row % box.height) * (pictureWidth + 2 * margin);
    for (let x = 0; x < box.width; x++, at++) {
      if (coverage[at]) dots[count++] = ((rowPlace + x) << 8) | coverage[at];
    }
  }
  return { ...box, margin, rowStarts, dots };
}

/**
 * Paints the band that starts at row `top`, using `band` as its scratch space. `stampRow` is a
 * faster way to do the blending.
 *
 * This function's source is sent to the worker, so it must refer to nothing outside itself and
 * define no inner function, which bundlers may wrap in a helper.
 */
export function paintBand(
  scene: Scene,
  context: BandTarget,
  band: ImageData,
  top: number,
  stampRow?: RowStamper,
): void {
  const { jitterY } = scene;
  const [bandWidth, bandHeight] = scene.band;
  const { columns, rows, cell, background, backgrounds, picks, colors, offsets } = scene.grid;
  const { rowStarts, dots, margin, height: boxHeight, left: boxLeft, top: boxTop } = scene.stamps;
  const bytes = band.data;
  const pixels = new Int32Array(bytes.buffer, 0, bytes.length / 4);

  // Blending is linear in premultiplied colour, which for an opaque background is plain colour.
  const backgroundAlpha = background >>> 24;
  pixels[0] = background;
  for (let channel = 0; channel < 3; channel++) bytes[channel] *= backgroundAlpha / 255;
  pixels.fill(pixels[0]);

  // Tiles' own backgrounds: one line of each row of tiles is filled, and copied to its other lines.
  for (let line = 0, filledRow = -1; backgrounds && line < bandHeight; line++) {
    const row = Math.min(rows - 1, Math.floor((top + line + 0.5) / cell.height));
    const start = line * bandWidth + margin;
    if (row === filledRow) {
      pixels.copyWithin(start, start - bandWidth, start - bandWidth + scene.width);
      continue;
    }
    filledRow = row;
    for (let column = 0, at = start; column < columns; column++) {
      pixels[at] = backgrounds[row * columns + column];
      const alpha = bytes[at * 4 + 3] / 255;
      for (let channel = 0; alpha < 1 && channel < 3; channel++) bytes[at * 4 + channel] *= alpha;
      const end = start + Math.round((column + 1) * cell.width);
      for (const color = pixels[at]; at < end; at++) pixels[at] = color;
    }
  }

  const firstRow = Math.max(0, Math.floor((top - boxTop - boxHeight - jitterY) / cell.height));
  const endRow = Math.min(rows, Math.ceil((top + bandHeight - boxTop + jitterY) / cell.height));
  for (let row = firstRow; row < endRow; row++) {
    if (stampRow) {
      stampRow(row, top);
      continue;
    }
    for (let column = 0, index = row * columns; column < columns; column++, index++) {
      const color = colors[index];
      let x = ((column * cell.width) | 0) + boxLeft + margin;
      let y = ((row * cell.height) | 0) + boxTop - top;
      if (offsets.length) {
        x += offsets[index * 2];
        y += offsets[index * 2 + 1];
      }
      if (!(color >>> 24) || y <= -boxHeight || y >= bandHeight) continue;

      const stamp = picks[index] * boxHeight;
      const end = rowStarts[stamp + Math.min(boxHeight, bandHeight - y)];
      const origin = y * bandWidth + x;
      // Scaled so that full ink at full opacity comes to exactly 256.
      const opacity = ((color >>> 24) * 259) >> 8;
      const redBlue = color & 0xff00ff;
      const greenAlpha = ((color >> 8) & 255) | 0xff0000;

      for (let at = rowStarts[stamp + Math.max(0, -y)]; at < end; at++) {
        // under + (color - under) × weight / 256, two channels at a time in the halves of a word.
        const dot = dots[at];
        const place = (origin + (dot >> 8)) & 0xffffff;
        const weight = (Math.imul(dot & 255, opacity) + 128) >> 8;
        const under = pixels[place];
        const underRedBlue = under & 0xff00ff;
        const underGreenAlpha = (under >> 8) & 0xff00ff;
        pixels[place] =
          ((((underRedBlue << 8) + Math.imul(redBlue - underRedBlue, weight) + 0x800080) >> 8) &
            0xff00ff) |
          (((underGreenAlpha << 8) + Math.imul(greenAlpha - underGreenAlpha, weight) + 0x800080) &
            0xff00ff00);
      }
    }
  }

  for (let at = 0; backgroundAlpha < 255 && at < pixels.length; at++) {
    const pixel = pixels[at];
    if (!pixel) continue;
    const undo = 255 / (pixel >>> 24);
    pixels[at] =
      (pixel & 0xff000000) |
      ((pixel & 255) * undo + 0.5) |
      ((((pixel >> 8) & 255) * undo + 0.5) << 8) |
      ((((pixel >> 16) & 255) * undo + 0.5) << 16);
  }
  context.putImageData(band, -margin, top);
}

export function paintScene(scene: Scene, context: BandTarget): void {
  const [band, stampRow] = createStamper(scene) ?? [context.createImageData(...scene.band)];
  for (let top = 0; top < scene.height; top += band.height)
    paintBand(scene, context, band, top, stampRow);
}
