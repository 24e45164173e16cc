import { LimnerError } from '../../core/errors.js';
import { SCOPE } from '../scope.js';
import { askFfmpeg, startFfmpeg } from './ffmpeg.js';
import type { FrameWriter, MovingFile } from './frame-writer.js';
import { frameHeader, streamHeader } from './matroska.js';

export type FilmFormat = 'mp4' | 'webm';

const DEFAULT_QUALITY = 70;
const words = (text: string): string[] => text.split(' ');

const CODECS = {
  mp4: {
    picture: (quality: number) =>
      `-c:v libx264 -preset fast -crf ${Math.round(44 - quality * 0.32)} -movflags +faststart`,
    ticksPerSecond: 90_000,
    soundsKept: ['aac', 'mp3'],
    sound: '-c:a aac -b:a 160k',
  },
  webm: {
    picture: (quality: number) =>
      `-c:v libvpx-vp9 -b:v 0 -crf ${Math.round(63 - quality * 0.44)} -deadline good -cpu-used 5 -row-mt 1`,
    ticksPerSecond: 1000,
    soundsKept: ['opus', 'vorbis'],
    // Opus takes few layouts of more than two channels.
    sound: '-c:a libopus -b:a 128k -ac 2',
  },
};

/** Without its tags, a browser guesses a film's colours by its size. */
const COLORS =
  '-vf scale=out_color_matrix=bt709:out_range=tv,format=yuv420p,setparams=colorspace=bt709:color_primaries=bt709:color_trc=iec61966-2-1:range=tv';

/** The arguments that encode the pictures of a film. */
export function encoderSettings(format: FilmFormat, quality = DEFAULT_QUALITY): string[] {
  return words(`${CODECS[format].picture(quality)} ${COLORS}`);
}

/** WebM keeps times in whole ms, so its even frames seem to stray by up to this. */
const ROUNDING_MS = 1.01;

/** The rate of frames that are evenly spaced, as ffmpeg takes it. */
function evenRate({ starts, durationMs }: MovingFile['timeline']): string | undefined {
  const fits = (rate: number): boolean =>
    [...starts, durationMs].every(
      (ms, index) => Math.abs(ms - (index * 1000) / rate) <= ROUNDING_MS,
    );
  const measured = (starts.length * 1000) / durationMs;
  const whole = Math.round(measured);
  if (fits(whole)) return `${whole}`;
  if (fits(whole / 1.001)) return `${whole * 1000}/1001`;
  return fits(measured) ? `${measured}` : undefined;
}

async function unevenArguments(
  format: FilmFormat,
  { starts, durationMs }: MovingFile['timeline'],
): Promise<string[]> {
  const { keepTimes, canSetDurations } = await askFfmpeg();
  const last = starts.length - 1;
  const seconds = (durationMs - starts[last]) / 1000;
  // No later frame says when the last one ends, and ffmpeg's own guess is wrong for a long one.
  const ending = ['-bsf:v', `setts=duration=if(eq(N\\,${last})\\,${seconds}/TB\\,DURATION)`];
  // With frames out of order, an MP4 of uneven frames gets the wrong length.
  return [
    ...keepTimes,
    ...words(`-enc_time_base:v 1/${CODECS[format].ticksPerSecond} -bf 0`),
    ...(canSetDurations ? ending : []),
  ];
}

function soundArguments(
  format: FilmFormat,
  { sound, timeline }: MovingFile,
): [input: string[], output: string[]] {
  if (!sound) return [[], []];
  const { soundsKept, sound: encoder } = CODECS[format];
  const isWhole = Math.abs(sound.durationMs - timeline.durationMs) < 1;
  const repeat = timeline.durationMs > sound.durationMs + 1 ? ['-stream_loop', '-1'] : [];
  const cut = isWhole ? '' : ` -t ${timeline.durationMs / 1000}`;
  const codec = isWhole && soundsKept.includes(sound.codec) ? '-c:a copy' : encoder;
  return [[...repeat, ...sound.input], words(`-map 1:a:0 ${codec}${cut}`)];
}

/** Writes an MP4 or a WebM with ffmpeg. The frames must be opaque, and have even sides. */
export async function writeFilm(format: FilmFormat, file: MovingFile): Promise<FrameWriter> {
  const { path, width, height, timeline } = file;
  const { starts, durationMs } = timeline;
  const rate = evenRate(timeline);
  const pictures = rate
    ? `-f rawvideo -pix_fmt rgba -s ${width}x${height} -framerate ${rate}`
    : '-f matroska';
  const times = rate ? [] : await unevenArguments(format, timeline);
  const [soundInput, soundOutput] = soundArguments(format, file);
  const ffmpeg = startFfmpeg([
    ...words(`${pictures} -i pipe:0`),
    ...soundInput,
    // The source's metadata may say where it was filmed.
    ...words('-map 0:v -map_metadata -1 -map_chapters -1'),
    ...soundOutput,
    ...encoderSettings(format, file.quality),
    ...times,
    ...['-f', format, `file:${path}`],
  ]);

  async function fail(): Promise<never> {
    const { reason } = await ffmpeg.ended;
    throw new LimnerError(SCOPE, 'WRITE_FAILED', `cannot write the ${format}: ${reason}`);
  }
  async function send(bytes: Uint8Array): Promise<void> {
    if (await new Promise((resolve) => ffmpeg.stdin.write(bytes, resolve))) await fail();
  }

  return {
    async add({ data }, index) {
      if (!rate && !index) await send(streamHeader(file, durationMs - starts[starts.length - 1]));
      if (!rate) await send(frameHeader(starts[index], data.length));
      await send(new Uint8Array(data.buffer, data.byteOffset, data.length));
    },
    async finish() {
      ffmpeg.stdin.end();
      const { isClean, log } = await ffmpeg.ended;
      // When the disk fills up at the very end, some versions say so and still report success.
      if (!isClean || /\[(error|fatal)] .*(writing|closing)/i.test(log)) await fail();
    },
    close: () => ffmpeg.kill(),
  };
}
