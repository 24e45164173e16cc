import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { LimnerError } from '../../core/errors.js';
import { damaged } from '../../core/picture/file-checks.js';
import type { Size } from '../../pipeline/frame.js';
import { checkFrameCount, MAX_FRAMES } from '../../pipeline/timeline.js';
import { SCOPE } from '../scope.js';
import { checkFrameSize } from './clip.js';
import { type Ending, startFfmpeg } from './ffmpeg.js';

export interface FilmFacts extends Size {
  /** In ms from the start of the file, where the first need not be. */
  starts: number[];
  durationMs: number;
  soundCodec: string | undefined;
  /** What ffmpeg says of the picture's stream, such as its colours. */
  description: string;
}

/** The arguments that read `path` as a file, whatever its name, and never as a list of other files or addresses. */
export function filmInput(path: string): string[] {
  const only = ['-protocol_whitelist', 'file', '-format_whitelist', 'mov,matroska,avi'];
  return [...only, '-i', `file:${resolve(path)}`];
}

/** The first stream of pictures that is no cover. */
export const PICTURES = ['-map', '0:V:0'];

/** ffmpeg gives what there is of a film that is cut short, and only remarks on the rest. */
const CUT_SHORT =
  /\[(error|warning)] .*(partial file|ended prematurely|packet corrupt|truncat|moov atom not found)/i;

/** Throws if ffmpeg did not get through the whole film. */
export function checkRead({ isClean, wasKilled, log, reason }: Ending, name: string): void {
  if (!wasKilled && CUT_SHORT.test(log)) throw damaged(SCOPE, name);
  if (/\[fatal] Stream map .* matches no streams/.test(log))
    throw new LimnerError(SCOPE, 'NO_PICTURE', `${name} has no picture in it`);
  if (!isClean) throw new LimnerError(SCOPE, 'LOAD_FAILED', `cannot read ${name}: ${reason}`);
}

/** A packet that an edit has cut away is decoded, but not shown. */
const DISCARDED = 4;
const FALLBACK_FRAME_MS = 40;

/** Goes through the packets without decoding them, which takes far less than reading the frames. */
export async function probeFilm(path: string, name: string): Promise<FilmFacts> {
  const ffmpeg = startFfmpeg(
    [...filmInput(path), ...PICTURES, '-c', 'copy', '-f', 'framecrc', '-'],
    'info',
  );
  const header = new Map<string, number[]>();
  const packets: [start: number, length: number][] = [];
  try {
    for await (const line of createInterface(ffmpeg.stdout)) {
      const [, field, first, second] = /^#(\w+) 0: (\d+)[/x](\d+)/.exec(line) ?? [];
      if (field) header.set(field, [+first, +second]);
      if (field === 'dimensions') checkFrameSize(name, { width: +first, height: +second });
      if (line.startsWith('#') || Number(/F=(0x\w+)/.exec(line)?.[1]) & DISCARDED) continue;
      const [above, below] = header.get('tb') ?? [];
      const [, decoded, shown, length] = line
        .split(',')
        .map((ticks) => (+ticks * above * 1000) / below);
      // AVI has no times for showing, and ffmpeg puts the least number in their place.
      packets.push([shown < -1e12 ? decoded : shown, length]);
      if (packets.length > MAX_FRAMES) checkFrameCount(`${name}, so far,`, packets.length);
    }
  } catch (error) {
    await ffmpeg.kill();
    throw error;
  }
  const ending = await ffmpeg.ended;
  checkRead(ending, name);
  const [across, down] = header.get('dimensions') ?? [];
  if (!packets.length || !across || !down) throw damaged(SCOPE, name);

  const starts = packets.sort(([a], [b]) => a - b).map(([start]) => Math.max(0, start));
  const [last, lastLength] = packets[packets.length - 1];
  const streams = ending.log
    .split(/\[info] (?:Output #|Stream mapping)/)[0]
    .split(/(?=Stream #0:\d)/)
    .slice(1);
  const description = streams.find((stream) => /: Video: (?!.*attached pic)/.test(stream)) ?? '';
  const [wide, high] = header.get('sar') ?? [];
  const width = Math.round(across * (wide / high || 1));
  const isTurned = /rotation of -?(90|270)\./.test(description);
  return {
    ...(isTurned ? { width: down, height: width } : { width, height: down }),
    starts,
    durationMs: last + (lastLength || last - (starts.at(-2) ?? last) || FALLBACK_FRAME_MS),
    soundCodec: /: Audio: (\w+)/.exec(streams.join(''))?.[1],
    description,
  };
}
