import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { animateSVG } from 'limner/draw';
import { expect, test } from 'vitest';
import { limner, scratchFolder } from '../support/node.js';
import { cases, svgOf } from './cases.js';

const logo = svgOf(cases.classes);

function folderWith(files) {
  const cwd = scratchFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  return cwd;
}

test('it writes what the function gives, from a file, an .svgz or a pipe', async () => {
  const cwd = folderWith({ 'a.svg': logo, 'b.svgz': gzipSync(logo) });
  const flags = [
    '--type',
    'one-by-one',
    '--loop',
    '3',
    '--convert-shapes',
    'false',
    '--easing',
    'steps(4)',
  ];
  const wanted = `${animateSVG(logo, { type: 'oneByOne', loop: 3, convertShapes: false, easing: 'steps(4)' })}\n`;
  expect((await limner(['draw', 'a.svg', 'b.svgz', '-o', 'out', ...flags], { cwd })).code).toBe(0);
  for (const name of ['a.svg', 'b.svg'])
    expect(readFileSync(join(cwd, 'out', name), 'utf8')).toBe(wanted);
  expect((await limner(['draw', '-', ...flags], { input: logo })).stdout).toBe(wanted);
  expect((await limner(['draw', 'a.svg', '--loop'], { cwd })).stdout).toMatch(' infinite ');
});

test('each bad file is named, the rest are written, and no input is overwritten', async () => {
  const cwd = folderWith({
    'a.svg': logo,
    'torn.svg': '<svg>\n<g></svg>',
    'half.svgz': gzipSync(logo).subarray(0, 30),
    'bomb.svgz': gzipSync(Buffer.alloc(21e6)),
  });
  const { code, stderr } = await limner(
    ['draw', 'torn.svg', 'half.svgz', 'bomb.svgz', 'a.svg', '-o', 'out/'],
    { cwd },
  );
  expect([code, readdirSync(join(cwd, 'out'))]).toEqual([1, ['a.svg']]);
  expect(stderr).toMatch(
    /line 2, column 4.*\(torn.svg\)\n.*cut short \(half.svgz\)\n.*limit of 20000000 bytes \(bomb.svgz\)/,
  );
  expect((await limner(['draw', 'a.svg', '-o', '.'], { cwd })).stderr).toMatch('never overwritten');
  expect(readFileSync(join(cwd, 'a.svg'), 'utf8')).toBe(logo);
});

test('how a file was saved makes no difference to the export', () => {
  expect(animateSVG(Buffer.from(`\ufeff<?xml version="1.0"?>\r\n${logo}\r\n`, 'utf16le'))).toBe(
    animateSVG(logo),
  );
});

test('an export has no script, and refuses what only a live drawing can do', () => {
  expect(animateSVG(svgOf('<script>a()</script><path onclick="a()" d="M0 0h9v9z"/>'))).not.toMatch(
    'a()',
  );
  expect(() => animateSVG(logo, { start: 'scroll' })).toThrow('got "start"');
});

test('it warns of what the import left out, and takes an order and a range', async () => {
  const file = svgOf(`${cases.subpaths}<image href="photo.png"/>`);
  const cwd = folderWith({ 'a.svg': file });
  const options = { order: 'reverse', range: '-20% 0, 100% 120%' };
  const flags = ['--order', options.order, '--range', options.range];
  expect(await limner(['draw', 'a.svg', ...flags], { cwd })).toMatchObject({
    code: 0,
    stdout: `${animateSVG(file, options)}\n`,
    stderr: 'Warning: The import left out the reference to "photo.png" (a.svg)\n',
  });
});
