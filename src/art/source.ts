import { createBrowserContext } from '../core/canvas.js';
import type { LiveSource } from '../core/picture/live-source.js';
import { openStillOrLive } from '../core/picture/moving-source.js';
import { naturalSize, openDrawable, type PictureSource } from '../core/picture/load-picture.js';
import { SCOPE } from '../pipeline/define-effect.js';
import type { Size } from '../pipeline/frame.js';
import { decodeSize } from '../pipeline/plan.js';
import type { SourceTiming } from '../pipeline/timeline.js';
import type { ArtSource } from './options.js';

/** A source in a page, whose pixels are read by whichever thread paints. */
export interface BrowserSource {
  /** Only a video has it. */
  live?: LiveSource;
  /** Only an animated GIF or WebP has it. */
  timing?: SourceTiming;
  size(): Size;
  /** The size to read it at, for a first step that takes `wanted`. */
  readSize(wanted: Size): Size;
  /** What it shows now or, if it has `timing`, at `ms`. The caller must see that it is closed. */
  grab(size: Size, ms?: number): Promise<ImageBitmap | VideoFrame>;
}

/** An SVG has no pixels of its own, so it is drawn at the very size that is needed. */
function vectorSource(image: HTMLImageElement, size: Size): BrowserSource {
  return {
    size: () => size,
    readSize: (wanted) => wanted,
    grab({ width, height }) {
      const context = createBrowserContext(width, height);
      context.drawImage(image, 0, 0, width, height);
      return createImageBitmap(context.canvas);
    },
  };
}

async function openStill(source: PictureSource, signal: AbortSignal): Promise<BrowserSource> {
  const { drawable, file } = await openDrawable(SCOPE, source, signal);
  const size = naturalSize(SCOPE, drawable);
  if (
    'currentSrc' in drawable &&
    (file || /^data:image\/svg|\.svgz?([?#]|$)/i.test(drawable.currentSrc))
  )
    return vectorSource(drawable as HTMLImageElement, size);

  const animated =
    file &&
    /gif|webp/.test(file.type) &&
    (await (await import('./animated-source.js')).openAnimated(file, size, signal));
  if (animated) return animated;

  // A file's pixels go to the first reader and are decoded again for any other, so a large photo
  // takes no memory at rest. Anything else is copied now, as its owner may change it.
  const original = file ?? (await createImageBitmap(drawable));
  let decoded = file && (drawable as ImageBitmap);
  return {
    size: () => size,
    readSize: (wanted) => decodeSize(size, wanted),
    async grab() {
      const first = decoded;
      decoded = undefined;
      return first ?? createImageBitmap(original);
    },
  };
}

export async function openSource(given: ArtSource, signal: AbortSignal): Promise<BrowserSource> {
  const isInline =
    given instanceof SVGSVGElement || (typeof given === 'string' && /^\s*</.test(given));
  const source = isInline ? (await import('./inline-svg.js')).svgFile(given) : given;
  return openStillOrLive(
    SCOPE,
    source,
    signal,
    (still) => openStill(still, signal),
    async () => (await import('./video-source.js')).openVideo(source, signal),
  );
}
