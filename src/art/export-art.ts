import { LimnerError } from '../core/errors.js';
import { applyOptions, choiceRule, numberRule, type Rules } from '../core/options.js';
import { stringRule } from '../core/plain-rules.js';
import { SCOPE } from '../pipeline/define-effect.js';
import { STILL } from '../pipeline/effect.js';
import {
  alwaysMoves,
  ART_FORMATS,
  type ArtFormat,
  checkFormat,
  formats,
  MAX_WIDTH,
  planFor,
  writeDocument,
} from '../pipeline/formats.js';
import type { Frame } from '../pipeline/frame.js';
import { planMotion } from '../pipeline/plan-motion.js';
import { checkNeedsNoSource } from '../pipeline/plan.js';
import { createTimeline, stillMoment } from '../pipeline/timeline.js';
import { asArtError } from './art-error.js';
import { createBrowserPlatform } from './browser-platform.js';
import { chooseArt } from './choose-steps.js';
import type { ArtSettings } from './options.js';
import { createPaintingThread } from './painting-thread.js';
import type { Shot } from './player.js';
import { type Job, sessions, type SourceChange } from './session.portable.js';
import type { BrowserSource } from './source.js';

export interface ExportOptions {
  /** In px, from 1 to 16000, or for text in columns. Default: 1600 px, or the step's own columns. */
  width?: number | undefined;
  /** What the picture shows, for SVG and HTML. Default: none, which marks it as decoration. */
  alt?: string | undefined;
}

const rules: Rules<ExportOptions & { format: ArtFormat }> = {
  format: choiceRule(ART_FORMATS),
  width: numberRule(1, MAX_WIDTH, 'integer'),
  alt: stringRule,
};

async function encode({ width, height, data }: Frame, format: ArtFormat): Promise<Blob> {
  const { type } = formats[format];
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.putImageData(new ImageData(data as Uint8ClampedArray<ArrayBuffer>, width), 0, 0);
  if (format === 'jpg') {
    // JPEG has no transparency. As in Node, white shows through.
    Object.assign(context, { globalCompositeOperation: 'destination-over', fillStyle: '#fff' });
    context.fillRect(0, 0, width, height);
  }
  const blob = await canvas.convertToBlob({ type, quality: 0.9 });
  // Asked for a type that it cannot write, a browser quietly writes PNG.
  if (blob.type === type) return blob;
  throw new LimnerError(SCOPE, 'UNSUPPORTED_FORMAT', `this browser cannot write ${format}`);
}

/** Art as it stands. */
export interface ArtSnapshot {
  settings: ArtSettings;
  source: BrowserSource | undefined;
  /** The shape of art that has no source. */
  boxAspect: number;
  /** The frame on show, if the art moves. */
  shot: Shot | undefined;
}

export async function exportArt(
  { settings, source, boxAspect, shot }: ArtSnapshot,
  format: ArtFormat = 'png',
  given: ExportOptions = {},
  life: AbortSignal,
): Promise<Blob> {
  const output = { ...applyOptions(SCOPE, rules, { ...given, format }), format };
  if (alwaysMoves(format)) {
    const advice = `a page writes only stills; make ${format} with limner render, a recipe or renderArt`;
    throw new LimnerError(SCOPE, 'UNSUPPORTED_FORMAT', advice);
  }
  const { steps, motion } = await chooseArt(settings);
  const timeline = motion && createTimeline(motion, steps);
  const moment = shot?.moment ?? (timeline ? stillMoment(timeline) : STILL);
  checkFormat(steps, format);
  if (!source) checkNeedsNoSource(steps);
  const done = new AbortController();
  const signal = AbortSignal.any([life, done.signal]);
  try {
    signal.throwIfAborted();
    const size = source?.size();
    const request = {
      steps,
      aspect: size ? size.width / size.height : boxAspect,
      isFilm: !!(source?.live ?? source?.timing),
      ...planFor(output),
    };
    const { at, input } = await planMotion(request, createBrowserPlatform(signal));
    const plan = await at(moment.time);
    const readSize = source?.readSize(input) ?? input;
    const makeJob = async (): Promise<Job & { source: SourceChange }> => ({
      ...plan,
      seed: settings.seed ?? 0,
      moment,
      source: { size: readSize, image: await source?.grab(readSize, shot?.sourceMs) },
    });
    if (formats[format].needs === 'paint') {
      const painters = plan.steps.map(({ definition }) => definition);
      return await encode(await createPaintingThread(signal).paint(painters, makeJob), format);
    }
    const [job, session] = [await makeJob(), sessions.createSession()];
    session.setSource(job.source);
    return new Blob([await writeDocument(session.runner, job, output, timeline?.plays)], {
      type: formats[format].type,
    });
  } catch (error) {
    life.throwIfAborted();
    throw asArtError(error);
  } finally {
    done.abort();
  }
}
