import { open, stat } from 'node:fs/promises';
import { readAnimation } from '../../core/picture/animation.js';
import type { AnimateOptions } from '../../motion/draw/export/animate-svg.js';
import { readInput } from '../files.js';
import { type OpenedPicture, openPicture } from '../picture/decode.js';
import { FILM_HEAD_LENGTH, isFilm } from '../picture/film-signature.js';
import type { Clip } from './clip.js';

/** Gives nothing for a pipe, which can be read only once, or for what cannot be opened. */
async function headOf(path: string): Promise<Uint8Array> {
  const head = new Uint8Array(FILM_HEAD_LENGTH);
  if (!(await stat(path).catch(() => undefined))?.isFile()) return head;
  const file = await open(path).catch(() => undefined);
  try {
    await file?.read(head);
  } finally {
    await file?.close();
  }
  return head;
}

/**
 * Opens a picture, an SVG, an animation or a film, going by its content. A film stays on the disk,
 * so it may be of any size. With `draw`, the input is an SVG that draws itself.
 */
export async function openSource(
  input: string | Uint8Array,
  name: string,
  draw?: AnimateOptions,
): Promise<OpenedPicture | Clip> {
  const isFilmFile = typeof input === 'string' && !draw && isFilm(await headOf(input));
  const content = typeof input === 'string' && !isFilmFile ? await readInput(input) : input;
  if (draw) return (await import('./read-drawing.js')).openDrawing(content as Uint8Array, draw);
  if (typeof content === 'string' || isFilm(content))
    return (await import('./read-film.js')).openFilm(content, name);
  const animation = readAnimation(content);
  return animation
    ? (await import('./read-animation.js')).openAnimation(content, animation, name)
    : openPicture(content, name);
}
