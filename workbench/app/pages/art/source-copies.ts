import { art, type ArtSource } from 'limner/art';

export interface Source {
  name: string;
  alt: string;
  src: string | File | MediaStream;
}

/** Small stand-ins for a source, so that a large photo is decoded once, not for each look and each change. */
export interface Copies {
  /** The source itself, unless that is a large still. */
  preview: ArtSource;
  thumbnail: ImageBitmap;
  /** Of the source, in px. */
  size: { width: number; height: number };
}

/** `art` paints a canvas that is in no page at its source's width, up to this. */
const PREVIEW_WIDTH = 1600;
const THUMBNAIL_WIDTH = 640;

export function isMoving(src: Source['src']): boolean {
  if (typeof src === 'string') return /\.(mp4|mov|webm)(\?|$)/i.test(src);
  return src instanceof MediaStream || src.type.startsWith('video/');
}

function isVector(src: Source['src']): boolean {
  return typeof src === 'string'
    ? /\.svg(\?|$)/i.test(src)
    : src instanceof File && src.type.includes('svg');
}

/** Art with no steps is the picture itself, read and refused just as the preview would. */
async function makeCopies(src: Source['src']): Promise<Copies> {
  const canvas = document.createElement('canvas');
  if (isVector(src)) canvas.width = THUMBNAIL_WIDTH;
  const plain = art(canvas, { steps: [] });
  try {
    await new Promise((onLoad, onError) => plain.setOptions({ src, onLoad, onError }));
    const isAnimated = plain.get().durationMs > 0;
    const isLarge = canvas.width >= PREVIEW_WIDTH && !isMoving(src) && !isAnimated;
    const resizeWidth = Math.min(canvas.width, THUMBNAIL_WIDTH);
    const [preview, thumbnail] = await Promise.all([
      isLarge ? createImageBitmap(canvas) : src,
      createImageBitmap(canvas, { resizeWidth, resizeQuality: 'high' }),
    ]);
    // `art` gives its canvas the natural size of its source.
    const [width, height] = canvas.style.containIntrinsicSize.split(' ').map(parseFloat);
    return { preview, thumbnail, size: { width, height: height ?? width } };
  } finally {
    plain.destroy();
  }
}

const made = new WeakMap<object, Promise<Copies>>();

/** Rejects for what is no picture. A file or a camera is read once, however often this is asked. */
export function copiesOf(src: Source['src']): Promise<Copies> {
  if (typeof src === 'string') return makeCopies(src);
  const copies = made.get(src) ?? makeCopies(src);
  made.set(src, copies);
  return copies;
}
