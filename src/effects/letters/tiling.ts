import { LimnerError } from '../../core/errors.js';
import { type ResolvedLettersOptions, SCOPE } from './options.js';

/** How a picture is cut up. Sides are in the picture's pixels, and need not be whole. */
export interface Tiling {
  columns: number;
  rows: number;
  tileWidth: number;
  tileHeight: number;
}

/** Absorbs the error in a quotient that should be whole, such as 400 / (600 / 90). */
const EPSILON = 1e-9;

/**
 * Cuts a picture into whole tiles from its top left corner. `aspect` is a tile's height over its
 * width: text output asks for tall ones. A picture thinner than a tile gives one row or column.
 */
export function cutTiles(
  { width, height }: { width: number; height: number },
  { tileSize, columns }: Pick<ResolvedLettersOptions, 'tileSize' | 'columns'>,
  aspect = 1,
): Tiling {
  const tileWidth = columns ? width / columns : tileSize;
  if (tileWidth > Math.max(width, height) + EPSILON) {
    throw new LimnerError(
      SCOPE,
      'TILE_TOO_LARGE',
      `${columns ? `columns ${columns}` : `tileSize ${tileSize}`} makes a tile larger than the ${width}×${height} px picture`,
    );
  }
  const tileHeight = Math.min(height, tileWidth * aspect);
  return {
    columns: columns ?? Math.max(1, Math.floor(width / tileWidth + EPSILON)),
    rows: Math.floor(height / tileHeight + EPSILON),
    tileWidth: Math.min(width, tileWidth),
    tileHeight,
  };
}

/** Tiles are drawn at a whole number of pixels, which keeps glyphs crisp and evenly spaced. */
export function drawnTile({ tileSize, scale }: ResolvedLettersOptions): number {
  return Math.max(1, Math.round(tileSize * scale));
}

/** The size of a character as drawn, in px. */
export function drawnFontSize(options: ResolvedLettersOptions): number {
  return (options.fontSize * drawnTile(options)) / options.tileSize;
}
