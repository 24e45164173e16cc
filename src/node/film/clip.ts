import { LimnerError } from '../../core/errors.js';
import type { Picture } from '../../core/picture/picture.js';
import type { Size } from '../../pipeline/frame.js';
import type { SourceTiming } from '../../pipeline/timeline.js';
import { SCOPE } from '../scope.js';

/** A source that moves: an animation, a film or a drawing. Its size is upright, in square pixels. */
export interface Clip extends Size {
  timing: SourceTiming;
  /** Set for a film, which does not say whether it loops. */
  isFilm?: boolean;
  /** Set for a film that has sound. */
  sound?: Sound | undefined;
  /** The colour that a drawing asks to be seen on. */
  paper?: string | undefined;
  /** Starts to decode it at `size`, stretched if need be. */
  open(size: Size): ClipReader;
  /** Removes any copy that was made to read it. */
  close?(): Promise<void>;
}

export interface Sound {
  /** The arguments that make the film an input of ffmpeg. */
  input: string[];
  codec: string;
}

export interface ClipReader {
  /** The frame that shows at `ms`. The next call may paint over it. Going back is slow. */
  at(ms: number): Promise<Picture>;
  close?(): Promise<void>;
}

/** Room for 8K. */
const MAX_FRAME_PIXELS = 36e6;
const MAX_FRAME_SIDE = 16_383;

export function checkFrameSize(subject: string, { width, height }: Size): void {
  if (width * height <= MAX_FRAME_PIXELS && Math.max(width, height) <= MAX_FRAME_SIDE) return;
  const limit = `${MAX_FRAME_PIXELS / 1e6} megapixels and ${MAX_FRAME_SIDE} px a side`;
  const message = `${subject} is ${width}×${height} px; the limit for what moves is ${limit}`;
  throw new LimnerError(SCOPE, 'TOO_LARGE', message);
}
