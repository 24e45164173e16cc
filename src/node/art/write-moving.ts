import { setImmediate } from 'node:timers/promises';
import type { ChosenArt } from '../../art/choose-steps.js';
import { clamp } from '../../core/clamp.js';
import { isStillStep } from '../../pipeline/define-effect.js';
import { isFilmFormat, type MovingFormat } from '../../pipeline/formats.js';
import { createFrame, type Frame, isSameSize, type Size } from '../../pipeline/frame.js';
import { checkFrameSize, type Clip } from '../film/clip.js';
import type { FrameWriter, MovingFile } from '../film/frame-writer.js';
import type { ArtOutput } from './art-file.js';
import { centerIn, layOnColor } from './fit-frame.js';
import type { OpenedArt } from './open-art.js';
import { platform } from './platform.js';

/** In px. A moving source keeps its width within these bounds: letters need the least, and a GIF grows fast. */
const WIDTHS = {
  animation: { least: 640, usual: 800, most: 800 },
  film: { least: 640, usual: 1280, most: 1920 },
};
const WHITE = 0xffffffff;

function defaultWidth(format: MovingFormat, clip: Clip | undefined): number {
  const { least, usual, most } = WIDTHS[isFilmFormat(format) ? 'film' : 'animation'];
  return clip ? Math.round(clamp(clip.width, least, most)) : usual;
}

/** H.264 and phones want even sides, so a film loses its odd row or column. */
function evenSize({ width, height }: Size): Size {
  return { width: Math.max(2, width & ~1), height: Math.max(2, height & ~1) };
}

async function openWriter(format: MovingFormat, file: MovingFile): Promise<FrameWriter> {
  if (format === 'gif') return (await import('../film/write-gif.js')).writeGif(file);
  if (format === 'webp') return (await import('../film/write-webp.js')).writeWebp(file);
  return (await import('../film/write-film.js')).writeFilm(format, file);
}

/** Paints every frame into a new file at `path`, and gives its size. It holds only a few frames at a time. */
export async function writeMoving(
  source: OpenedArt,
  art: ChosenArt,
  output: ArtOutput & { format: MovingFormat },
  path: string,
): Promise<Size> {
  const { clip, runner } = source;
  const { format, quality, atMs, signal, onFrame } = output;
  const isFilm = isFilmFormat(format);
  // A GIF's transparency is all or nothing, which makes the edges of a drawing ragged.
  const isGifOfDrawing = format === 'gif' && clip && !clip.timing.starts;
  const named = output.background ?? clip?.paper ?? (isGifOfDrawing ? '#fff' : 'transparent');
  const background = await platform.color(named, 'background');
  const isOneFrame =
    format === 'gif' &&
    (atMs !== undefined || (!clip && !art.motion && art.steps.every(isStillStep)));

  const frames = await source.plan(
    art,
    { ...output, width: output.width ?? defaultWidth(format, clip) },
    !isOneFrame,
  );
  const size = isFilm ? evenSize(frames.size) : frames.size;
  if (!isOneFrame) checkFrameSize('the output', size);
  const timeline = isOneFrame ? { starts: [0], durationMs: 0, plays: 1 } : frames.timeline;
  const sound =
    output.sound === false
      ? undefined
      : clip?.sound && { ...clip.sound, durationMs: clip.timing.durationMs };
  const writer = await openWriter(format, { ...size, path, timeline, quality, sound });
  let painted: Frame | undefined;
  let fitted: Frame | undefined;
  try {
    for (let index = 0; index < timeline.starts.length; index++) {
      // Signals and requests get their turn between two frames.
      await setImmediate();
      signal?.throwIfAborted();
      const run = await (isOneFrame ? frames.still(atMs) : frames.frame(index));
      runner.paint(run, (painted = createFrame(run.output, painted)));
      const frame = isSameSize(painted, size)
        ? painted
        : centerIn(painted, (fitted ??= createFrame(size)));
      layOnColor(frame, background);
      if (isFilm) layOnColor(frame, WHITE);
      await writer.add(frame, index);
      onFrame?.(index + 1, timeline.starts.length);
    }
    await writer.finish();
    signal?.throwIfAborted();
  } finally {
    await Promise.all([writer.close(), frames.close()]);
  }
  return size;
}
