import { type Rgba, rgba } from '../../../core/color.js';
import type { PaintContext } from '../../../pipeline/effect.js';
import type { Frame } from '../../../pipeline/frame.js';
import { flattenOnPaper } from '../../backdrop.js';
import type { Grid } from '../grid.js';
import { sampleTiles } from '../sample.js';
import { tintTiles } from '../tint.js';
import { toneOf } from './cell-colors.js';
import type { ShapeSet } from './block-shapes.js';
import type { LettersStepOptions } from './options.js';
import type { PreparedLetters } from './prepare.js';

/** A shape as runs of parts: start and end of each, in reading order. */
interface Candidate {
  pick: number;
  area: number;
  runs: Uint8Array;
}

/** The shapes worth trying. With two free colours, a shape and its inverse give the same picture. */
function findCandidates({ masks }: ShapeSet, isOneInk: boolean): Candidate[] {
  const seen = new Set<string>();
  return masks.flatMap((mask, pick) => {
    const area = mask.filter(Boolean).length;
    const key = mask.map((isInked) => isInked !== mask[0]).join();
    if (!isOneInk && (seen.has(key) || area % mask.length === 0)) return [];
    seen.add(key);
    const turns = [...mask, false].flatMap((isInked, part) =>
      isInked !== (mask[part - 1] ?? false) ? [part] : [],
    );
    return [{ pick, area, runs: Uint8Array.from(turns) }];
  });
}

/** Less of a gain than this, in squared error for each part, is not worth a second colour. */
const LEAST_GAIN = 0.25;

/**
 * Gives each cell the shape and the two colours with the least squared error. The best colours for
 * a shape are the means of its two sides, so the best shape is the one whose means lie furthest
 * apart, weighted by their areas. Running totals give a side's sum without visiting its parts.
 */
function fitTwoColors(
  grid: Grid,
  parts: Int32Array,
  { across, down }: ShapeSet,
  candidates: Candidate[],
): void {
  const { columns, rows, picks, colors } = grid;
  const backgrounds = (grid.backgrounds = new Int32Array(picks.length));
  const count = across * down;
  const [reds, greens, blues] = [0, 1, 2].map(() => new Int32Array(count + 1));
  for (let row = 0, index = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, index++) {
      let alpha = 0;
      for (let y = 0, part = 0; y < down; y++) {
        const start = ((row * down + y) * columns + column) * across;
        for (let at = start; at < start + across; at++, part++) {
          reds[part + 1] = reds[part] + (parts[at] & 255);
          greens[part + 1] = greens[part] + ((parts[at] >> 8) & 255);
          blues[part + 1] = blues[part] + ((parts[at] >> 16) & 255);
          alpha += parts[at] >>> 24;
        }
      }
      alpha /= count;
      const meanRed = reds[count] / count;
      const meanGreen = greens[count] / count;
      const meanBlue = blues[count] / count;
      let bestGain = LEAST_GAIN * count;
      let front: Rgba = rgba(meanRed, meanGreen, meanBlue, alpha);
      let back = front;
      for (const { pick, area, runs } of candidates) {
        // How much more of each channel the shape holds than its share.
        let red = -meanRed * area;
        let green = -meanGreen * area;
        let blue = -meanBlue * area;
        for (let run = 0; run < runs.length; run += 2) {
          red += reds[runs[run + 1]] - reds[runs[run]];
          green += greens[runs[run + 1]] - greens[runs[run]];
          blue += blues[runs[run + 1]] - blues[runs[run]];
        }
        const rest = count - area;
        const gain = ((red * red + green * green + blue * blue) * count) / (area * rest);
        if (gain <= bestGain) continue;
        bestGain = gain;
        picks[index] = pick;
        front = rgba(meanRed + red / area, meanGreen + green / area, meanBlue + blue / area, alpha);
        back = rgba(meanRed - red / rest, meanGreen - green / rest, meanBlue - blue / rest, alpha);
      }
      colors[index] = front;
      backgrounds[index] = back;
    }
  }
}

