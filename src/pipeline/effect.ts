import type { Context2D, ContextFactory } from '../core/canvas.js';
import type { Rgba } from '../core/color.js';
import type { Rule } from '../core/options.js';
import type { Seed } from '../core/random.js';
import type { Frame, Size } from './frame.js';
import type { Motion, Ramped } from './motion.js';

/** Bits of colour in a terminal, as Node's `getColorDepth()` gives them. 1 is none. */
export type ColorDepth = 1 | 4 | 8 | 24;

/** Where in its motion a frame is. */
export interface Moment {
  /** From 0 to 1 over one play. It is 0 for art that does not move. */
  time: number;
  /** The length of one play. It is 0 for art that does not move. */
  durationMs: number;
  /** Whether the play repeats. What an effect paints at 1 must then be what it paints at 0. */
  isLoop: boolean;
  /** Whether the source moves, so that each frame that comes in is the one after the last. */
  isFilm: boolean;
}

export const STILL: Moment = { time: 0, durationMs: 0, isLoop: false, isFilm: false };

/** What an effect is told besides its frame and its options. */
export interface PaintContext<Prepared = undefined> extends Size, Moment {
  seed: Seed;
  /** What the effect's `prepare` returned. */
  prepared: Prepared;
  /** Gives what `compute` gave on an earlier frame, unless `inputs`, which are plain data, have changed. */
  keep<Value>(name: string, inputs: unknown, compute: () => Value): Value;
  /** Makes a blank canvas. The effect's `prepare` must have awaited `platform.loadCanvas()`. */
  createContext: ContextFactory;
}

export interface MarkupContext<Prepared = undefined> extends PaintContext<Prepared> {
  /** What the picture shows. Without it, the markup is marked as decoration. */
  alt?: string | undefined;
  /** Set if the markup should move by itself, as far as it can: how many times, or Infinity. */
  plays?: number | undefined;
}

/** The part of an effect that makes pictures. It knows no DOM and no Node. */
export interface Painter<Options, Prepared = undefined> {
  /** Writes every pixel of `output`, which still holds an earlier frame. It leaves `frame` as it is. */
  paint(frame: Frame, options: Options, context: PaintContext<Prepared> & { output: Frame }): void;
  /** An SVG document of the context's width and height. */
  toSVG?(
    frame: Frame,
    options: Options,
    context: MarkupContext<Prepared>,
  ): string | Promise<string>;
  /** A fragment of HTML. */
  toHTML?(
    frame: Frame,
    options: Options,
    context: MarkupContext<Prepared>,
  ): string | Promise<string>;
  /** Lines for a terminal, with ANSI colours unless `colorDepth` is 1. */
  toText?(
    frame: Frame,
    options: Options,
    context: PaintContext<Prepared> & { colorDepth: ColorDepth },
  ): string | Promise<string>;
  /** Set by `portable`. */
  source?: () => unknown;
}

/** A font that a canvas can draw with. */
export interface LoadedFont {
  /** A list as in CSS. */
  fontFamily: string;
  /** An `@font-face` rule for markup, if the font came from a file. */
  css?: string;
}

/** What a page and Node each do in their own way. */
export interface Platform {
  /** Reads any CSS colour. `name` is the option that an error blames. */
  color(text: string, name: string): Promise<Rgba>;
  /** Makes `createContext` ready, and gives a canvas for scratch work. */
  loadCanvas(): Promise<Context2D>;
  /** Waits until a canvas can draw `text` in this font. */
  loadFont(
    font: { fontFamily: string; fontWeight: number; fontFile?: string | undefined },
    text: string,
  ): Promise<LoadedFont>;
}

/**
 * What an option may hold. The default's type picks the rule: a number is held to `min` and `max`,
 * and text to `choices` if there are any. Give `accepts` and `allowed` for anything else.
 */
export interface OptionDefinition<Value> extends Partial<Rule> {
  default: Value;
}

export type OptionDefinitions<Options> = {
  [Name in keyof Options]: OptionDefinition<Options[Name]>;
};

export interface EffectDefinition<Options, Prepared = undefined> extends Painter<
  Options,
  Prepared
> {
  /** Names the effect in steps and in errors. */
  name: string;
  /** Their values are plain data, which JSON can hold. */
  options?: OptionDefinitions<Options>;
  /** Whether it can be the first step with no source. Its frame is then transparent. */
  needsNoSource?: boolean;
  /** Whether it paints the same at any time, and so need not paint each frame. Default: it may not. */
  isStill?(options: Options): boolean;
  /** Whether the noise of a film would make it flicker. Still areas then come to it unchanged. */
  needsSteadyFilm?: boolean;
  /** Stands in for what a motion leaves out, while the step is not still and the source is. */
  motion?: Motion;
  /** The options to use if the source moves. */
  forFilm?(options: Options): Options;
  /** The output's width over its height. Default: the input's. */
  aspect?(options: Options, inputAspect: number): number;
  /** The size of frame that it needs to paint `output`. Default: the same. */
  inputSize?(options: Options, output: Size, inputAspect: number): Size;
  /** The options to use for text that is `columns` wide. */
  forText?(options: Options, text: { columns?: number; colorDepth: ColorDepth }): Options;
  /** Fetches what painting needs of the platform, as data that can be posted to a worker. */
  prepare?(options: Options, platform: Platform, output: Size): Prepared | Promise<Prepared>;
}

/** An effect with options. As JSON it is a step of a recipe. */
export interface Step {
  readonly effect: string;
  readonly options?: Readonly<Record<string, unknown>>;
}

/** Makes a step. It throws if an option is wrong. */
export type Effect<Options> = (options?: Ramped<Options>) => Step;

/** A definition whose options' types are not known. */
export type AnyDefinition = EffectDefinition<Record<string, unknown>, unknown>;
