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

  async function start(steps: readonly Step[], output: OutputOptions): Promise<Plan & Run> {
    checkFormat(steps, output.format);
    if (!picture) checkNeedsNoSource(steps);
    const plan = await planSteps({ steps, aspect, ...planFor(output) }, platform);
    checkEncodable(SCOPE, output.format, plan.output);
    if (picture) {
      const size = decodeSize(picture, plan.input);
      if (!decoded || !isSameSize(decoded, size))
        runner.setSource(frameOf(await picture.read(size.width, size.height)));
      decoded = size;
    }
    return { ...plan, seed, time: 0 };
  }

  function paint(run: Plan & Run): Frame {
    const frame = createFrame(run.output);
    runner.paint(run, frame);
    return frame;
  }

  return {
    paint: async (steps, width) => paint(await start(steps, { format: 'png', width })),
    async render(steps, output) {
      const run = await start(steps, output);
      const data =
        formats[output.format].needs === 'paint'
          ? await encodePicture(paint(run), output.format as PictureFormat, output)
          : Buffer.from(await writeDocument(runner, run, output));
      return { ...run.output, data };
    },
  };
}
