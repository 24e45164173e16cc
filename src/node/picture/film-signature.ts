import { latin1 } from '../../core/picture/file-checks.js';

export const FILM_HEAD_LENGTH = 40;

/** AVIF and HEIC are pictures in the container of an MP4. */
const PICTURE = /^.{4}ftyp(.{4}){0,6}(avi[fs]|hei[cx]|mif1)/s;
const FILM = /^(\0.{3}(ftyp|moov|wide|free|skip)|.{4}mdat|\x1aE\xdf\xa3|RIFF.{4}AVI )/s;

/** Whether a file that starts with these bytes is an MP4, a MOV, a WebM, a Matroska file or an AVI. */
export function isFilm(bytes: Uint8Array): boolean {
  const head = latin1(bytes, 0, FILM_HEAD_LENGTH);
  return FILM.test(head) && !PICTURE.test(head);
}
