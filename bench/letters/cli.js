import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { CLI, measureNode, report } from '../harness.js';

export async function benchCli(photoPath, sizes) {
  const folder = mkdtempSync(join(tmpdir(), 'limner-bench-'));
  const photo = await loadImage(photoPath);
  const input = join(folder, 'photo.jpg');
  try {
    for (const [width, height] of [...sizes, [6000, 4000]]) {
      const canvas = createCanvas(width, height);
      canvas.getContext('2d').drawImage(photo, 0, 0, width, height);
      writeFileSync(input, await canvas.encode('jpeg', 90));
      const megapixels = Math.round((width * height) / 1e6);
      const hasTarget = megapixels === 24;
      for (const format of hasTarget ? ['png', 'jpg', 'webp', 'svg', 'html', 'txt'] : ['png']) {
        const { seconds, megabytes } = measureNode(
          CLI,
          'letters',
          input,
          '-o',
          join(folder, `art.${format}`),
        );
        report(
          `CLI, ${megapixels} megapixels to ${format}`,
          `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB`,
          hasTarget && '600 MB',
          megabytes < 600,
        );
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
