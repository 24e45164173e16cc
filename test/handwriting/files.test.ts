import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import Ajv from 'ajv';
import { buildRecipes, parseRecipe, renderHandwriting, renderRecipe } from 'limner/node';
import sharp from 'sharp';
import { describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';
import { root } from '../../scripts/run-command.js';
import { limner, scratchFolder } from '../support/node.js';

const require = createRequire(import.meta.url);
const fontOf = (family, subset, format = 'woff2') =>
  join(root, `node_modules/@fontsource/${family}/files/${family}-${subset}-400-normal.${format}`);
const script = fontOf('dancing-script', 'latin');
const mono = join(root, 'fonts/DejaVuSansMono.ttf');

async function darkness(file, page = 0) {
  const pixels = await sharp(file, { page })
    .flatten({ background: '#fff' })
    .greyscale()
    .raw()
    .toBuffer();
  return pixels.reduce((sum, value) => sum + 255 - value, 0);
}

test('an SVG has no ink at 0, about half at 0.5, nearly all at 0.999, and ends as its still', async () => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  for (const [text, font] of [
    ['Thank you', script],
    ['Beautifully', fontOf('lora', 'latin')],
    ['مرحبا بالعالم', fontOf('noto-naskh-arabic', 'arabic')],
  ]) {
    const file = await renderHandwriting(text, { font, durationMs: 1000, loop: true });
    await page.setContent(`<style>*{animation-play-state:paused!important}</style>${file}`);
    const inkAt = async (ms) => {
      await page.evaluate(
        (time) => document.getAnimations().forEach((each) => (each.currentTime = time)),
        ms,
      );
      return darkness(await page.locator('svg').screenshot());
    };
    const whole = await inkAt(1500);
    expect(await inkAt(0)).toBe(0);
    expect(Math.abs((await inkAt(500)) / whole - 0.5), text).toBeLessThan(0.12);
    expect((await inkAt(985)) / whole, text).toBeGreaterThan(0.96);
    expect((await inkAt(999)) / whole, text).toBeGreaterThan(0.97);
    expect(whole / (await darkness(file))).toBeCloseTo(1, 1);
  }
});

test.each([400, 800])(
  'an SVG has the ink of the picture, in a variable font of weight %i',
  async (fontWeight) => {
    const font = join(
      root,
      'node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2',
    );
    const [svg, png] = await Promise.all(
      ['svg', 'png'].map(async (format) => {
        const file = await renderHandwriting("Extra ' _", { font, fontWeight, format });
        return sharp(file).flatten({ background: '#fff' }).greyscale().raw().toBuffer();
      }),
    );
    const misplaced = svg.filter((value, at) => Math.abs(value - png[at]) > 128);
    expect(misplaced.length / png.filter((value) => value < 128).length).toBeLessThan(0.02);
  },
);

test('text stays text in an SVG, which says it to a screen reader', async () => {
  const file = `${await renderHandwriting('<b> & "you"', { font: mono })}`;
  expect(file).toContain('aria-label="&lt;b&gt; &amp; &quot;you&quot;"');
  expect(file).not.toMatch(/<b>|<script|<image|<text/);
});

test('WOFF and WOFF2 give the same picture, from a path or from bytes', async () => {
  const fonts = [script, readFileSync(fontOf('dancing-script', 'latin', 'woff'))];
  const [first, second] = await Promise.all(
    fonts.map((font) => renderHandwriting('Café', { font, format: 'png' })),
  );
  expect(await darkness(first)).toBeGreaterThan(0);
  expect(first).toEqual(second);
});

test('empty text gives a blank file, and too much text is refused', async () => {
  expect(await darkness(await renderHandwriting('', { font: mono }))).toBe(0);
  await expect(renderHandwriting('a'.repeat(1001), { font: mono })).rejects.toMatchObject({
    code: 'TOO_LARGE',
  });
});

