import { setImmediate } from 'node:timers/promises';
import type { Seed } from '../../core/random.js';
import type { Step } from '../../pipeline/effect.js';
import {
  checkFormat,
  formats,
  type OutputOptions,
  planFor,
  writeDocument,
} from '../../pipeline/formats.js';
import { createFrame, type Frame, frameOf, isSameSize, type Size } from '../../pipeline/frame.js';
import { checkNeedsNoSource, decodeSize, type Plan, planSteps } from '../../pipeline/plan.js';
import { createRunner, type Run } from '../../pipeline/runner.js';
import type { OpenedPicture } from '../picture/decode.js';
import { checkEncodable, encodePicture, type PictureFormat } from '../raster.js';
import { SCOPE } from '../../pipeline/define-effect.js';
import { createContext, platform } from './platform.js';

/** The shape of art that has no source. */
const DEFAULT_ASPECT = 16 / 9;
/** From this many pixels up, decoding takes longer than painting. */
const SLOW_TO_DECODE = 8e6;
const MIDDLE_GREY = 0xff808080;

export interface ArtOutput extends OutputOptions {
  /** From 1 to 100, for JPEG, WebP and AVIF. */
  quality?: number | undefined;
}

/** A source, from which any art can be made. */
export interface ArtSource {
  /** `steps` come from `chooseSteps`. */
  paint(steps: readonly Step[], width: number): Promise<Frame>;
  /** The content of a file, and the art's size in px. */
  render(
    steps: readonly Step[],
    output: ArtOutput,
  ): Promise<Size & { data: Uint8Array<ArrayBuffer> }>;
}

/** `source` is a picture or, for steps that need none, the art's width over its height. */
export function openArt(
  source: OpenedPicture | number = DEFAULT_ASPECT,
  seed: Seed = 0,
): ArtSource {
  const runner = createRunner(createContext);
  const picture = typeof source === 'number' ? undefined : source;
  const aspect = picture ? picture.width / picture.height : (source as number);
  let decoded: Size | undefined;

  /** Plans the steps and decodes the source for them. Also gives a function that paints. */
  async function start(
    steps: readonly Step[],
    options: OutputOptions,
  ): Promise<[Plan & Run, paint: () => Frame]> {
    checkFormat(steps, options.format);
    if (!picture) checkNeedsNoSource(steps);
    const plan = await planSteps({ steps, aspect, ...planFor(options) }, platform);
    checkEncodable(SCOPE, options.format, plan.output);
    const run = { ...plan, seed, time: 0 };
    let frame: Frame | undefined;
    function paint(): Frame {
      frame ??= createFrame(plan.output);
      runner.paint(run, frame);
      return frame;
    }

    const size = picture && decodeSize(picture, plan.input);
    if (picture && size && !(decoded && isSameSize(decoded, size))) {
      const reading = picture.read(size.width, size.height);
      const isSlow = picture.width * picture.height >= SLOW_TO_DECODE;
      if (isSlow && formats[options.format].needs === 'paint') {
        // sharp decodes on another thread. Painting a plain frame meanwhile has the steps build
        // their tables and the engine compile their loops, which is most of a first painting.
        await Promise.race([reading, setImmediate()]);
        const plain = createFrame(plan.input);
        plain.pixels.fill(MIDDLE_GREY);
        runner.setSource(plain);
        decoded = undefined;
        await Promise.all([reading, Promise.resolve().then(paint)]);
      }
      runner.setSource(frameOf(await reading));
      decoded = size;
    }
    return [run, paint];
  }

  return {
    async paint(steps, width) {
      const [, paint] = await start(steps, { format: 'png', width });
      return paint();
    },
    async render(steps, output) {
      const [run, paint] = await start(steps, output);
      const data =
        formats[output.format].needs === 'paint'
          ? await encodePicture(paint(), output.format as PictureFormat, output)
          : Buffer.from(await writeDocument(runner, run, output));
      return { ...run.output, data };
    },
  };
}
