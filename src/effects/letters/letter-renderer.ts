import type { Context2D, ContextFactory } from '../../core/canvas.js';
import { parseColor, type Rgba } from '../../core/color.js';
import { invalid, LimnerError } from '../../core/errors.js';
import { createMemo, type Memo } from '../../core/memo.js';
import { applyOptions, type Given } from '../../core/options.js';
import { checkSize, type Picture } from '../../core/picture/picture.js';
import { pickSeed } from '../../core/random.js';
import { Unproxied } from '../../core/unproxied.js';
import { bandSize, type Scene } from './blit.js';
import { type Grid, layOutGrid } from './grid.js';
import { SPLIT } from './ink.js';
import { gridToHTML, gridToSVG, type MarkupOptions, textLayer } from './markup-output.js';
import {
  type LettersOptions,
  picksByInk,
  type ResolvedLettersOptions,
  resolveOptions,
  rules,
  SCOPE,
} from './options.js';
import { sampleTiles } from './sample.js';
import {
  type AnsiOptions,
  cellsPerTile,
  gridToText,
  type TextOptions,
  textRules,
} from './text-output.js';
import { cutTiles, drawnTile, type Tiling } from './tiling.js';
import { createGlyphCache, drawnFont, type GlyphCache } from './glyph-cache.js';

/** A size in px. */
export interface Dimensions {
  w: number;
  h: number;
}

/** Past this, markup would be longer than the longest string that V8 allows. */
const MAX_TEXT_TILES = 4e6;

const BY_INK = { characterDistribution: 'DENSITY', characterPool: undefined } as const;

/** A picture, with the means of its tiles and of their zones as last sampled. */
interface SampledPicture {
  picture: Picture;
  tiles: Memo<Int32Array>;
  zones: Memo<Int32Array>;
}

/**
 * Holds options and a picture, and makes each output from them. It knows nothing of where pictures
 * come from or how pixels are encoded: the browser and Node each add that in a subclass.
 */
export abstract class LetterRenderer extends Unproxied {
  #given: Partial<ResolvedLettersOptions> = {};
  #sampled: SampledPicture | undefined;
  /** Kept from one picture to the next: fresh memory for each frame of a video is slow. */
  #zones: Int32Array | undefined;
  #scratch: Context2D | undefined;
  #glyphCache: GlyphCache | undefined;
  readonly #seed = pickSeed();
  readonly #backgrounds = createMemo<Rgba>();
  readonly #createContext: ContextFactory | undefined;

  /** `createContext` is missing on a server, where options can be held but nothing drawn. */
  protected constructor(createContext: ContextFactory | undefined, options: Given<LettersOptions>) {
    super();
    this.#createContext = createContext;
    this.setOptions(options);
  }

