import { setImmediate } from 'node:timers/promises';
import type { ChosenArt } from '../../art/choose-steps.js';
import { invalid } from '../../core/errors.js';
import type { Seed } from '../../core/random.js';
import { SCOPE } from '../../pipeline/define-effect.js';
import { STILL } from '../../pipeline/effect.js';
import {
  checkFormat,
  formats,
  isFilmFormat,
  type OutputOptions,
  planFor,
} from '../../pipeline/formats.js';
import { createFrame, frameOf, isSameSize, type Size } from '../../pipeline/frame.js';
import { planMotion } from '../../pipeline/plan-motion.js';
import { checkNeedsNoSource, decodeSize, type Plan } from '../../pipeline/plan.js';
import { createRunner, type Run, type Runner } from '../../pipeline/runner.js';
import { forFilm } from '../../pipeline/steady-film.js';
import {
  createTimeline,
  DEFAULT_MOTION,
  frameAt,
  stillMoment,
  type Timeline,
} from '../../pipeline/timeline.js';
import type { Clip, ClipReader } from '../film/clip.js';
import type { OpenedPicture } from '../picture/decode.js';
import { checkEncodable } from '../raster.js';
import { createContext, platform } from './platform.js';

/** The shape of art that has no source. */
const DEFAULT_ASPECT = 16 / 9;
/** From this many pixels up, decoding takes longer than painting. */
const SLOW_TO_DECODE = 8e6;
const MIDDLE_GREY = 0xff808080;

/** Art that is planned for one output, and ready to paint with `runner`. */
export interface Frames {
  /** Of the largest frame. */
  size: Size;
  timeline: Timeline;
  /** Hands the runner the source for a frame, and says what to paint. */
  frame(index: number): Promise<Plan & Run>;
  /** The same for a still: the frame at `atMs`, or else the one that stands for the whole. */
  still(atMs?: number): Promise<Plan & Run>;
  close(): Promise<void>;
}

/** A source, from which any art can be made. */
export interface OpenedArt {
  runner: Runner;
  clip: Clip | undefined;
  /** The source's width over its height. */
  aspect: number;
  /** `isMoving` says that its frames will be asked for one after another. */
  plan(art: ChosenArt, output: OutputOptions, isMoving?: boolean): Promise<Frames>;
}

/** `source` is a picture, a clip or, for steps that need neither, the art's width over its height. */
export function openArt(
  source: OpenedPicture | Clip | number = DEFAULT_ASPECT,
  seed: Seed = 0,
): OpenedArt {
  const runner = createRunner(createContext);
  const shaped = typeof source === 'number' ? undefined : source;
  const [clip, picture] = shaped && 'timing' in shaped ? [shaped] : [undefined, shaped];
  const aspect = shaped ? shaped.width / shaped.height : (source as number);
  let decoded: Size | undefined;

  /** `warmUp` is something to paint while a large photo is decoded. */
  async function decode(still: OpenedPicture, input: Size, warmUp?: Plan & Run): Promise<void> {
    const size = decodeSize(still, input);
    if (decoded && isSameSize(decoded, size)) return;
    decoded = undefined;
    const reading = still.read(size.width, size.height);
    if (warmUp && still.width * still.height >= SLOW_TO_DECODE) {
      // sharp decodes on another thread. Painting a plain frame meanwhile has the steps build
      // their tables and the engine compile their loops, which is most of a first painting.
      await Promise.race([reading, setImmediate()]);
      const plain = createFrame(warmUp.input);
      plain.pixels.fill(MIDDLE_GREY);
      runner.setSource(plain);
      await Promise.all([
        reading,
        Promise.resolve().then(() => runner.paint(warmUp, createFrame(warmUp.output))),
      ]);
    }
    runner.setSource(frameOf(await reading));
    decoded = size;
  }

  async function plan(
    { steps: own, motion }: ChosenArt,
    output: OutputOptions,
    isMoving = false,
  ): Promise<Frames> {
    checkFormat(own, output.format);
    if (!shaped) checkNeedsNoSource(own);
    const mostFps = isFilmFormat(output.format) ? undefined : DEFAULT_MOTION.fps;
    const timeline = createTimeline(motion ?? {}, own, clip?.timing, mostFps);
    const steps = isMoving && clip?.timing.starts ? forFilm(own) : own;
    const plans = await planMotion({ steps, aspect, isFilm: !!clip, ...planFor(output) }, platform);
    checkEncodable(SCOPE, output.format, plans.output);
    let reader: ClipReader | undefined;

    async function prepare(index: number, moment: Run['moment']): Promise<Plan & Run> {
      const run = { ...(await plans.at(moment.time)), seed, moment };
      if (picture)
        await decode(
          picture,
          plans.input,
          formats[output.format].needs === 'paint' ? run : undefined,
        );
      if (!clip) return run;
      reader ??= clip.open(plans.input);
      runner.setSource(frameOf(await reader.at(timeline.sourceMsOf(index))));
      return run;
    }

    // Effects move only in art that has a motion, or that is itself written as one.
    const momentOf = (index: number): Run['moment'] =>
      motion || !clip ? timeline.momentOf(index) : { ...STILL, isFilm: true };

    return {
      size: plans.output,
      timeline,
      frame: (index) => prepare(index, momentOf(index)),
      async still(atMs) {
        if (atMs === undefined)
          return prepare(timeline.stillFrame, motion ? stillMoment(timeline) : STILL);
        const { durationMs, starts } = timeline;
        if (atMs > durationMs)
          throw invalid(
            SCOPE,
            'atMs',
            `within the ${Math.round(durationMs)} ms that the art lasts`,
            atMs,
          );
        const index = frameAt(starts, atMs);
        return prepare(index, { ...momentOf(index), isFilm: false });
      },
      close: async () => reader?.close?.(),
    };
  }

  return { runner, clip, aspect, plan };
}
