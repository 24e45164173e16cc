import { writeFile } from 'node:fs/promises';
import { damaged } from '../../core/picture/file-checks.js';
import { createFrame, type Size } from '../../pipeline/frame.js';
import { frameAt } from '../../pipeline/timeline.js';
import { nameDraft } from '../files.js';
import { SCOPE } from '../scope.js';
import type { Clip, ClipReader } from './clip.js';
import { askFfmpeg, type Ffmpeg, type FfmpegBuild, startFfmpeg } from './ffmpeg.js';
import { checkRead, type FilmFacts, filmInput, PICTURES, probeFilm } from './probe-film.js';
import { temporaryFolder } from './temporary.js';

/** Brings a phone's HDR down to sRGB, where it would otherwise look washed out. */
const TONE_MAP =
  'zscale=t=linear:npl=203,format=gbrpf32le,zscale=p=bt709,tonemap=mobius:desat=0,zscale=t=bt709,format=gbrp';
/** Browsers take a film of this height or more, if it does not say, to have the colours of HD. */
const HD = 720;

function filtersFor(
  { description, width, height }: FilmFacts,
  build: FfmpegBuild,
  size: Size,
): string {
  const [line] = description.split('\n');
  const isUntaggedHd = !/bt\d{3}|smpte/.test(line) && Math.min(width, height) >= HD;
  const scale = `scale=${size.width}:${size.height}:flags=bicubic${isUntaggedHd ? ':in_color_matrix=bt709' : ''}`;
  const isHdr = /bt2020.*(arib-std-b67|smpte2084)/.test(line);
  // zscale takes only even sides in YUV.
  const even = `scale=${size.width + (size.width % 2)}:${size.height + (size.height % 2)}`;
  return isHdr && build.canToneMap
    ? `${even},${TONE_MAP},scale=${size.width}:${size.height}`
    : scale;
}

/** Fills buffers from a stream, and gives false once that has ended. */
function createFiller(stream: Ffmpeg['stdout']): (buffer: Uint8ClampedArray) => Promise<boolean> {
  const chunks = stream[Symbol.asyncIterator]() as AsyncIterator<Buffer, undefined>;
  let rest: Buffer | undefined;
  return async (buffer) => {
    for (let at = 0; at < buffer.length;) {
      if (!rest?.length) rest = (await chunks.next()).value;
      if (!rest) return false;
      const copied = rest.copy(new Uint8Array(buffer.buffer), at);
      rest = rest.subarray(copied);
      at += copied;
    }
    return true;
  };
}

function openReader(
  path: string,
  name: string,
  facts: FilmFacts,
  build: FfmpegBuild,
  size: Size,
): ClipReader {
  const { starts, description } = facts;
  const frame = createFrame(size);
  let running: { ffmpeg: Ffmpeg; fill: ReturnType<typeof createFiller>; first: number } | undefined;
  let shown = -1;

  function startAt(first: number): NonNullable<typeof running> {
    const seek = first ? ['-ss', ((starts[first - 1] + starts[first]) / 2000).toFixed(6)] : [];
    // Only Google's decoders read the transparency of a WebM.
    const codec = /: Video: (vp[89])[^]*alpha_mode *: 1/i.exec(description)?.[1];
    const decoder = codec ? ['-c:v', codec === 'vp9' ? 'libvpx-vp9' : 'libvpx'] : [];
    const output = [
      '-vf',
      filtersFor(facts, build, size),
      ...build.keepTimes,
      '-pix_fmt',
      'rgba',
      '-f',
      'rawvideo',
      '-',
    ];
    const ffmpeg = startFfmpeg([...seek, ...decoder, ...filmInput(path), ...PICTURES, ...output]);
    shown = first - 1;
    return { ffmpeg, fill: createFiller(ffmpeg.stdout), first };
  }

  return {
    async at(ms) {
      const wanted = frameAt(starts, ms);
      if (!running || wanted < shown) {
        await running?.ffmpeg.kill();
        running = startAt(wanted);
      }
      for (; shown < wanted; shown++) {
        if (await running.fill(frame.data)) continue;
        const ending = await running.ffmpeg.ended;
        checkRead(ending, name);
        // Some packets hold no frame to show, and the last frame then stays.
        if (shown < running.first || ending.log.includes('[error]')) throw damaged(SCOPE, name);
      }
      return frame;
    },
    close: async () => running?.ffmpeg.kill(),
  };
}

/** Opens an MP4, a MOV or a WebM with ffmpeg. Bytes go to a temporary file, as an MP4 cannot be read in one pass. */
export async function openFilm(input: string | Uint8Array, name: string): Promise<Clip> {
  const [path, close] = typeof input === 'string' ? [input] : nameDraft(await temporaryFolder());
  try {
    if (typeof input !== 'string') await writeFile(path, input, { flag: 'wx', mode: 0o600 });
    const [build, facts] = await Promise.all([askFfmpeg(), probeFilm(path, name)]);
    const { width, height, starts, durationMs, soundCodec } = facts;
    return {
      width,
      height,
      isFilm: true,
      // Sound may begin before the first frame, which then shows from the start.
      timing: { starts: starts.with(0, 0), durationMs, plays: Infinity },
      sound: soundCodec ? { input: filmInput(path), codec: soundCodec } : undefined,
      open: (size) => openReader(path, name, facts, build, size),
      close,
    };
  } catch (error) {
    await close?.();
    throw error;
  }
}
