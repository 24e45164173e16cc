import type { Size } from '../../../pipeline/frame.js';
import type { CharacterSet, LettersStepOptions } from './options.js';

/** A cell is this many ems high, which sets lines close without letting them touch. */
export const LINE_HEIGHT = 1.02;
/** The width of a character of the built-in face, in ems. */
export const BUILT_IN_ADVANCE = 0.602;
/** Blocks and braille are made for a terminal's cells. */
export const TERMINAL_ASPECT = 2;

/** The parts that a cell of each set of shapes has, across and down. */
export const PARTS: Record<Exclude<CharacterSet, 'pool'>, [across: number, down: number]> = {
  'half-blocks': [1, 2],
  quadrants: [2, 2],
  braille: [2, 4],
  eighths: [8, 8],
  blocks: [8, 8],
};

/** How the output is cut into cells. */
export interface Cells {
  columns: number;
  rows: number;
  /** In px. It need not be whole, so the cells fill the output exactly. */
  cell: Size;
  /** In px. */
  fontSize: number;
}

/** A cell's height over its width. `advance` is the width of the pool's widest character, in ems. */
export function cellAspectOf(
  { cellAspect, characterSet }: LettersStepOptions,
  advance = BUILT_IN_ADVANCE,
): number {
  return cellAspect ?? (characterSet === 'pool' ? LINE_HEIGHT / advance : TERMINAL_ASPECT);
}

export function cutCells(
  options: LettersStepOptions,
  { width, height }: Size,
  advance = BUILT_IN_ADVANCE,
): Cells {
  const { columns, fontScale } = options;
  const cellWidth = width / columns;
  const cellHeight = cellWidth * cellAspectOf(options, advance);
  const rows = Math.max(1, Math.round(height / cellHeight));
  return {
    columns,
    rows,
    cell: { width: cellWidth, height: height / rows },
    fontSize: fontScale * Math.min(cellWidth / advance, cellHeight / LINE_HEIGHT),
  };
}

/**
 * A glyph is drawn in this many places across a pixel, and as many down. On whole pixels, small
 * letters would be unevenly spaced. `count` is the number of characters.
 */
export function placesPerPixel({ cell }: Cells, count: number): number {
  const isWhole = Number.isInteger(cell.width) && Number.isInteger(cell.height);
  if (isWhole || cell.width > 40 || count > 1000) return 1;
  return cell.width > 12 ? 2 : 3;
}
