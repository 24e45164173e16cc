import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../scripts/run-command.js';
import { report, withOwnPeak } from '../harness.js';
import { median } from '../timing.js';

const scratch = mkdtempSync(join(tmpdir(), 'limner-bench-'));
const photo = readFileSync(join(root, 'gallery/coffee.jpg'));
const out = join(scratch, 'out');

/** Each recipe has a source of its own, so nothing can be shared between them. */
function folderOf(count) {
  const folder = join(scratch, `${count}`);
  mkdirSync(folder);
  for (let seed = 0; seed < count; seed++) {
    writeFileSync(join(folder, `${seed}.jpg`), Buffer.concat([photo, Buffer.from(`${seed}`)]));
    const look =
      seed % 2 ? { effect: 'rolls' } : { effect: 'letters', options: { preset: 'mosaic' } };
    const outputs = [{ format: 'webp', widths: [300, 600] }];
    const recipe = { version: 1, source: `${seed}.jpg`, seed, outputs, ...look };
    writeFileSync(join(folder, `${seed}.limner.json`), JSON.stringify(recipe));
  }
  return folder;
}

// Each process notes its peak resident size, in kB, as it goes.
const peaks = join(scratch, 'peaks');
const probe = join(scratch, 'probe.cjs');
writeFileSync(
  probe,
  `process.on('SIGTERM', () => process.exit());
  process.on('exit', () => require('fs').appendFileSync(${JSON.stringify(peaks)}, (process.send ? 'child ' : 'parent ') + process.resourceUsage().maxRSS + '\\n'));`,
);

/** `cores` confines the whole command with taskset, as one process also has helper threads. */
function build(folder, { cores, fresh = true } = {}) {
  if (fresh) rmSync(out, { recursive: true, force: true });
  writeFileSync(peaks, '');
  const command = [
    process.execPath,
    join(root, 'dist/src/cli/main.js'),
    'build',
    folder,
    '-o',
    out,
  ];
  const [program, ...args] = withOwnPeak(cores ? ['taskset', '-c', cores, ...command] : command);
  const start = performance.now();
  const { status, stderr, error } = spawnSync(program, args, {
    env: { ...process.env, NODE_OPTIONS: `--require ${JSON.stringify(probe)}` },
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw error ?? new Error(`${stderr}`);
  const peak = (kind) =>
    Math.round(
      Math.max(
        0,
        ...[...readFileSync(peaks, 'utf8').matchAll(`${kind} (\\d+)`)].map(([, kB]) => kB / 1e3),
      ),
    );
  return { seconds, parent: peak('parent'), child: peak('child') };
}

try {
  const folders = Object.fromEntries([100, 300, 1000].map((count) => [count, folderOf(count)]));
  for (const [count, folder] of Object.entries(folders)) {
    const { seconds, parent, child } = build(folder);
    report(
      `${count} recipes`,
      `${seconds.toFixed(1)} s, ${((seconds * 1000) / count).toFixed(0)} ms each; ${parent} MB, and ${child} MB a renderer`,
    );
  }
  const idle = median([1, 2, 3].map(() => build(folders[1000], { fresh: false }).seconds));
  report('1000 recipes, nothing to do', `${idle.toFixed(2)} s`, '2 s', idle < 2);

  if (process.platform === 'linux') {
    const rounds = [1, 2, 3].map(() =>
      ['0', '0,1'].map((cores) => build(folders[300], { cores }).seconds),
    );
    const [one, two] = [0, 1].map((index) => median(rounds.map((round) => round[index])));
    report(
      '300 recipes, two cores against one',
      `${(one / two).toFixed(2)}×`,
      '1.6×',
      one / two >= 1.6,
    );
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
