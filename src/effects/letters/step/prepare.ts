import type { Context2D } from '../../../core/canvas.js';
import { lightness, type Rgba, rgba } from '../../../core/color.js';
import { hashText } from '../../../core/random.js';
import type { Platform } from '../../../pipeline/effect.js';
import type { Size } from '../../../pipeline/frame.js';
import { isOnLight } from '../../backdrop.js';
import { checkCellCount } from '../../cell-limit.js';
import { type Atlas, drawAtlas, findBaseline } from '../atlas.js';
import { cssFont } from '../font.js';
import { checkGlyphSize } from '../glyph-limit.js';
import { MEASURE_CELL, MEASURE_SIZE } from '../ink.js';
import { PRINTABLE_ASCII } from '../options.js';
import { splitPool } from '../pool.js';
import { type Cells, cutCells, placesPerPixel } from './cells.js';
import { EDGE_STROKES } from './edges.js';
import type { LettersStepOptions } from './options.js';
import { BOLD, CHARACTERS, REGULAR, UNITS_PER_EM } from './outline-data.js';

/** Glyphs as path data, which the painter fills by itself. */
export interface OutlineGlyphs {
  paths: string[];
  unitsPerEm: number;
}

/** Glyphs that a canvas has drawn, in a font that only the platform has. */
export interface DrawnGlyphs {
  /** Larger than a cell by `placesPerPixel`. */
  atlas: Atlas;
  /** At `MEASURE_SIZE`. */
  measured: Atlas;
  baseline: number;
}

export interface PreparedLetters {
  cells: Cells;
  paper: Rgba;
  ink: Rgba;
  /** Whether more ink means darker. */
  onLight: boolean;
  /** The pool, and after its `poolSize` characters any strokes for edges. */
  characters: string[];
  poolSize: number;
  glyphs: OutlineGlyphs | DrawnGlyphs;
  /** Changes whenever the glyphs do. */
  glyphKey: number;
  /** The CSS `font` for markup, and the rule that embeds its file. */
  font: string;
  fontFace?: string | undefined;
}

/** For HTML, which cannot use the built-in outlines. Menlo is drawn from the same face. */
const BUILT_IN_FAMILIES = 'DejaVu Sans Mono,Menlo,Consolas,monospace';
const LIGHTEST_BOLD = 600;

type Lettering = Pick<PreparedLetters, 'cells' | 'glyphs' | 'font' | 'fontFace'>;

function builtInLettering(
  options: LettersStepOptions,
  characters: string[],
  output: Size,
): Lettering {
  const cells = cutCells(options, output);
  const all = (options.fontWeight >= LIGHTEST_BOLD ? BOLD : REGULAR).split('|');
  const paths = characters.map((character) => all[CHARACTERS.indexOf(character)]);
  return {
    cells,
    glyphs: { paths, unitsPerEm: UNITS_PER_EM },
    font: cssFont({ ...options, fontFamily: BUILT_IN_FAMILIES }, cells.fontSize),
  };
}

/** The width of the widest character, in ems. */
function widestAdvance(context: Context2D, font: string, characters: string[]): number {
  context.font = font;
  const widths = characters.map((character) => context.measureText(character).width);
  return Math.max(...widths) / MEASURE_SIZE || 1;
}

async function drawnLettering(
  options: LettersStepOptions,
  characters: string[],
  output: Size,
  platform: Platform,
): Promise<Lettering> {
  const context = await platform.loadCanvas();
  const { fontFamily = 'monospace', fontWeight, fontFile } = options;
  // The H is measured for the baseline, and may be in another subset of the font than the pool.
  const text = `H${characters.join('')}`;
  const loaded = await platform.loadFont({ fontFamily, fontWeight, fontFile }, text);
  const fontAt = (size: number): string => cssFont({ ...loaded, fontWeight }, size);

  const cells = cutCells(options, output, widestAdvance(context, fontAt(MEASURE_SIZE), characters));
  const { cell, fontSize } = cells;
  checkGlyphSize(fontSize, characters.length, cells.columns * cells.rows);
  const places = placesPerPixel(cells, characters.length);
  const large = { width: cell.width * places, height: cell.height * places };
  return {
    cells,
    glyphs: {
      atlas: drawAtlas(context, characters, fontAt(fontSize * places), large),
      measured: drawAtlas(context, characters, fontAt(MEASURE_SIZE), MEASURE_CELL),
      baseline: findBaseline(context, fontAt(fontSize), cell.height),
    },
    font: fontAt(fontSize),
    fontFace: loaded.css,
  };
}

export async function prepare(
  options: LettersStepOptions,
  platform: Platform,
  output: Size,
): Promise<PreparedLetters> {
  const { characterSet, characterPool = PRINTABLE_ASCII, colorMode, color } = options;
  const paper = await platform.color(options.backgroundColor, 'backgroundColor');
  const chosenInk = color && colorMode === 'ink' ? await platform.color(color, 'color') : undefined;
  let onLight = isOnLight(paper, options.luminanceFactor);
  if (chosenInk !== undefined)
    onLight = lightness(chosenInk) < (paper >>> 31 ? lightness(paper) : 0.5);
  const level = onLight ? 0 : 255;

  const pool = characterSet === 'pool' ? splitPool(characterPool) : [];
  const characters = pool.length && options.edges ? [...pool, ...EDGE_STROKES] : pool;
  const isBuiltIn =
    !pool.length ||
    (!options.fontFamily &&
      !options.fontFile &&
      pool.every((character) => character.length === 1 && CHARACTERS.includes(character)));
  const lettering = isBuiltIn
    ? builtInLettering(options, characters, output)
    : await drawnLettering(options, characters, output, platform);
  const { columns, rows, fontSize } = lettering.cells;
  checkCellCount('letters', columns, rows);
  checkGlyphSize(fontSize, characterSet === 'braille' ? 256 : characters.length, columns * rows);

  // A web font may arrive late under the same name, and only its ink tells.
  const { glyphs, font } = lettering;
  const ink =
    'measured' in glyphs ? glyphs.measured.coverage.reduce((sum, part) => sum + part, 0) : 0;

  return {
    ...lettering,
    glyphKey: hashText([characterSet, characters, pool.length, font, fontSize, ink].join()),
    paper,
    ink: chosenInk ?? rgba(level, level, level, 255),
    onLight,
    characters,
    poolSize: pool.length,
  };
}