/** The thresholds of Bayer's pattern, four by four. */
const PATTERN = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5].map(
  (rank) => (rank + 1) / 17,
);

/** Gives each cell the shape that is nearest to its parts, once error diffusion has made each ink or none. */
function fitOneInk(
  grid: Grid,
  parts: Int32Array,
  { across, down }: ShapeSet,
  candidates: Candidate[],
  { prepared: { ink, onLight }, isFilm }: PaintContext<PreparedLetters>,
): void {
  const { columns, rows, picks } = grid;
  const width = columns * across;
  const tones = Float32Array.from(parts, (color) => toneOf(color, onLight));
  // Shapes with many parts cannot take every pattern, so they go by the tones themselves.
  const takesAnyPattern = candidates.length === 2 ** (across * down);
  for (let at = 0; takesAnyPattern && at < tones.length; at++) {
    const x = at % width;
    if (isFilm) {
      // An error that is passed on would stir the still areas of a film, so it gets a fixed pattern.
      tones[at] = +(tones[at] > PATTERN[(Math.floor(at / width) % 4) * 4 + (x % 4)]);
      continue;
    }
    // Atkinson's weights pass on three quarters of the error, which keeps paper and solids clean.
    const error = (tones[at] - (tones[at] = +(tones[at] > 0.5))) / 8;
    if (x + 1 < width) for (const step of [1, width + 1]) tones[at + step] += error;
    if (x + 2 < width) tones[at + 2] += error;
    if (x > 0) tones[at + width - 1] += error;
    tones[at + width] += error;
    tones[at + 2 * width] += error;
  }
  const totals = new Float32Array(across * down + 1);
  for (let index = 0; index < rows * columns; index++) {
    const corner = Math.floor(index / columns) * down * width + (index % columns) * across;
    for (let part = 0; part < across * down; part++) {
      const tone = tones[corner + Math.floor(part / across) * width + (part % across)];
      totals[part + 1] = totals[part] + tone - 0.5;
    }
    let bestFit = -Infinity;
    for (const { pick, runs } of candidates) {
      let fit = 0;
      for (let run = 0; run < runs.length; run += 2)
        fit += totals[runs[run + 1]] - totals[runs[run]];
      if (fit <= bestFit) continue;
      bestFit = fit;
      picks[index] = pick;
    }
  }
  grid.colors.fill(ink);
}

/** Gives each cell one of `shapes`, and its colours. */
export function layOutShapes(
  frame: Frame,
  shapes: ShapeSet,
  options: LettersStepOptions,
  context: PaintContext<PreparedLetters>,
): Grid {
  const { prepared, seed, keep } = context;
  const { columns, rows, cell } = prepared.cells;
  const { colorMode, saturation, luminanceFactor, focusGradientOpacity } = options;
  const [across, down] = [columns * shapes.across, rows * shapes.down];
  const tiling = {
    columns: across,
    rows: down,
    tileWidth: frame.width / across,
    tileHeight: frame.height / down,
  };
  let parts =
    frame.width === across && frame.height === down ? frame.pixels : sampleTiles(frame, tiling);
  if (
    colorMode === 'palette' ||
    saturation < 100 ||
    luminanceFactor !== 100 ||
    focusGradientOpacity
  ) {
    const mode = colorMode === 'palette' ? 'palette' : 'source';
    parts = tintTiles(parts, tiling, { ...options, colorMode: mode, seed });
  }
  parts = flattenOnPaper(parts, prepared.paper, prepared.onLight);

  const grid: Grid = {
    columns,
    rows,
    cell,
    background: prepared.paper,
    characters: shapes.characters,
    picks: new Uint16Array(columns * rows),
    colors: new Int32Array(columns * rows),
    offsets: new Int16Array(),
  };
  const isOneInk = colorMode === 'ink';
  const candidates = keep('candidates', [options.characterSet, isOneInk], () =>
    findCandidates(shapes, isOneInk),
  );
  if (isOneInk) fitOneInk(grid, parts, shapes, candidates, context);
  else fitTwoColors(grid, parts, shapes, candidates);
  return grid;
}
