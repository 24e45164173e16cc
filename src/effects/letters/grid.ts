import { clamp } from '../../core/clamp.js';
import type { Rgba } from '../../core/color.js';
import { createRandom } from '../../core/random.js';
import type { Size } from '../../pipeline/frame.js';
import { isLostCutOut, isOnLight, standOut } from '../backdrop.js';
import { FULL_INK, type InkMatcher, inkWanted, SPLIT } from './ink.js';
import type { ResolvedLettersOptions } from './options.js';
import type { Tiling } from './tiling.js';
import { type TintOptions, tintTiles } from './tint.js';

/** The art as numbers. Every output is made from this. */
export interface Grid {
  columns: number;
  rows: number;
  /** The size of a tile as drawn, in px. It need not be whole. */
  cell: Size;
  background: Rgba;
  /** For each tile, a background of its own in place of the common one. */
  backgrounds?: Int32Array;
  characters: readonly string[];
  /** For each tile in reading order, an index into `characters`. */
  picks: Uint16Array;
  colors: Int32Array;
  /** For each tile, its character's move right and down in drawn px. Empty without jitter. */
  offsets: Int16Array;
}

type GridOptions = TintOptions &
  Pick<
    ResolvedLettersOptions,
    | 'characterDistribution'
    | 'jitterProbability'
    | 'maxJitterOffsetX'
    | 'maxJitterOffsetY'
    | 'scale'
  >;

/** What a grid is made from. The costly parts are functions, called only if the options need them. */
export interface GridInput {
  options: GridOptions;
  tiling: Tiling;
  cell: Size;
  characters: readonly string[];
  background: Rgba;
  /** The mean colour of each tile. */
  tiles: Int32Array;
  /** The mean colour of each zone of each tile. */
  zones(): Int32Array;
  matcher(): InkMatcher;
  /** Whether the letters are seen against something light. Default: as the background suggests. */
  onLight?: boolean;
  /** For each tile, what `DENSITY` adds to its tone, so that an even area gets mixed characters. */
  toneNoise?: Float32Array;
}

function pickByShape(
  { columns, rows }: Tiling,
  zones: Int32Array,
  matcher: InkMatcher,
  onLight: boolean,
): Uint16Array {
  const picks = new Uint16Array(columns * rows);
  const stride = columns * SPLIT;
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const top = (row * stride + column) * SPLIT;
      picks[row * columns + column] = matcher.byShape(zones, top, stride, onLight);
    }
  }
  return picks;
}

function pickByDensity(
  tiles: Int32Array,
  matcher: InkMatcher,
  onLight: boolean,
  toneNoise: Float32Array | undefined,
): Uint16Array {
  const picks = new Uint16Array(tiles.length);
  for (let index = 0; index < picks.length; index++) {
    let tone = inkWanted(tiles[index], onLight) / FULL_INK;
    // The noise dies away toward no ink, so that blank paper stays blank.
    if (toneNoise) tone = clamp(tone + toneNoise[index] * Math.min(1, tone * 4), 0, 1);
    picks[index] = matcher.byDensity(tone);
  }
  return picks;
}

function pickByPlace(
  { columns, rows }: Tiling,
  count: number,
  { characterDistribution, seed }: GridOptions,
): Uint16Array {
  const picks = new Uint16Array(columns * rows);
  if (characterDistribution === 'RANDOM') {
    const random = createRandom(seed, 'character');
    for (let index = 0; index < picks.length; index++) picks[index] = random() * count;
    return picks;
  }
  const firstRow = new Uint16Array(columns).map((_, column) => column % count);
  for (let row = 0; row < rows; row++) {
    if (characterDistribution === 'ROW') picks.set(firstRow, row * columns);
    else picks.fill(row % count, row * columns, (row + 1) * columns);
  }
  return picks;
}

function jitter(count: number, options: GridOptions): Int16Array {
  const { jitterProbability, maxJitterOffsetX, maxJitterOffsetY, scale, seed } = options;
  const offsets = new Int16Array(jitterProbability ? count * 2 : 0);
  const random = createRandom(seed, 'jitter');
  const reachX = Math.floor(maxJitterOffsetX * scale);
  const reachY = Math.floor(maxJitterOffsetY * scale);
  for (let at = 0; at < offsets.length; at += 2) {
    // All three are drawn for every tile, so a higher probability only adds to those that moved.
    const moves = +(random() < jitterProbability);
    offsets[at] = moves * (((random() * (2 * reachX + 1)) | 0) - reachX);
    offsets[at + 1] = moves * (((random() * (2 * reachY + 1)) | 0) - reachY);
  }
  return offsets;
}

export function layOutGrid(input: GridInput): Grid {
  const { options, tiling, characters, background } = input;
  const onLight = input.onLight ?? isOnLight(background, options.luminanceFactor);
  const lost = isLostCutOut(input.tiles, background, onLight);
  const visible = (colors: Int32Array): Int32Array => (lost ? standOut(colors, onLight) : colors);
  const tiles = visible(input.tiles);

  let picks: Uint16Array;
  if (options.characterDistribution === 'SHAPE') {
    picks = pickByShape(tiling, visible(input.zones()), input.matcher(), onLight);
  } else if (options.characterDistribution === 'DENSITY') {
    picks = pickByDensity(tiles, input.matcher(), onLight, input.toneNoise);
  } else {
    picks = pickByPlace(tiling, characters.length, options);
  }

  return {
    columns: tiling.columns,
    rows: tiling.rows,
    cell: input.cell,
    background,
    characters,
    picks,
    colors: tintTiles(tiles, tiling, options),
    offsets: jitter(tiles.length, options),
  };
}
