import type { Context2D } from '../../core/canvas.js';
import { LimnerError } from '../../core/errors.js';
import { createMemo } from '../../core/memo.js';
import { MAX_PIXELS } from '../../core/picture/picture.js';
import { drawAtlas, findBaseline } from './atlas.js';
import { cutStamps, type Stamps } from './blit.js';
import { cssFont } from './font.js';
import { drawnFontSize, drawnTile } from './grid.js';
import { createInkMatcher, type InkMatcher, MEASURE_SIZE } from './ink.js';
import { type ResolvedLettersOptions, SCOPE } from './options.js';
import { splitPool } from './pool.js';

/** All that comes from the pool and the font, kept until one of them changes. */
export interface Typecase {
  characters(options: ResolvedLettersOptions): string[];
  matcher(options: ResolvedLettersOptions): InkMatcher;
  stamps(options: ResolvedLettersOptions, pictureWidth: number, tiles: number): Stamps;
  baseline(options: ResolvedLettersOptions): number;
}

/** Characters may overlap, but not without end: this is some seconds of painting. */
const MAX_INK_PIXELS = 16 * MAX_PIXELS;

export function drawnFont(options: ResolvedLettersOptions): string {
  return cssFont(options, drawnFontSize(options));
}

export function createTypecase(context: Context2D): Typecase {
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
          drawAtlas(context, pool, cssFont(options, MEASURE_SIZE), MEASURE_SIZE),
          pool.length,
        );
      }),
    stamps(options, pictureWidth, tiles) {
      const pool = characters(options);
      const size = drawnFontSize(options);
      const tile = drawnTile(options);
      if (size ** 2 > Math.min(MAX_PIXELS / pool.length, MAX_INK_PIXELS / tiles)) {
        throw new LimnerError(
          SCOPE,
          'TOO_LARGE',
          `characters of ${Math.round(size)} px are too large here; lower fontSize or scale`,
        );
      }
      const jitterX = options.maxJitterOffsetX * options.scale;
      return stampSets([faceKey(options), size, tile, pictureWidth, jitterX].join(), () =>
        cutStamps(drawAtlas(context, pool, drawnFont(options), tile), pictureWidth, jitterX),
      );
    },
    baseline: (options) => findBaseline(context, drawnFont(options), drawnTile(options)),
  };
}
