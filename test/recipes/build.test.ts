import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test } from 'vitest';
import {
  buildRecipes,
  checkPicture,
  renderClouds,
  renderLetters,
  renderRoll,
} from '../../src/node/index.js';
import { CLI, decodePixels, limner, picturePath } from '../support/node.js';
import { PHOTO, scene } from './scene.js';

const OTHER_PHOTO = picturePath('forms/palette.png');
const statuses = ({ results }) =>
  Object.fromEntries(results.map(({ name, status }) => [name, status]));

function start(...args) {
  const child = spawn(process.execPath, [CLI, 'build', ...args]);
  onTestFinished(() => void child.kill());
  return child;
}

test("a recipe gives the file that its effect's own function gives", async () => {
  const { art, out, put, read } = scene();
  const sky = { count: 1, width: 90, height: 60 };
  put('letters', { seed: 3, options: { preset: 'neon' } });
  put('rolls', { effect: 'rolls', seed: 3 });
  put('clouds', { effect: 'clouds', source: undefined, seed: 3, options: sky });
  await buildRecipes(art, out);
  expect(read('letters.png').equals(await renderLetters(PHOTO, { seed: 3, preset: 'neon' }))).toBe(
    true,
  );
  expect(read('rolls.png').equals(await renderRoll(PHOTO, { seed: 3 }))).toBe(true);
  expect(read('clouds.png').equals(await renderClouds({ ...sky, seed: 3 }))).toBe(true);
});

test('the manifest has true sizes, and a srcset that any name survives', async () => {
  const { art, out, put, read } = scene();
  const outputs = [{ format: 'webp', widths: [5000, 120, 4000] }, { format: 'jpg' }];
  put('new/a, b#', { effect: 'rolls', source: '../photo.png', outputs });
  const { code, stderr } = await limner(['build', art, '-o', out, '--base', '/art']);
  expect([code, stderr]).toEqual([0, `1 rendered in ${out}\n`]);

  const entry = JSON.parse(read('limner-manifest.json')).recipes['new/a, b#'];
  const stem = '/art/new/a%2C%20b%23';
  // A photo is never enlarged.
  expect(entry).toMatchObject({
    src: `${stem}@300w.webp`,
    srcset: `${stem}@120w.webp 120w, ${stem}@300w.webp 300w`,
    width: 300,
    height: 200,
    sources: [{ type: 'image/webp' }, { type: 'image/jpeg', srcset: `${stem}.jpg 300w` }],
  });
  expect(entry.files).toHaveLength(3);
  for (const { path, width, height, bytes } of entry.files) {
    expect(read(path).length).toBe(bytes);
    expect(await decodePixels(read(path))).toMatchObject({ width, height });
  }
});

test('a small size of a fine grid is even, not aliased', async () => {
  const { art, out, put, read } = scene();
  writeFileSync(
    join(art, 'flat.png'),
    await renderClouds({ count: 0, sky: { background: ['#fff'] } }),
  );
  const options = { characterPool: '#', saturation: 0, tileSize: 7 };
  put('a', { source: 'flat.png', options, outputs: { widths: [37] } });
  await buildRecipes(art, out);
  const { data, width } = await decodePixels(read('a@37w.png'));
  const row = Array.from({ length: width - 6 }, (_, x) => data[(width * 10 + x + 3) * 4]);
  expect(Math.min(...row)).toBeGreaterThan(20);
  expect(Math.max(...row) - Math.min(...row)).toBeLessThan(8);
});

