import { luma, mix, type Rgba } from '../../../core/color.js';
import { hashText } from '../../../core/random.js';
import type { PaintContext } from '../../../pipeline/effect.js';
import { chance, tickCount, tickOf } from '../../ticks.js';
import type { Grid } from '../grid.js';
import type { LettersStepOptions } from './options.js';
import type { PreparedLetters } from './prepare.js';

type Context = PaintContext<PreparedLetters>;

/** A cell that shimmers takes a new character about this often a second, and glints as it does. */
const SHIMMER_RATE = 0.8;
const SHIMMER_NOISE = 0.2;
const GLINT = 0.6;
/** The slowest drop falls through the picture about this often a second, and the fastest twice as often. */
const FALL_RATE = 0.25;
/** A drop's tail, as a share of the picture's height. */
const TAIL = 0.55;
/** At a rain of 1, a cell between drops loses this much of its colour. */
const RAIN_SHADE = 0.5;

/** Calls `visit` for each cell that shimmers, with its tick and how far through that it is. */
function eachShimmering(
  count: number,
  shimmer: number,
  context: Context,
  visit: (index: number, tick: number, age: number) => void,
): void {
  const salt = hashText(`${context.seed}`);
  const ticks = Math.max(2, tickCount(context, SHIMMER_RATE));
  for (let index = 0; index < count; index++) {
    if (chance(salt, index) >= shimmer) continue;
    const phase = chance(salt + 1, index);
    visit(
      index,
      salt + 2 + tickOf(context, ticks, phase),
      (context.time * ticks + phase + 1e-6) % 1,
    );
  }
}

/** The noise that picks among like characters, with a new value in each cell that has shimmered. */
export function shimmerNoise(noise: Float32Array, shimmer: number, context: Context): Float32Array {
  const changed = context.keep('shimmered', noise.length, () => new Float32Array(noise.length));
  changed.set(noise);
  eachShimmering(noise.length, shimmer, context, (index, tick) => {
    changed[index] = (2 * chance(tick, index) - 1) * SHIMMER_NOISE;
  });
  return changed;
}

/** Moves a colour toward the strongest ink, more so the more ink it has, so that shadows stay calm. */
function glint(color: Rgba, share: number, onLight: boolean): Rgba {
  const ink = (onLight ? 255 - luma(color) : luma(color)) / 255;
  return mix(color, (color & 0xff000000) | (onLight ? 0 : 0xffffff), share * Math.sqrt(ink));
}

function addRain(
  { columns, rows, colors, backgrounds }: Grid,
  rain: number,
  context: Context,
): void {
  const { paper, onLight } = context.prepared;
  const salt = hashText(`rain ${context.seed}`);
  const leastFalls = tickCount(context, FALL_RATE);
  for (let column = 0; column < columns; column++) {
    const falls = leastFalls + Math.round(chance(salt, column) * leastFalls);
    const head = Math.floor(((context.time * falls + chance(salt + 1, column)) % 1) * rows);
    const tail = rows * TAIL * (0.6 + 0.8 * chance(salt + 2, column));
    for (let row = 0, index = column; row < rows; row++, index += columns) {
      const behind = (head - row + rows) % rows;
      const shade = rain * RAIN_SHADE * Math.min(1, behind / tail);
      colors[index] = behind
        ? mix(colors[index], paper, shade)
        : glint(colors[index] | (colors[index] >>> 24 && 0xc0000000), rain * 0.85, onLight);
      if (backgrounds) backgrounds[index] = mix(backgrounds[index], paper, shade * 0.6);
    }
  }
}

/** Blanks the cells that are not typed yet, and puts a cursor on the first of them. */
function hideUntyped(grid: Grid, typed: number, { paper, ink }: PreparedLetters): void {
  const { colors } = grid;
  const next = Math.floor(typed * colors.length);
  colors.fill(0, next);
  grid.backgrounds ??= new Int32Array(colors.length).fill(paper);
  grid.backgrounds.fill(paper, next)[next] = ink;
}

/** Changes the colours of a grid for what moves. */
export function applyMovement(
  grid: Grid,
  { shimmer, rain, typed }: LettersStepOptions,
  context: Context,
): Grid {
  const { colors } = grid;
  if (shimmer) {
    eachShimmering(colors.length, shimmer, context, (index, _, age) => {
      // The glint is over early, which leaves most cells alike from one frame to the next.
      const share = GLINT * Math.max(0, 1 - age * 4);
      if (share) colors[index] = glint(colors[index], share, context.prepared.onLight);
    });
  }
  if (rain) addRain(grid, rain, context);
  if (typed < 1) hideUntyped(grid, typed, context.prepared);
  return grid;
}