describe('limner write', () => {
  test('writes a GIF that begins blank and gains ink', async () => {
    const path = join(scratchFolder(), 'thanks.gif');
    const { code } = await limner([
      'write',
      'Thanks',
      '--font',
      script,
      '-o',
      path,
      '--fps',
      '8',
      '--hold-ms',
      '0',
    ]);
    const { pages } = await sharp(path).metadata();
    const inks = await Promise.all([0, pages >> 1, pages - 1].map((page) => darkness(path, page)));
    expect([code, inks[0]]).toEqual([0, 0]);
    expect(inks[1] / inks[2]).toBeCloseTo(0.5, 0);
  });

  test('writes a film', async () => {
    const path = join(scratchFolder(), 'thanks.mp4');
    await limner(['write', 'Hi', '--font', mono, '-o', path, '--fps', '5', '--width', '160']);
    expect(readFileSync(path).latin1Slice(4, 8)).toBe('ftyp');
  });

  test('reads text as Windows saves it', async () => {
    const [piped, typed] = await Promise.all([
      limner(['write', '-', '--font', mono], { input: Buffer.from('\ufeffHé\r\n', 'utf16le') }),
      limner(['write', 'Hé', '--font', mono]),
    ]);
    expect(piped.stdout).toMatch(/^<svg/);
    expect(piped.stdout).toBe(typed.stdout);
  });

  test('names a glyph that the font lacks and writes nothing, until a second font has it', async () => {
    const path = join(scratchFolder(), 'hello.svg');
    const command = ['write', 'Hi Ж', '--font', script, '-o', path];
    const { code, stderr } = await limner(command);
    expect([code, existsSync(path)]).toEqual([1, false]);
    expect(stderr).toContain('has no glyph for "Ж" (U+0416)');
    expect((await limner([...command, '--font', fontOf('lora', 'cyrillic')])).code).toBe(0);
  });
});

test.each([
  ['another kind of file', Buffer.from('not a font at all')],
  ['a font that is cut short', readFileSync(script).subarray(0, 3000)],
  ['an empty file', Buffer.alloc(0)],
])('%s is refused as no font', async (_, font) => {
  await expect(renderHandwriting('a', { font })).rejects.toThrow(
    'is not a TTF, OTF, WOFF or WOFF2 font',
  );
});

describe('a recipe', () => {
  const recipeOf = (changes) => ({
    version: 2,
    source: 'font.woff2',
    write: { text: 'Hi', color: 'teal' },
    ...changes,
  });
  function save(changes, folder = scratchFolder()) {
    copyFileSync(script, join(folder, 'font.woff2'));
    writeFileSync(join(folder, 'hi.limner.json'), JSON.stringify(recipeOf(changes)));
    return join(folder, 'hi.limner.json');
  }

  test('gives the SVG of the command, and its frames to any steps', async () => {
    const [{ data }] = await renderRecipe(save({ outputs: { format: 'svg' } }));
    expect(`${Buffer.from(data)}`).toBe(
      `${await renderHandwriting('Hi', { font: script, color: 'teal' })}`,
    );
    const [dots] = await renderRecipe(
      save({ steps: [{ effect: 'halftone' }], outputs: { widths: [120] } }),
    );
    expect([dots.width, (await darkness(dots.data)) > 0]).toEqual([120, true]);
  });

  test('is built again when its text changes', async () => {
    const [folder, output] = [scratchFolder(), scratchFolder()];
    const build = async (text) => {
      save({ write: { text }, outputs: { format: 'svg' } }, folder);
      await buildRecipes(folder, output);
      return readFileSync(join(output, 'hi.svg'), 'utf8');
    };
    expect(await build('One')).toContain('aria-label="One"');
    expect(await build('Two')).toContain('aria-label="Two"');
  });

  const isValid = new Ajv({ strict: false }).compile(require('limner/recipe.schema.json'));
  test('that is right passes the JSON Schema', () => {
    expect(
      isValid(recipeOf({ write: { text: 'Hi', loop: 2 }, outputs: [{ format: 'svg' }] })),
    ).toBe(true);
  });

  test.each([
    [{ write: {} }, 'write.text is missing'],
    [{ write: { text: 'Hi', colour: 'red' } }, 'did you mean color?'],
    [{ source: undefined }, "a font's path"],
    [{ draw: {} }, 'give draw or write, not both'],
  ])('with %j is refused by the parser and the JSON Schema', (changes, message) => {
    const text = JSON.stringify(recipeOf(changes));
    expect(() => parseRecipe(text)).toThrow(message);
    expect(isValid(JSON.parse(text))).toBe(false);
  });
});