test('it renders only what has changed, and removes what no recipe makes', async () => {
  const { art, out, put, outputs } = scene();
  copyFileSync(PHOTO, join(art, 'second.png'));
  const build = async () => statuses(await buildRecipes(art, out));
  put('a', { options: { tileSize: 8, scale: 1 } });
  const b = put('b', { source: 'second.png' });
  expect(await build()).toEqual({ a: 'rendered', b: 'rendered' });
  writeFileSync(join(out, 'mine.txt'), '');

  const written = statSync(join(out, 'limner-manifest.json')).mtimeMs;
  put('a', { options: { scale: 1, tileSize: 8 } });
  writeFileSync(b, `// a comment\n${readFileSync(b)}`);
  utimesSync(join(art, 'photo.png'), 5, 5);
  expect(await build()).toEqual({ a: 'unchanged', b: 'unchanged' });
  expect(statSync(join(out, 'limner-manifest.json')).mtimeMs).toBe(written);

  copyFileSync(OTHER_PHOTO, join(art, 'second.png'));
  expect(await build()).toEqual({ a: 'unchanged', b: 'rendered' });
  writeFileSync(join(out, 'a.png'), 'spoilt');
  expect(await build()).toEqual({ a: 'rendered', b: 'unchanged' });

  put('a', { outputs: { format: 'webp' } });
  rmSync(b);
  expect(await build()).toEqual({ a: 'rendered' });
  expect(outputs()).toEqual(['a.webp', 'limner-manifest.json', 'mine.txt']);
});

test('a bad recipe stops no other, and keeps its last good files', async () => {
  const { art, out, put, outputs } = scene();
  put('typo');
  await buildRecipes(art, out);
  put('typo', { options: { tilesize: 3 } });
  put('damaged', { source: picturePath('forms/cut-short.jpg') });
  put('missing\x1b[2J', { source: 'none.png' });
  const newer = put('newer', { version: 3 });
  put('works');

  const { code, stdout } = await limner(['build', art, '-o', out, '--json']);
  const { results, manifest } = JSON.parse(stdout);
  expect(code).toBe(1);
  expect(results.map(({ status, error }) => error?.code ?? status)).toEqual([
    'DAMAGED_IMAGE',
    'LOAD_FAILED',
    'NEWER_VERSION',
    'INVALID_RECIPE',
    'rendered',
  ]);
  expect(Object.keys(manifest.recipes)).toEqual(['typo', 'works']);
  expect(outputs()).toEqual(['limner-manifest.json', 'typo.png', 'works.png']);
  expect(JSON.parse(readFileSync(newer)).version).toBe(3);

  const { stderr } = await limner(['build', art, '-o', out]);
  expect(stderr).toMatch('missing␛[2J.limner.json: cannot read source none.png');
  expect(stderr).toMatch('1 unchanged, 4 failed');
});

test("it never replaces or removes a recipe's source, or anything outside the output", async () => {
  const { root, art, put } = scene();
  put('photo');
  put('other');
  const { results } = await buildRecipes(art, art);
  expect(results[1].error.message).toMatch('never overwritten');
  put('uses-other', { source: 'other.png' });
  put('other', { options: { scale: 2 } });
  expect((await buildRecipes(art, art)).results[0].error.message).toMatch("is a recipe's input");

  const state = join(art, '.limner');
  writeFileSync(join(root, 'precious'), '');
  for (const name of readdirSync(state).filter((file) => file.endsWith('.json'))) {
    const entry = JSON.parse(readFileSync(join(state, name)));
    entry.files.push({ path: '../precious' }, { path: 'photo.png' });
    writeFileSync(join(state, name), JSON.stringify(entry));
  }
  rmSync(join(art, 'uses-other.limner.json'));
  await buildRecipes(art, art);
  expect(readFileSync(join(art, 'photo.png')).equals(readFileSync(PHOTO))).toBe(true);
  expect(existsSync(join(root, 'precious'))).toBe(true);
});

test("it never overwrites a file of the user's, but knows its own in a fresh clone", async () => {
  const { art, out, put, read } = scene();
  put('a');
  await buildRecipes(art, out);
  rmSync(join(out, '.limner'), { recursive: true });
  writeFileSync(join(out, 'logo.png'), 'mine');
  put('a', { options: { scale: 2 } });
  put('logo');
  expect(statuses(await buildRecipes(art, out))).toEqual({ a: 'rendered', logo: 'failed' });
  rmSync(join(art, 'logo.limner.json'));
  await buildRecipes(art, out);
  expect(`${read('logo.png')}`).toBe('mine');
});

