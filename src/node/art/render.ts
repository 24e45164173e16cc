import {
  checkStepChoice,
  chooseArt,
  chooseSteps,
  type ChosenArt,
  type StepChoice,
  stepChoiceRules,
} from '../../art/choose-steps.js';
import { invalid } from '../../core/errors.js';
import {
  applyOptions,
  choiceRule,
  functionRule,
  numberRule,
  type OptionChanges,
  type Rules,
  seedRule,
} from '../../core/options.js';
import { booleanRule, customRule, stringRule } from '../../core/plain-rules.js';
import type { Seed } from '../../core/random.js';
import { colorRule } from '../../effects/option-rules.js';
import type { AnimateOptions } from '../../motion/draw/export/animate-svg.js';
import { SCOPE } from '../../pipeline/define-effect.js';
import type { ColorDepth } from '../../pipeline/effect.js';
import {
  ART_FORMATS,
  type ArtFormat,
  checkFormat,
  DEFAULT_WIDTH,
  MAX_WIDTH,
  planFor,
} from '../../pipeline/formats.js';
import { MAX_DURATION_MS, motionRule } from '../../pipeline/motion.js';
import { planMotion } from '../../pipeline/plan-motion.js';
import { writeAtomically } from '../files.js';
import { openSource } from '../film/open-source.js';
import { inputName, type PictureInput } from '../picture/input.js';
import { type ArtOutput, renderArtFile, writeArtFile } from './art-file.js';
import { openArt, type OpenedArt } from './open-art.js';
import { platform } from './platform.js';

interface ArtSettings extends StepChoice {
  /** Fixes all that is random. Default: 0. */
  seed?: Seed;
  /** In px, from 1 to 16000, or for text in columns, up to 1000. Default: 1600 px, less for what moves, or the step's own columns. */
  width?: number;
  /** In px, for art with no source. Default: nine sixteenths of the width. */
  height?: number;
  /** Default: `png`. */
  format?: ArtFormat;
  /** From 1 to 100, for every format of pixels but PNG. Each has a default of its own. */
  quality?: number;
  /** Bits of colour in `ans`: 24, 8, 4, or 1 for none. Default: 24. */
  colorDepth?: ColorDepth;
  /** What the picture shows, for SVG and HTML. Default: none, which marks it as decoration. */
  alt?: string;
  /** Gives the one frame that shows at this time, in ms. Default: the frame at the motion's `stillAt`. */
  atMs?: number;
  /** A CSS colour behind the art. Default: none, or white in a format that has no transparency. */
  background?: string;
  /** Whether a film keeps its source's sound. Default: true. */
  sound?: boolean;
  /** Has an SVG draw itself, with these of Draw's options, before the steps take it. Default: it does not. */
  draw?: Omit<AnimateOptions, 'seed'>;
  /** Stops a render that moves, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Called as each frame of a file that moves is written. */
  onFrame?: (done: number, total: number) => void;
}

export type RenderArtOptions = OptionChanges<ArtSettings>;

export const renderRules: Rules<ArtSettings> = {
  ...stepChoiceRules,
  seed: seedRule,
  width: numberRule(1, MAX_WIDTH, 'integer'),
  height: numberRule(1, MAX_WIDTH, 'integer'),
  format: choiceRule(ART_FORMATS),
  quality: numberRule(1, 100, 'integer'),
  colorDepth: choiceRule([1, 4, 8, 24]),
  alt: stringRule,
  atMs: numberRule(0, MAX_DURATION_MS),
  background: colorRule,
  sound: booleanRule,
  draw: { ...motionRule, allowed: "an object of Draw's options" },
  signal: customRule('an AbortSignal', (value) => value instanceof AbortSignal),
  onFrame: functionRule,
};

function readOptions(
  given: RenderArtOptions,
  hasSource: boolean,
): ArtSettings & { format: ArtFormat } {
  const options = { format: 'png' as const, ...applyOptions(SCOPE, renderRules, given) };
  checkStepChoice(options);
  if (hasSource && options.height)
    throw invalid(
      SCOPE,
      'height',
      "left out for a picture; crop with adjust's aspect",
      options.height,
    );
  return options;
}

/** Rejects for what would go wrong with every picture, such as a bad colour, before any is read. */
export async function checkArtOptions(given: RenderArtOptions): Promise<void> {
  const options = readOptions(given, true);
  const steps = await chooseSteps(options);
  checkFormat(steps, options.format);
  if (options.background) await platform.color(options.background, 'background');
  // A strip one cell high stands for the picture, so that no limit on size is met too soon.
  await planMotion({ steps, aspect: 100, ...planFor(options) }, platform);
}

/** Opens the input, chooses the art, and lets go of the input when `work` is done. */
export async function withArt<Result>(
  input: PictureInput | null,
  given: RenderArtOptions,
  work: (source: OpenedArt, art: ChosenArt, output: ArtOutput) => Promise<Result>,
): Promise<Result> {
  const options = readOptions(given, input !== null);
  const { width = DEFAULT_WIDTH, height, seed = 0, draw } = options;
  const art = await chooseArt(options);
  if (input === null) {
    const output = { ...options, ...(height && { width }) };
    return work(openArt(height && width / height, seed), art, output);
  }
  const name = inputName(SCOPE, input);
  const source = openArt(
    await openSource(input instanceof Uint8Array ? input : name, name, draw && { ...draw, seed }),
    seed,
  );
  return work(source, art, options).finally(() => source.clip?.close?.());
}

/**
 * Turns a picture, an SVG, an animation or a film into art, and returns the content of the file.
 * Text is UTF-8. `input` is null for steps that need no source, such as clouds.
 */
export async function renderArt(
  input: PictureInput | null,
  options: RenderArtOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  return (await withArt(input, options, renderArtFile)).data;
}

/** Writes the file at `path`, which keeps its earlier content unless the whole is written. */
export async function saveArt(
  input: PictureInput | null,
  path: string,
  options: RenderArtOptions,
): Promise<void> {
  await withArt(input, options, (source, art, output) =>
    writeAtomically(path, (draft) => writeArtFile(source, art, output, draft)),
  );
}
