import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { root } from '../../scripts/run-command.js';
import { report, withOwnPeak } from '../harness.js';

const PRINT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';

function measure(input, output) {
  const command = [
    process.execPath,
    '--import',
    PRINT_PEAK,
    join(root, 'dist/src/cli/main.js'),
    'letters',
    input,
    '-o',
    output,
  ];
  const [file, ...args] = withOwnPeak(command);
  const start = performance.now();
  const kibibytes = Number(execFileSync(file, args, { stdio: 'pipe' }));
  return { seconds: (performance.now() - start) / 1000, megabytes: (kibibytes * 1024) / 1e6 };
}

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
        const { seconds, megabytes } = measure(input, join(folder, `art.${format}`));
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
