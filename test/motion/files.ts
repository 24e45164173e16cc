import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { root } from '../../scripts/run-command.js';

export const coffee = join(root, 'workbench/app/public/samples/coffee.jpg');

export function ffmpeg(...args) {
  return execFileSync(
    'ffmpeg',
    ['-v', 'error', '-y', ...args.flatMap((arg) => (arg.startsWith('/') ? arg : arg.split(' ')))],
    { maxBuffer: 1e9 },
  );
}

/** What ffprobe finds: the streams by their kind, and when each frame shows, in ms. */
export function probe(path) {
  const wanted = ['-show_streams', '-show_format', '-show_entries', 'frame=media_type,pts_time'];
  const { streams, frames, format } = JSON.parse(
    execFileSync('ffprobe', ['-v', 'error', '-of', 'json', ...wanted, `file:${path}`]).toString(),
  );
  return {
    ...Object.fromEntries(streams.map((stream) => [stream.codec_type, stream])),
    starts: frames
      .filter(({ media_type }) => media_type === 'video')
      .map(({ pts_time }) => Math.round(pts_time * 1000)),
    durationMs: Math.round(format.duration * 1000),
  };
}

function split(data, width, height) {
  const length = width * height * 4;
  return Array.from({ length: data.length / length }, (_, index) => ({
    width,
    height,
    data: data.subarray(index * length, (index + 1) * length),
  }));
}

/** Every frame of a file, from ffmpeg or, for GIF and WebP, from sharp, with their delays and plays. */
export async function readBack(path) {
  if (/\.(gif|webp)$/.test(path)) {
    const image = sharp(readFileSync(path), { animated: true });
    const { width, height, pageHeight = height, delay, loop } = await image.metadata();
    return {
      frames: split(await image.ensureAlpha().raw().toBuffer(), width, pageHeight),
      delays: delay,
      plays: loop,
    };
  }
  const { video, starts, durationMs } = probe(path);
  const data = ffmpeg(
    '-i',
    path,
    '-fps_mode passthrough -sws_flags accurate_rnd+full_chroma_int -pix_fmt rgba -f rawvideo -',
  );
  const delays = starts.map((start, index) => (starts[index + 1] ?? durationMs) - start);
  return { frames: split(data, video.width, video.height), delays };
}

/** An animation from sharp, whose pixels are `color(frame, x, y)`. */
export function animation(format, delay, color, { width = 48, height = 32, ...options } = {}) {
  const data = new Uint8Array(delay.length * width * height * 4).fill(255);
  for (let at = 0; at < data.length / 4; at++)
    data.set(
      color(Math.floor(at / width / height), at % width, Math.floor(at / width) % height),
      at * 4,
    );
  const raw = { width, height: height * delay.length, channels: 4, pageHeight: height };
  return sharp(data, { raw })
    .toFormat(format, { delay, lossless: true, dither: 0, ...options })
    .toBuffer();
}

/** The mean difference of two frames as they look on white. */
export function apart(a, b) {
  const seen = ({ data }, at) => 255 + ((data[at] - 255) * data[at | 3]) / 255;
  let sum = 0;
  for (let at = 0; at < a.data.length; at++)
    if (at % 4 < 3) sum += Math.abs(seen(a, at) - seen(b, at));
  return a.data.length === b.data.length ? sum / (a.data.length * 0.75) : Infinity;
}
