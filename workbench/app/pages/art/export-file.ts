import { art, type ArtController, type ArtFormat, type ArtOptions, LimnerError } from 'limner/art';
import type { ArtRecipe } from 'limner/node';
import { encodeOnServer } from '../../folder/api.js';
import { exportOnServer, type ExportWatch } from '../../folder/export-on-server.js';
import type { Source } from './source-copies.js';

export interface FileRequest {
  format: ArtFormat;
  /** In px. Text is as wide as its step's columns. */
  width: number;
  alt: string;
}

export function isText(format: ArtFormat): boolean {
  return format === 'txt' || format === 'ans';
}

/** Browsers cannot write AVIF, nor Safari WebP, so the server encodes what the page has painted. */
export async function fileOf(
  controller: ArtController,
  { format, width, alt }: FileRequest,
): Promise<Blob> {
  try {
    return await controller.toBlob(format, { alt, width: isText(format) ? undefined : width });
  } catch (error) {
    if (!(error instanceof LimnerError && error.code === 'UNSUPPORTED_FORMAT')) throw error;
    return encodeOnServer(await controller.toBlob('png', { width }), format, width);
  }
}

/** Paints from the original, where the preview may have only a small copy. `aspect` is for art with no source. */
export async function paintFile(
  options: ArtOptions,
  aspect: number | undefined,
  request: FileRequest,
): Promise<Blob> {
  const canvas = document.createElement('canvas');
  if (aspect)
    Object.assign(canvas, { width: request.width, height: Math.round(request.width / aspect) });
  const controller = art(canvas, options);
  try {
    return await fileOf(controller, request);
  } finally {
    controller.destroy();
  }
}

/** Whether the server makes this file. A WebP moves only if the art does. */
export function isMovingFile(format: ArtFormat, controller: ArtController | undefined): boolean {
  return format === 'webp' ? !!controller?.get().durationMs : /gif|mp4|webm/.test(format);
}

/** The server paints every frame from the original file, so a film keeps its frames and its sound. */
export async function movingFile(
  source: Source | undefined,
  recipe: Pick<ArtRecipe, 'steps' | 'motion' | 'seed' | 'aspect'>,
  { format, width }: FileRequest,
  watch: ExportWatch,
): Promise<Blob> {
  const src = source?.src;
  if (src instanceof MediaStream)
    throw new Error('A camera gives only stills. Drop a film in its place.');
  const file = typeof src === 'string' ? await (await fetch(src)).blob() : src;
  const outputs = [{ format, widths: [width] }];
  return exportOnServer(
    { version: 2, source: source && 'source', ...recipe, outputs },
    file,
    watch,
  );
}
