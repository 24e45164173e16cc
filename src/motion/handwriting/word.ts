import type { Context2D } from '../../core/canvas.js';
import type { Bounds } from '../../svg/geometry/matrix.js';
import type { Script } from './script.js';

/** How text is set. Lengths are in px. */
export interface TextStyle {
  /** A CSS `font`. */
  font: string;
  size: number;
  color: string;
  /** Further properties of a canvas, such as `letterSpacing`. */
  settings?: Partial<CanvasTextDrawingStyles>;
  outline?: { width: number; color: string; isUnder: boolean } | undefined;
}

/** A word as it is shaped. Its origin is on the baseline, at the left. */
export interface Word {
  text: string;
  style: TextStyle;
  script: Script;
  direction: 'ltr' | 'rtl';
  /** From its origin to that of whatever is next. */
  width: number;
  /** The box round its ink, from the origin. */
  box: Bounds;
  /** Widens it to the room that it has, where a page shapes it in a way that a canvas cannot. */
  stretch: number;
}

/** A word, and where its origin is. */
export interface PlacedWord extends Word {
  x: number;
  y: number;
}

/** Round a word's ink, in em: a canvas's measures are not exact. */
const MARGIN = 0.06;

export function applyStyle(context: Context2D, { font, settings }: TextStyle): void {
  Object.assign(context, { font, textAlign: 'left' }, settings);
}

/** `context` has had `applyStyle`. `room` is the width that the word takes in a page, if that is known. */
export function measureWord(
  context: Context2D,
  word: Pick<Word, 'text' | 'style' | 'script' | 'direction'>,
  room?: number,
): Word {
  const { size, outline } = word.style;
  context.direction = word.direction;
  const metrics = context.measureText(word.text);
  const stretch =
    room && metrics.width && Math.abs(room - metrics.width) > 1 ? room / metrics.width : 1;
  const margin = size * MARGIN + 1 + (outline?.width ?? 0);
  const { actualBoundingBoxLeft: left, actualBoundingBoxAscent: ascent } = metrics;
  const box = {
    x: -left * stretch - margin,
    y: -ascent - margin,
    width: (left + metrics.actualBoundingBoxRight) * stretch + 2 * margin,
    height: ascent + metrics.actualBoundingBoxDescent + 2 * margin,
  };
  return { ...word, width: metrics.width * stretch, box, stretch };
}

/** Paints a word with its origin at `x` and `y`, in pixels of the canvas, `scale` of which make a px. */
export function paintWord(
  context: Context2D,
  word: Word,
  x: number,
  y: number,
  scale: number,
): void {
  const { text, style, direction, stretch } = word;
  const { color, outline } = style;
  applyStyle(context, style);
  context.direction = direction;
  context.setTransform(scale * stretch, 0, 0, scale, x, y);
  context.fillStyle = color;
  if (!outline?.isUnder) context.fillText(text, 0, 0);
  if (outline) {
    Object.assign(context, { strokeStyle: outline.color, lineWidth: outline.width, miterLimit: 4 });
    context.strokeText(text, 0, 0);
    if (outline.isUnder) context.fillText(text, 0, 0);
  }
  context.resetTransform();
}

/** A word that is painted by itself. */
export interface WordImage {
  image: ImageData;
  /** Where its first pixel lies on the canvas that it is meant for. */
  left: number;
  top: number;
  /** Where the word's origin lies in the image. */
  originX: number;
  originY: number;
  /** Pixels to a px. */
  scale: number;
}

/** What `paintWord` would paint, alone. `context` grows to hold it, but never shrinks, as a new size is slow. */
export function paintAlone(
  context: Context2D,
  word: Word,
  x: number,
  y: number,
  scale: number,
): WordImage {
  const left = Math.floor(x + word.box.x * scale);
  const top = Math.floor(y + word.box.y * scale);
  const width = Math.ceil(word.box.width * scale) + 1;
  const height = Math.ceil(word.box.height * scale) + 1;
  const { canvas } = context;
  if (canvas.width < width) canvas.width = width;
  if (canvas.height < height) canvas.height = height;
  context.clearRect(0, 0, canvas.width, canvas.height);
  paintWord(context, word, x - left, y - top, scale);
  return {
    image: context.getImageData(0, 0, width, height),
    left,
    top,
    originX: x - left,
    originY: y - top,
    scale,
  };
}
