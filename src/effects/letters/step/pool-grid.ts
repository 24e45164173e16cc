import { createRandom } from '../../../core/random.js';
import type { PaintContext } from '../../../pipeline/effect.js';
import type { Frame } from '../../../pipeline/frame.js';
import { type Grid, layOutGrid } from '../grid.js';
import { createInkMatcher, type InkMatcher, MEASURE_CELL, MEASURE_SIZE, SPLIT } from '../ink.js';
import { sampleTiles } from '../sample.js';
import { applyInk, compensate } from './cell-colors.js';
import { findEdges } from './edges.js';
import { shimmerNoise } from './movement.js';
import type { LettersStepOptions } from './options.js';
import { fillOutlines } from './outline-atlas.js';
import type { PreparedLetters } from './prepare.js';

/** At a variety of 1, a cell's tone strays by up to this much either way. */
const MAX_TONE_NOISE = 0.25;

interface Measures {
  matcher: InkMatcher;
  /** The share of a cell that each character inks. */
  coverages: Float32Array;
}

function measureGlyphs({ glyphs, characters, poolSize, cells }: PreparedLetters): Measures {
  const atlas =
    'atlas' in glyphs ? glyphs.measured : fillOutlines(glyphs, MEASURE_SIZE, MEASURE_CELL);
  const area = atlas.width * atlas.height;
  const cellArea = cells.cell.width * cells.cell.height * (MEASURE_SIZE / cells.fontSize) ** 2;
  const coverages = Float32Array.from(characters, (_, index) => {
    const inks = atlas.coverage.subarray(index * area, (index + 1) * area);
    return Math.min(1, inks.reduce((sum, ink) => sum + ink, 0) / 255 / cellArea);
  });
  return { matcher: createInkMatcher(atlas, poolSize), coverages };
}

/** Gives each cell a character of the pool, and its colours. */
export function layOutPool(
  frame: Frame,
  options: LettersStepOptions,
  context: PaintContext<PreparedLetters>,
): Grid {
  const { prepared, seed, keep } = context;
  const { columns, rows, cell } = prepared.cells;
  const { variety, edges, colorMode, shimmer } = options;
  const tiling = {
    columns,
    rows,
    tileWidth: frame.width / columns,
    tileHeight: frame.height / rows,
  };
  const { matcher, coverages } = keep('measures', [prepared.glyphKey, cell], () =>
    measureGlyphs(prepared),
  );
  const spareZones = keep(
    'zones',
    [columns, rows],
    () => new Int32Array(columns * rows * SPLIT ** 2),
  );
  let sampled: Int32Array | undefined;
  const zones = (): Int32Array => (sampled ??= sampleTiles(frame, tiling, SPLIT, spareZones));

  const noise = keep('noise', [seed, variety, columns, rows], () => {
    const random = createRandom(seed, 'variety');
    return new Float32Array(columns * rows).map(
      () => (2 * random() - 1) * variety * MAX_TONE_NOISE,
    );
  });

  const grid = layOutGrid({
    options: {
      ...options,
      colorMode: colorMode === 'palette' ? 'palette' : 'source',
      maxJitterOffsetX: options.jitterX * cell.width,
      maxJitterOffsetY: options.jitterY * cell.height,
      scale: 1,
      seed,
    },
    tiling,
    cell,
    characters: prepared.characters.slice(0, prepared.poolSize),
    background: prepared.paper,
    onLight: prepared.onLight,
    tiles: sampleTiles(frame, tiling),
    zones,
    matcher: () => matcher,
    toneNoise: shimmer ? shimmerNoise(noise, shimmer, context) : noise,
  });

  grid.characters = prepared.characters;
  const strokes = edges ? findEdges(zones(), columns, rows, edges) : undefined;
  strokes?.forEach((stroke, index) => {
    if (stroke >= 0) grid.picks[index] = prepared.poolSize + stroke;
  });
  if (colorMode === 'ink') applyInk(grid, options, prepared, strokes);
  else compensate(grid, coverages, options, prepared);
  return grid;
}
