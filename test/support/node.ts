import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer, text } from 'node:stream/consumers';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { onTestFinished } from 'vitest';
import { root } from '../../scripts/run-command.js';

export const CLI = join(root, 'dist/src/cli/main.js');

export function picturePath(path) {
  return join(root, 'test/pictures', path);
}

/** An empty folder for the length of the test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'limner-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export async function decodePixels(file) {
  const image = await loadImage(file);
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}

/** Runs a program to its end, free of the colour settings and npm settings of the test run. */
export async function run(command, args, { cwd, env, input } = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(?!config_(registry|cache|userconfig)$)|NO_COLOR|FORCE_COLOR|COLUMNS|NODE_ENV|PORT$)/.test(
        name,
      ),
  );
  const child = spawn(command, args, { cwd, env: { ...Object.fromEntries(inherited), ...env } });
  child.stdin.on('error', () => undefined).end(input);
  const [bytes, stderr, [code]] = await Promise.all([
    buffer(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { code, bytes, stdout: bytes.toString(), stderr };
}

/** Runs the built `limner` command. */
export function limner(args, options) {
  return run(process.execPath, [CLI, ...args], options);
}