test('a folder with no recipes is an error, and empties nothing', async () => {
  const { root, art, out, put, outputs } = scene();
  put('a');
  await buildRecipes(art, out);
  expect((await limner(['build', out, '-o', out])).stderr).toMatch('there is no .limner.json file');
  expect((await limner(['build', join(root, 'typo'), '-o', out])).stderr).toMatch('no such file');
  expect(outputs()).toContain('a.png');
});

test('killed again and again, it leaves only whole files, and the next run finishes', async () => {
  const { root, art, out, put, outputs, read } = scene();
  const COUNT = 40;
  for (let seed = 0; seed < COUNT; seed++)
    put(`r${seed}`, { seed, options: { preset: 'gilded' }, outputs: { widths: [90, 200, 400] } });
  const pictures = () => (existsSync(out) ? outputs().filter((name) => name.endsWith('.png')) : []);

  for (const reached of [1, 14, 27, 41]) {
    const child = start(art, '-o', out);
    await expect
      .poll(() => pictures().length, { interval: 1, timeout: 50_000 })
      .toBeGreaterThan(reached);
    child.kill('SIGKILL');
    await once(child, 'close');
    for (const name of pictures()) await checkPicture(read(name), name);
    if (reached === 41) writeFileSync(join(out, `.limner/.limner-${child.pid}-00.tmp`), 'half');
  }

  const done = Object.values(statuses(await buildRecipes(art, out)));
  expect(new Set(done)).toEqual(new Set(['unchanged', 'rendered']));
  const clean = join(root, 'clean');
  await buildRecipes(art, clean);
  expect(readdirSync(out, { recursive: true }).sort()).toEqual(
    readdirSync(clean, { recursive: true }).sort(),
  );
  expect(outputs().filter((name) => !read(name).equals(readFileSync(join(clean, name))))).toEqual(
    [],
  );
});

test('aborting rejects, and keeps what was finished', async () => {
  const { art, out, put } = scene();
  for (let seed = 0; seed < 12; seed++) put(`r${seed}`, { seed });
  const controller = new AbortController();
  const options = { signal: controller.signal, onProgress: () => controller.abort('enough') };
  await expect(buildRecipes(art, out, options)).rejects.toBe('enough');
  const done = Object.values(statuses(await buildRecipes(art, out)));
  expect(new Set(done)).toEqual(new Set(['unchanged', 'rendered']));
});

test('--watch follows recipes, new folders and sources outside the folder', async () => {
  const { root, art, put } = scene();
  copyFileSync(PHOTO, join(root, 'outside.png'));
  put('a', { source: '../outside.png' });
  const lines = createInterface(start(art, '-o', join(root, 'out'), '--watch', '--json').stdout);
  const reports = [];
  lines.on('line', (line) => reports.push(statuses({ results: [], ...JSON.parse(line) })));
  const expectReport = (wanted) => expect.poll(() => reports.at(-1)).toEqual(wanted);

  await expectReport({ a: 'rendered' });
  put('deep/er/b', '{');
  await expectReport({ a: 'unchanged', 'deep/er/b': 'failed' });
  put('deep/er/b', { source: '../../photo.png' });
  await expectReport({ a: 'unchanged', 'deep/er/b': 'rendered' });
  copyFileSync(OTHER_PHOTO, join(root, 'outside.png'));
  await expectReport({ a: 'rendered', 'deep/er/b': 'unchanged' });

  // As a checkout of another branch would.
  rmSync(art, { recursive: true });
  await expectReport({});
  put('c', { source: '../late/deep/photo.png' });
  await expectReport({ c: 'failed' });
  mkdirSync(join(root, 'late/deep'), { recursive: true });
  copyFileSync(PHOTO, join(root, 'late/deep/photo.png'));
  await expectReport({ c: 'rendered' });
});
