import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeArtFile } from '../../dist/src/node/art/art-file.js';
import { layOnColor } from '../../dist/src/node/art/fit-frame.js';
import { withArt } from '../../dist/src/node/art/render.js';
import { encoderSettings } from '../../dist/src/node/film/write-film.js';
import { createFrame } from '../../dist/src/pipeline/frame.js';
import { root } from '../../scripts/run-command.js';
import { CLI, measureNode, report } from '../harness.js';
import { median } from '../timing.js';

const PHOTO = join(root, 'workbench/app/public/samples/coffee.jpg');
const ROUNDS = Number(process.env.ROUNDS ?? 3);
const folder = mkdtempSync(join(tmpdir(), 'limner-bench-'));
const at = (name) => join(folder, name);
const limner = (...args) => measureNode(CLI, ...args);

/** Runs ffmpeg, and gives the seconds that it took. */
function ffmpeg(...args) {
  const start = performance.now();
  execFileSync('ffmpeg', ['-v', 'error', '-y', ...args]);
  return (performance.now() - start) / 1000;
}

/** A pan over the photo at 30 frames a second, with a sensor's noise and with sound. */
function writeClip(name, width, height, seconds) {
  const pan = `scale=${width * 1.5}:-2,crop=${width}:${height}:(iw-ow)*(1+sin(t))/2:(ih-oh)*(1+cos(t))/2,noise=alls=4:allf=t`;
  const inputs = ['-loop', '1', '-framerate', '30', '-i', PHOTO, '-f', 'lavfi', '-i', 'sine'];
  ffmpeg(
    ...inputs,
    '-t',
    `${seconds}`,
    '-vf',
    pan,
    '-preset',
    'veryfast',
    '-crf',
    '20',
    '-pix_fmt',
    'yuv420p',
    at(name),
  );
  return at(name);
}

function benchMemory() {
  const clips = [2, 20].map((seconds) => writeClip(`${seconds}.mp4`, 640, 360, seconds));
  const cases = ['gif', 'webp', 'mp4', 'webm'].map((format) => [
    `film to ${format}`,
    clips,
    format,
  ]);
  const gifs = [0, 1].map((index) => at(`${index}.gif`));
  for (const [name, inputs, format] of [...cases, ['gif to mp4', gifs, 'mp4']]) {
    const [short, long] = inputs.map(
      (input, index) => limner('render', input, '-o', at(`${index}.${format}`)).megabytes,
    );
    const figure = `${short.toFixed(0)} MB, then ${long.toFixed(0)} MB, ${(long / short).toFixed(2)}×`;
    report(`Ten times the length, ${name}`, figure, '1.3×', long <= 1.3 * short);
  }
}

function benchSpeed() {
  const clip = writeClip('720p.mp4', 1280, 720, 6);
  const looks = process.env.LOOKS?.split(',') ?? ['vivid', 'newsprint', 'duotone'];
  const times = { own: [], ...Object.fromEntries(looks.map((look) => [look, []])) };
  const transcode = (input) =>
    ffmpeg('-i', input, ...encoderSettings('mp4'), '-c:a', 'copy', at('own.mp4'));
  for (let round = 0; round < ROUNDS; round++) {
    times.own.push(transcode(clip));
    for (const look of looks)
      times[look].push(limner('render', clip, '--look', look, '-o', at(`${look}.mp4`)).seconds);
  }
  report('720p to MP4, ffmpeg alone', `${median(times.own).toFixed(1)} s`);
  for (const look of looks) {
    const ratio = median(times[look]) / median(times.own);
    report(
      `720p to MP4, ${look}`,
      `${median(times[look]).toFixed(1)} s, ${ratio.toFixed(2)}×`,
      '2×',
      ratio <= 2,
    );
  }
}

async function benchGifSize() {
  const clip = writeClip('small.mp4', 480, 270, 2);
  const cases = {
    'a drawing': [join(root, 'gallery/lighthouse.svg'), { draw: {}, steps: [] }],
    clouds: [null, { steps: [{ effect: 'clouds' }], motion: {} }],
    'a film as vivid': [clip, { motion: { fps: 25 } }],
    'a film as handheld': [clip, { look: 'handheld', motion: { fps: 25 } }],
    ...Object.fromEntries(
      ['shimmer', 'rain', 'typing', 'focus', 'boil', 'silent-film'].map((look) => [
        look,
        [PHOTO, { look }],
      ]),
    ),
  };
  for (const [name, [input, given]] of Object.entries(cases)) {
    const options = { ...given, format: 'gif', width: 480, background: '#fff' };
    rmSync(at('ours.gif'), { force: true });
    writeFileSync(at('frames'), '');
    const raw = await withArt(input, options, async (source, art, output) => {
      await writeArtFile(source, art, output, at('ours.gif'));
      const frames = await source.plan(art, output, true);
      const { size, timeline } = frames;
      const frame = createFrame(size);
      for (const index of timeline.starts.keys()) {
        source.runner.paint(await frames.frame(index), frame);
        layOnColor(frame, -1);
        appendFileSync(at('frames'), frame.data);
      }
      await frames.close();
      const rate = (timeline.starts.length * 1000) / timeline.durationMs;
      return `-f rawvideo -pix_fmt rgba -s ${size.width}x${size.height} -framerate ${rate}`.split(
        ' ',
      );
    });
    ffmpeg(
      ...raw,
      '-i',
      at('frames'),
      '-vf',
      'split[a][b];[a]palettegen[p];[b][p]paletteuse',
      at('theirs.gif'),
    );
    const [ours, theirs] = ['ours', 'theirs'].map(
      (whose) => statSync(at(`${whose}.gif`)).size / 1000,
    );
    report(
      `GIF of ${name}`,
      `${ours.toFixed(0)} kB to ffmpeg's ${theirs.toFixed(0)}, ${(ours / theirs).toFixed(2)}×`,
      '1.3×',
      ours <= 1.3 * theirs,
    );
  }
}

const parts = { memory: benchMemory, speed: benchSpeed, size: benchGifSize };
try {
  // PARTS=speed,size runs just those.
  for (const name of process.env.PARTS?.split(',') ?? Object.keys(parts)) await parts[name]();
} finally {
  rmSync(folder, { recursive: true });
}
