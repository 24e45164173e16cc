import {
  checkStepChoice,
  chooseSteps,
  type StepChoice,
  stepChoiceRules,
} from '../../art/choose-steps.js';
import { invalid } from '../../core/errors.js';
import {
  applyOptions,
  choiceRule,
  numberRule,
  type OptionChanges,
  type Rules,
  seedRule,
} from '../../core/options.js';
import { stringRule } from '../../core/plain-rules.js';
import type { Seed } from '../../core/random.js';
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
import { planSteps } from '../../pipeline/plan.js';
import { readInput } from '../files.js';
import { type OpenedPicture, openPicture } from '../picture/decode.js';
import { inputName, type PictureInput } from '../picture/input.js';
import { openArt } from './open-art.js';
import { platform } from './platform.js';

interface ArtSettings extends StepChoice {
  /** Fixes all that is random. Default: 0. */
  seed?: Seed;
  /** In px, from 1 to 16000, or for text in columns, up to 1000. Default: 1600 px, or the step's own columns. */
  width?: number;
  /** In px, for art with no source. Default: nine sixteenths of the width. */
  height?: number;
  /** Default: `png`. */
  format?: ArtFormat;
  /** From 1 to 100, for JPEG, WebP and AVIF. Each has a default of its own. */
  quality?: number;
  /** Bits of colour in `ans`: 24, 8, 4, or 1 for none. Default: 24. */
  colorDepth?: ColorDepth;
  /** What the picture shows, for SVG and HTML. Default: none, which marks it as decoration. */
  alt?: string;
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
  // A strip one cell high stands for the picture, so that no limit on size is met too soon.
  await planSteps({ steps, aspect: 100, ...planFor(options) }, platform);
}

export async function openInput(input: PictureInput): Promise<OpenedPicture> {
  const name = inputName(SCOPE, input);
  return openPicture(input instanceof Uint8Array ? input : await readInput(name), name);
}

/**
 * Turns a picture or an SVG into art, and returns the content of the file. Text is UTF-8. `input`
 * is null for steps that need no source, such as clouds.
 */
export async function renderArt(
  input: PictureInput | null,
  given: RenderArtOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const options = readOptions(given, input !== null);
  const { width = DEFAULT_WIDTH, height, seed } = options;
  const steps = await chooseSteps(options);
  const source = input === null ? height && width / height : await openInput(input);
  return (await openArt(source, seed).render(steps, options)).data;
}