  /** Every option as it is in effect, the seed included. */
  getOptions(): ResolvedLettersOptions {
    return resolveOptions(this.#given, this.#seed, this.#sampled?.picture.width);
  }

  /** Changes the options that are named; `undefined` resets one. If one is wrong, none changes. */
  setOptions(changes: Given<LettersOptions>): this {
    const given = applyOptions(SCOPE, rules, changes, this.#given);
    if (given.backgroundColor && this.#createContext) this.#background(given.backgroundColor);
    this.#given = given;
    return this;
  }

  /** The picture's size, rounded down to whole tiles; 0 by 0 before one is loaded. */
  getDimensions(): Dimensions {
    if (!this.#sampled) return { w: 0, h: 0 };
    const options = this.getOptions();
    const { columns, rows } = cutTiles(this.#sampled.picture, options);
    return { w: columns * options.tileSize, h: rows * options.tileSize };
  }

  /** An SVG document in which every character is text. */
  toSVG(markup: MarkupOptions = {}): string {
    const options = this.getOptions();
    const grid = this.#textGrid(options);
    const text = textLayer(grid, drawnFont(options), this.#glyphs().baseline(options));
    return gridToSVG(grid, [text], markup);
  }

  /** An HTML fragment: a `<pre>` and the one style rule that it needs. */
  toHTML(markup: MarkupOptions = {}): string {
    const options = this.getOptions();
    return gridToHTML(this.#textGrid(options), drawnFont(options), markup);
  }

  /** Lines of plain text, with fewer rows to make up for tall terminal cells. */
  toText(text: TextOptions = {}): string {
    return this.toANSI({ ...text, colorDepth: 1 });
  }

  /** As `toText`, in colour. */
  toANSI(ansi: AnsiOptions = {}): string {
    const { width, byInk, cellAspect = 2, colorDepth = 24 } = applyOptions(SCOPE, textRules, ansi);
    const { picture } = this.#loaded();
    const inked = byInk && !picksByInk(this.getOptions().characterDistribution) && BY_INK;
    const options = resolveOptions({ ...this.#given, ...inked }, this.#seed, picture.width);
    const cells = cellsPerTile(this.#glyphs().characters(options));
    if (width) options.columns = Math.floor(width / cells) || 1;
    return gridToText(this.#textGrid(options, cellAspect / cells), colorDepth);
  }

  /** Takes a new picture, unless not one tile fits in it. Without one, lets the last one go. */
  protected setPicture(picture?: Picture): void {
    if (picture) cutTiles(picture, this.getOptions());
    else this.#zones = undefined;
    this.#sampled = picture && { picture, tiles: createMemo(), zones: createMemo() };
  }

  protected scene(): Scene {
    const options = this.getOptions();
    const tiling = cutTiles(this.#loaded().picture, options);
    const tile = drawnTile(options);
    const width = tiling.columns * tile;
    const height = tiling.rows * tile;
    checkSize(SCOPE, 'the output', width, height);
    const stamps = this.#glyphs().stamps(options, width, tiling.columns * tiling.rows);
    return {
      width,
      height,
      band: bandSize(width, height, stamps),
      jitterY: options.maxJitterOffsetY * options.scale,
      stamps,
      grid: this.#grid(options, tiling),
    };
  }

  #loaded(): SampledPicture {
    if (this.#sampled) return this.#sampled;
    throw new LimnerError(SCOPE, 'NO_PICTURE', 'no picture is loaded; await loadImage() first');
  }

  #scratchContext(): Context2D {
    return (this.#scratch ??= (this.#createContext as ContextFactory)(1, 1));
  }

  #glyphs(): GlyphCache {
    return (this.#glyphCache ??= createGlyphCache(this.#scratchContext()));
  }

  #background(text: string): Rgba {
    return this.#backgrounds(text, () => {
      const color = parseColor(this.#scratchContext(), text);
      if (color === undefined) throw invalid(SCOPE, 'backgroundColor', 'a CSS colour', text);
      return color;
    });
  }

  #textGrid(options: ResolvedLettersOptions, aspect?: number): Grid {
    const tiling = cutTiles(this.#loaded().picture, options, aspect);
    const count = tiling.columns * tiling.rows;
    if (count > MAX_TEXT_TILES) {
      throw new LimnerError(
        SCOPE,
        'TOO_LARGE',
        `the output has ${count} characters; the limit is ${MAX_TEXT_TILES}`,
      );
    }
    return this.#grid(options, tiling);
  }

  #grid(options: ResolvedLettersOptions, tiling: Tiling): Grid {
    const { picture, tiles, zones } = this.#loaded();
    const glyphs = this.#glyphs();
    const key = Object.values(tiling).join();
    return layOutGrid({
      options,
      tiling,
      cell: { width: drawnTile(options), height: drawnTile(options) },
      characters: glyphs.characters(options),
      background: this.#background(options.backgroundColor),
      tiles: tiles(key, () => sampleTiles(picture, tiling)),
      zones: () =>
        zones(key, () => (this.#zones = sampleTiles(picture, tiling, SPLIT, this.#zones))),
      matcher: () => glyphs.matcher(options),
    });
  }
}
