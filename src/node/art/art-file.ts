import { readFile, writeFile } from 'node:fs/promises';
import type { ChosenArt } from '../../art/choose-steps.js';
import { invalid } from '../../core/errors.js';
import { SCOPE } from '../../pipeline/define-effect.js';
import {
  alwaysMoves,
  formats,
  isFilmFormat,
  type MovingFormat,
  type OutputOptions,
  writeDocument,
} from '../../pipeline/formats.js';
import { createFrame, type Frame, type Size } from '../../pipeline/frame.js';
import { withDraft } from '../files.js';
import { temporaryFolder } from '../film/temporary.js';
import { encodePicture, type PictureFormat } from '../raster.js';
import { layOnColor } from './fit-frame.js';
import type { OpenedArt } from './open-art.js';
import { platform } from './platform.js';

export interface ArtOutput extends OutputOptions {
  quality?: number | undefined;
  atMs?: number | undefined;
  background?: string | undefined;
  sound?: boolean | undefined;
  signal?: AbortSignal | undefined;
  onFrame?: ((done: number, total: number) => void) | undefined;
}

export type ArtFile = Size & { data: Uint8Array<ArrayBuffer> };

/** A WebP moves if there is something that moves, and no one frame is asked for. */
function moves(
  { clip }: OpenedArt,
  { motion }: ChosenArt,
  output: ArtOutput,
): output is ArtOutput & { format: MovingFormat } {
  const { format, atMs } = output;
  if (isFilmFormat(format) && atMs !== undefined)
    throw invalid(SCOPE, 'atMs', `left out for ${format}, as it picks one frame`, atMs);
  return alwaysMoves(format) || (format === 'webp' && !!(clip ?? motion) && atMs === undefined);
}

/** Paints the one frame that a still format holds. */
export async function paintStill(
  source: OpenedArt,
  art: ChosenArt,
  output: ArtOutput,
): Promise<Frame> {
  const frames = await source.plan(art, output);
  const run = await frames.still(output.atMs).finally(() => frames.close());
  const frame = createFrame(run.output);
  source.runner.paint(run, frame);
  const background = output.background ?? source.clip?.paper;
  if (background) layOnColor(frame, await platform.color(background, 'background'));
  return frame;
}

async function renderStill(source: OpenedArt, art: ChosenArt, output: ArtOutput): Promise<ArtFile> {
  if (formats[output.format].needs === 'paint') {
    const frame = await paintStill(source, art, output);
    const data = await encodePicture(frame, output.format as PictureFormat, {
      quality: output.quality,
    });
    return { width: frame.width, height: frame.height, data };
  }
  const frames = await source.plan(art, output);
  const run = await frames.still(output.atMs).finally(() => frames.close());
  const plays = art.motion && output.atMs === undefined ? frames.timeline.plays : undefined;
  return {
    ...run.output,
    data: Buffer.from(await writeDocument(source.runner, run, output, plays)),
  };
}

/** Writes art to a new file at `path`, and gives its size in px. */
export async function writeArtFile(
  source: OpenedArt,
  art: ChosenArt,
  output: ArtOutput,
  path: string,
): Promise<Size> {
  if (moves(source, art, output))
    return (await import('./write-moving.js')).writeMoving(source, art, output, path);
  const { data, ...size } = await renderStill(source, art, output);
  await writeFile(path, data, { flag: 'wx' });
  return size;
}

/** The content of a file of art, and its size in px. */
export async function renderArtFile(
  source: OpenedArt,
  art: ChosenArt,
  output: ArtOutput,
): Promise<ArtFile> {
  if (!moves(source, art, output)) return renderStill(source, art, output);
  // The start of a moving file is finished last, so it cannot be made as a stream.
  return withDraft(await temporaryFolder(), async (draft) => ({
    ...(await writeArtFile(source, art, output, draft)),
    data: await readFile(draft),
  }));
}
