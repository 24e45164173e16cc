import type { PaintContext } from '../../../pipeline/effect.js';
import type { Frame } from '../../../pipeline/frame.js';
import type { Atlas } from '../atlas.js';
import { bandSize, cutStamps, paintScene } from '../blit.js';
import { createBand, pictureTarget } from '../picture-target.js';
import type { Grid } from '../grid.js';
import { placesPerPixel } from './cells.js';
import type { LettersStepOptions } from './options.js';
import { fillOutlines } from './outline-atlas.js';
import type { PreparedLetters } from './prepare.js';

/** Shrinks an atlas by `places`, once for each place in a pixel: by character, then down, then across. */
function shrinkToPlaces(large: Atlas, places: number): Atlas {
  if (places === 1) return large;
  const left = Math.floor(large.left / places);
  const top = Math.floor(large.top / places);
  const width = Math.ceil(large.width / places) + 2;
  const height = Math.ceil(large.height / places) + 2;
  const count = large.coverage.length / (large.width * large.height);
  const sums = new Uint16Array(count * places * places * width * height);
  for (let character = 0, from = 0; character < count; character++) {
    for (let y = large.top - top * places, endY = y + large.height; y < endY; y++) {
      for (let x = large.left - left * places, endX = x + large.width; x < endX; x++) {
        const ink = large.coverage[from++];
        for (let place = 0; ink && place < places * places; place++) {
          const row = ((y + ((place / places) | 0)) / places) | 0;
          const column = ((x + (place % places)) / places) | 0;
          sums[((character * places * places + place) * height + row) * width + column] += ink;
        }
      }
    }
  }
  const coverage = new Uint8Array(sums.length);
  for (let at = 0; at < sums.length; at++) coverage[at] = sums[at] / (places * places) + 0.5;
  return { width, height, left, top, coverage };
}

/** For each cell, its character's stamp for the place in a pixel where the cell begins. */
function placedPicks({ columns, rows, cell, picks }: Grid, places: number): Uint16Array {
  const placed = new Uint16Array(picks.length);
  for (let row = 0, index = 0; row < rows; row++) {
    const down = Math.floor(((row * cell.height) % 1) * places);
    for (let column = 0; column < columns; column++, index++) {
      const across = Math.floor(((column * cell.width) % 1) * places);
      placed[index] = (picks[index] * places + down) * places + across;
    }
  }
  return placed;
}

/** Paints a grid whose characters are `glyphs`. */
export function paintGlyphs(
  grid: Grid,
  glyphs: PreparedLetters['glyphs'],
  { jitterX, jitterY }: LettersStepOptions,
  { output, prepared, keep }: PaintContext<PreparedLetters> & { output: Frame },
): void {
  const { cell, fontSize } = prepared.cells;
  const places = placesPerPixel(prepared.cells, grid.characters.length);
  const { width, height } = output;
  const stamps = keep('stamps', [prepared.glyphKey, cell, jitterX], () => {
    const large = { width: cell.width * places, height: cell.height * places };
    const atlas = 'atlas' in glyphs ? glyphs.atlas : fillOutlines(glyphs, fontSize * places, large);
    return cutStamps(shrinkToPlaces(atlas, places), width, jitterX * cell.width);
  });
  const scene = {
    width,
    height,
    band: bandSize(width, height, stamps),
    jitterY: jitterY * cell.height,
    grid: { ...grid, picks: placedPicks(grid, places) },
    stamps,
  };
  paintScene(
    scene,
    pictureTarget(
      output,
      keep('band', scene.band, () => createBand(scene)),
    ),
  );
}
