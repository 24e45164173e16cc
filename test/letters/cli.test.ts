import {
  copyFileSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { renderLetters, writeLetters } from 'limner/node';
import { kebabCase, lettersSchema } from 'limner/schema';
import { describe, expect, test } from 'vitest';
import { root } from '../../scripts/run-command.js';
import { CLI, decodePixels, limner, picturePath, run, scratchFolder } from '../support/node.js';
import { brightness, difference } from '../support/pixels.js';

const photo = picturePath('forms/reference.png');
const letters = (args, options) => limner(['letters', ...args], options);
const linesOf = (text) =>
  text
    .replace(/\x1b\[[\d;]+m/g, '')
    .split('\n')
    .slice(0, -1);

describe('files', () => {
  test.each([
    ['art.png', /^\x89PNG/],
    ['art.JPEG', /^\xff\xd8/],
    ['art.webp', /^RIFF.{4}WEBP/s],
    ['art.svg', /^<svg .*<text /],
    ['art.html', /^<!doctype html>\n<meta charset="utf-8">.*<pre /s],
    ['art.txt', /^([ -~]{50}\n){16}$/],
  ])('the extension of %s picks its format', async (name, signature) => {
    const cwd = scratchFolder();
    expect(await letters([photo, '-o', `new/${name}`], { cwd })).toMatchObject({
      code: 0,
      stdout: '',
    });
    expect(readFileSync(join(cwd, 'new', name), 'latin1')).toMatch(signature);
    expect(readdirSync(join(cwd, 'new'))).toEqual([name]);
  });

  test('the same seed gives the same bytes: from a pipe, without fonts, and from a program', async () => {
    const flags = [
      '-f',
      'png',
      '--character-distribution',
      'random',
      '--hue-min',
      '-30',
      '--tile-size',
      '8',
      '--seed',
    ];
    const { bytes } = await letters([photo, ...flags, '3']);
    expect(brightness(await decodePixels(bytes))).toBeGreaterThan(20);
    const piped = await letters(['-', ...flags, '3'], {
      input: readFileSync(photo),
      env: { DISABLE_SYSTEM_FONTS_LOAD: '1' },
    });
    expect(piped.bytes.equals(bytes)).toBe(true);
    expect(
      bytes.equals(
        await renderLetters(photo, {
          characterDistribution: 'RANDOM',
          hueMin: -30,
          tileSize: 8,
          seed: 3,
        }),
      ),
    ).toBe(true);
    expect((await letters([photo, ...flags, '4'])).bytes.equals(bytes)).toBe(false);
  });

  test('in a batch, one bad file is reported and the rest are written', async () => {
    const cwd = scratchFolder();
    const { code, stderr } = await letters([picturePath('forms'), 'missing.jpg', '-o', 'art'], {
      cwd,
    });
    expect(code).toBe(1);
    expect(stderr).toMatch(/cut-short.jpg is damaged/);
    expect(stderr).toMatch(/cannot read missing.jpg: no such file/);
    expect(stderr).toMatch('Wrote 14 of 16');
    const wanted = await decodePixels(join(cwd, 'art/reference.png'));
    const written = readdirSync(join(cwd, 'art'));
    expect(written).toHaveLength(14);
    for (const name of written) {
      const art = await decodePixels(readFileSync(join(cwd, 'art', name)));
      if (name.startsWith('black')) expect(brightness(art, 130, 80, 40, 40)).toBeGreaterThan(40);
      else expect(difference(art.data, wanted.data), name).toBeLessThan(1);
    }
  });

  test('inputs that share a name do not share an output', async () => {
    const folder = scratchFolder();
    const inputs = ['a.png', 'A.jpg', 'a-2.png', 'a.gif'].map((name) => join(folder, name));
    for (const input of inputs) copyFileSync(photo, input);
    const counts = [];
    const results = await writeLetters(inputs, join(folder, 'out'), {
      format: 'txt',
      onProgress: (_, done, total) => counts.push(`${done}/${total}`),
    });
    expect(results).toEqual(
      ['a', 'A-3', 'a-2', 'a-4'].map((stem, index) => ({
        input: inputs[index],
        output: join(folder, 'out', `${stem}.txt`),
      })),
    );
    expect(counts).toEqual(['1/4', '2/4', '3/4', '4/4']);
  });

  test('an input is never overwritten, under any of its names', async () => {
    const cwd = scratchFolder();
    copyFileSync(photo, join(cwd, 'a.png'));
    symlinkSync('a.png', join(cwd, 'soft.png'));
    linkSync(join(cwd, 'a.png'), join(cwd, 'hard.png'));
    const attempts = [
      ...['./a.png', '.', 'soft.png', 'hard.png', 'new/../a.png'].map(
        (output) => () => letters(['a.png', '-o', output], { cwd }),
      ),
      () =>
        run('sh', ['-c', '"$0" "$1" letters - -o a.png < a.png', process.execPath, CLI], { cwd }),
      () =>
        run('sh', ['-c', '"$0" "$1" letters - -o ./ < letters.png', process.execPath, CLI], {
          cwd,
        }),
    ];
    linkSync(join(cwd, 'a.png'), join(cwd, 'letters.png'));
    for (const attempt of attempts)
      expect(await attempt()).toMatchObject({
        code: 1,
        stderr: expect.stringContaining('never overwritten'),
      });
    expect(readFileSync(join(cwd, 'a.png')).equals(readFileSync(photo))).toBe(true);
  });

  test('a failure leaves the old output, and no draft', async () => {
    const cwd = scratchFolder();
    writeFileSync(join(cwd, 'art.png'), 'old');
    mkdirSync(join(cwd, 'reference.png'));
    expect(
      (await letters([picturePath('forms/cut-short.jpg'), '-o', 'art.png'], { cwd })).code,
    ).toBe(1);
    expect((await letters([photo, '-o', '.'], { cwd })).stderr).toMatch(
      'cannot write reference.png',
    );
    expect(readFileSync(join(cwd, 'art.png'), 'utf8')).toBe('old');
    expect(readdirSync(cwd)).toEqual(['art.png', 'reference.png']);
  });

  test('--font-file draws with that font, and SVG embeds it', async () => {
    const fontFile = join(root, 'fonts/DejaVuSansMono-Bold.ttf');
    const { bytes } = await letters([photo, '-f', 'png', '--font-file', fontFile]);
    expect(bytes.equals(await renderLetters(photo, { fontWeight: 700 }))).toBe(true);
    expect(bytes.equals(await renderLetters(photo))).toBe(false);
    const { stdout } = await letters([photo, '-f', 'svg', '--font-file', fontFile]);
    expect(stdout.includes(readFileSync(fontFile, 'base64'))).toBe(true);
  });

  test('a flag overrides its preset', async () => {
    const { stdout } = await letters([
      photo,
      '-p',
      'neon',
      '--background-color',
      'red',
      '-f',
      'svg',
    ]);
    expect(stdout).toMatch(/<rect [^>]*fill="#ff0000".*>0<\/text>/);
  });
});

describe('the terminal', () => {
  test('it draws at the width and colour depth that it finds', async () => {
    const { stdout } = await letters([photo], { env: { COLUMNS: '60', FORCE_COLOR: '2' } });
    expect(stdout).toMatch('\x1b[38;5;');
    expect(linesOf(stdout).map((line) => line.length)).toEqual(Array(20).fill(60));
    expect((await letters([photo], { env: { FORCE_COLOR: '3' } })).stdout).toMatch('\x1b[38;2;');
  });

  test.each([{ NO_COLOR: '1', FORCE_COLOR: '3' }, {}])(
    'with %o there is no colour, and ink shows the picture',
    async (env) => {
      const { stdout } = await letters([picturePath('forms/black-on-transparent.png')], { env });
      expect(stdout).toMatch(/^ {80}\n[ -~\n]*^ +[!-~]{30,} +$/m);
    },
  );

  test('without colour a preset shows the picture too, and a chosen pool is kept', async () => {
    expect((await letters([photo, '-p', 'mosaic'])).stdout).toMatch(/[ .,:;-]{3}/);
    expect((await letters([photo, '--character-pool', 'ab'])).stdout).toMatch(/^(ab){40}\n/);
    expect((await letters([pathToFileURL(photo).href])).code).toBe(0);
  });

  test('controls in a pool, a name or a flag are shown, not obeyed', async () => {
    for (const args of [
      [photo, '--character-pool', '\x1b[2J\x07'],
      ['\x1b[2J.png'],
      [photo, '--\x1b[2J'],
      [photo, '--scale', '\x1b[2J'],
    ]) {
      const { stdout, stderr } = await letters(args);
      expect(stdout + stderr).toMatch('␛[2J');
      expect(stdout + stderr).not.toMatch(/[\x07\x1b]/);
    }
  });

  test('--help has examples, and a flag for every option', async () => {
    const { stdout } = await letters(['--help']);
    expect(stdout).toMatch('Examples:');
    for (const name of Object.keys(lettersSchema)) expect(stdout).toMatch(`--${kebabCase(name)} <`);
  });
});

test.each([
  [['--tile-size', 'six'], '--tile-size must be a number from 1 to 10000, got "six"'],
  [['--saturation', ''], '--saturation must be a number from 0 to 100, got ""'],
  [['--character-pool', ''], '--character-pool must be a non-empty string'],
  [['--background-color', 'blurple'], 'must be a CSS colour, got "blurple"'],
  [['--font-family', 'No Such Face'], 'must be a font that is installed'],
  [['--font-file', photo], 'must be a TTF, OTF, WOFF or WOFF2 font'],
  [['--tile-size', '500'], 'larger than the 300×200 px picture'],
  [['--scale', '50'], 'the limit is 120 megapixels'],
  [['-o', 'art.gif'], 'a file that ends in .png, .jpg'],
  [[photo], 'a folder for 2 inputs'],
])('%j is one clear line, and writes nothing', async (args, message) => {
  const cwd = scratchFolder();
  const { code, stderr } = await letters([photo, '-o', 'art.png', ...args], { cwd });
  expect([code, linesOf(stderr)]).toEqual([1, [expect.stringContaining(message)]]);
  expect(readdirSync(cwd)).toEqual([]);
});
