import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { looks } from '../../dist/src/art/index.js';
import sharp from 'sharp';
import { CLI, measureNode, report } from '../harness.js';
import { median } from '../timing.js';
import { isDrawn } from './is-drawn.js';

const BASELINE = fileURLToPath(new URL('sharp-alone.js', import.meta.url));
const ROUNDS = Number(process.env.ROUNDS ?? 7);

/** The photo at 24 megapixels, with a sensor's noise, which is most of a real file's size. */
async function writeLargePhoto(photo, path) {
  const size = { width: 6000, height: 4000 };
  const noise = { type: 'gaussian', mean: 128, sigma: 6 };
  await sharp(photo)
    .resize(size)
    .composite([{ input: { create: { ...size, channels: 3, noise } }, blend: 'overlay' }])
    .jpeg({ quality: 92 })
    .toFile(path);
}

export async function benchCli(photo) {
  const folder = mkdtempSync(join(tmpdir(), 'limner-bench-'));
  const [input, output] = ['photo.jpg', 'art.webp'].map((name) => join(folder, name));
  try {
    await writeLargePhoto(photo, input);
    const cases = { 'sharp alone': [BASELINE, input, output] };
    for (const look of process.env.LOOKS?.split(',') ??
      Object.keys(looks).filter((name) => !looks[name].motion && !isDrawn(looks[name])))
      cases[look] = [CLI, 'render', input, '-o', output, '--look', look];
    const runs = Object.fromEntries(Object.keys(cases).map((name) => [name, []]));
    for (let round = 0; round < ROUNDS; round++)
      for (const [name, command] of Object.entries(cases)) runs[name].push(measureNode(...command));

    const time = (name) => median(runs[name].map(({ seconds }) => seconds));
    for (const name of Object.keys(cases)) {
      const ratio = time(name) / time('sharp alone');
      const peak = Math.max(...runs[name].map(({ megabytes }) => megabytes));
      report(
        `24 megapixels to WebP, ${name}`,
        `${time(name).toFixed(2)} s, ${ratio.toFixed(2)}×, ${peak.toFixed(0)} MB`,
        name in looks && '2× and 250 MB',
        ratio <= 2 && peak <= 250,
      );
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
