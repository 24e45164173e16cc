import { type Context2D, createBrowserContext, readWords } from '../core/canvas.js';
import { createFrame, type Frame, frameOf, isSameSize, type Size } from '../pipeline/frame.js';
import { portable } from '../pipeline/portable.js';
import { type AnyPainter, createRunner, type Run, type Runner } from '../pipeline/runner.js';

/** A new source, to be read at `size`. Without an image, there is none. */
export interface SourceChange {
  image?: ImageBitmap | VideoFrame | undefined;
  size: Size;
}

export interface Job extends Run {
  source?: SourceChange | undefined;
  output: Size;
  /** A frame that may be painted over. */
  spare?: Frame | undefined;
}

/** A runner that takes a browser's images. It is the same in a page and in a worker. */
export interface Session {
  runner: Runner;
  setSource(source: SourceChange): void;
  paint(job: Job): Frame;
}

function createSession(): Session {
  const runner = createRunner(createBrowserContext);
  let reader: Context2D | undefined;

  function setSource({ image, size }: SourceChange): void {
    if (!image) return runner.setSource(undefined);
    const { width, height } = size;
    if (!reader || !isSameSize(reader.canvas, size)) reader = createBrowserContext(width, height);
    reader.globalCompositeOperation = 'copy';
    reader.imageSmoothingQuality = 'medium';
    try {
      reader.drawImage(image, 0, 0, width, height);
    } finally {
      image.close();
    }
    try {
      runner.setSource(frameOf({ width, height, pixels: readWords(reader, width, height) }));
    } catch (error) {
      // A canvas that has held another origin's picture can never be read again.
      reader = undefined;
      throw error;
    }
  }

  return {
    runner,
    setSource,
    paint(job) {
      if (job.source) setSource(job.source);
      const output = createFrame(job.output, job.spare);
      runner.paint(job, output);
      return output;
    },
  };
}

/** Answers jobs in a worker. Their steps name a painter by its place in `painters`. */
function serve(painters: AnyPainter[]): void {
  const session = createSession();
  self.onmessage = ({ data: job }: MessageEvent<Job>) => {
    for (const step of job.steps) step.definition = painters[step.definition as unknown as number];
    const frame = session.paint(job);
    self.postMessage(frame, { transfer: [frame.data.buffer] });
  };
}

export const sessions = portable(() => ({ createSession, serve }));
