import type { Context2D } from '../../core/canvas.js';
import { createMemo } from '../../core/memo.js';
import { drawAtlas, findBaseline } from './atlas.js';
import { cutStamps, type Stamps } from './blit.js';
import { cssFont } from './font.js';
import { checkGlyphSize } from './glyph-limit.js';
import { createInkMatcher, type InkMatcher, MEASURE_CELL, MEASURE_SIZE } from './ink.js';
import type { ResolvedLettersOptions } from './options.js';
import { splitPool } from './pool.js';
import { drawnFontSize, drawnTile } from './tiling.js';

/** All that comes from the pool and the font, kept until one of them changes. */
export interface GlyphCache {
  characters(options: ResolvedLettersOptions): string[];
  matcher(options: ResolvedLettersOptions): InkMatcher;
  stamps(options: ResolvedLettersOptions, pictureWidth: number, tiles: number): Stamps;
  baseline(options: ResolvedLettersOptions): number;
}

export function drawnFont(options: ResolvedLettersOptions): string {
  return cssFont(options, drawnFontSize(options));
}

export function createGlyphCache(context: Context2D): GlyphCache {
  const pools = createMemo<string[]>();
  const matchers = createMemo<InkMatcher>();
  const stampSets = createMemo<Stamps>();
  const characters = ({ characterPool }: ResolvedLettersOptions): string[] =>
    pools(characterPool, () => splitPool(characterPool));

  /** Includes the pool's measurements, which change when a web font arrives under the same name. */
  function faceKey(options: ResolvedLettersOptions): string {
    const font = cssFont(options, 100);
    Object.assign(context, { font, textAlign: 'center' });
    const box = context.measureText(options.characterPool);
    return [
      font,
      options.characterPool,
      box.width,
      box.actualBoundingBoxAscent,
      box.actualBoundingBoxLeft,
    ].join();
  }

  return {
    characters,
    matcher: (options) =>
      matchers(faceKey(options), () => {
        const pool = characters(options);
        return createInkMatcher(
          drawAtlas(context, pool, cssFont(options, MEASURE_SIZE), MEASURE_CELL),
          pool.length,
        );
      }),
    stamps(options, pictureWidth, tiles) {
      const pool = characters(options);
      const size = drawnFontSize(options);
      const tile = drawnTile(options);
      checkGlyphSize(size, pool.length, tiles);
      const jitterX = options.maxJitterOffsetX * options.scale;
      return stampSets([faceKey(options), size, tile, pictureWidth, jitterX].join(), () =>
        cutStamps(
          drawAtlas(context, pool, drawnFont(options), { width: tile, height: tile }),
          pictureWidth,
          jitterX,
        ),
      );
    },
    baseline: (options) => findBaseline(context, drawnFont(options), drawnTile(options)),
  };
}
