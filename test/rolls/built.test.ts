import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { renderRoll } from 'limner/node';
import { expect, test } from 'vitest';
import { docsExamples } from '../support/docs.js';
import { decodePixels, limner, picturePath, scratchFolder } from '../support/node.js';
import { difference } from '../support/pixels.js';
import { runSnippet } from '../support/run-snippet.js';
import { accessibilityProblems, copyCode, useWorkbench } from '../support/workbench.js';

const open = useWorkbench();
const photo = picturePath('forms/reference.png');
const files = { '/photo.jpg': photo };
const pixels = async (file) => (await decodePixels(file)).data;

test.each([
  [
    'colour and noise',
    [
      'BrightnessFilter',
      'ContrastFilter',
      'HueRotateFilter',
      'SaturateFilter',
      'SepiaFilter',
      'NoiseFilter',
    ],
  ],
  [
    'turns',
    [
      'RotateTransform',
      'InvertHueRotateFilter',
      'MetaRollDontResetEachTick',
      'MetaRollHalfChance',
      'ReflectTransform',
      'NoiseFilter',
    ],
  ],
])('baked rolls of %s match screenshots of the same seeds', async (_, rolls) => {
  const cwd = scratchFolder();
  const flags = [
    '--count',
    '5',
    '--seed',
    '1',
    '--max-opacity',
    '1',
    '--max-blur',
    '3',
    '--rolls',
    JSON.stringify(rolls),
  ];
  expect((await limner(['rolls', photo, '-o', 'out/', ...flags], { cwd })).stderr).toBe(
    'Wrote 5 to out/\n',
  );
  const code = `import { rollImage } from 'limner/rolls';
    window.roller = rollImage(document.images[0], ${JSON.stringify({ seed: 1, maxOpacity: 1, maxBlur: 3, rolls })});`;
  const page = await open('distort', { reducedMotion: 'reduce' });
  const app = await runSnippet(page, 'JavaScript', code, { html: '<img src="/photo.jpg">', files });
  await app.waitForFunction('window.roller');
  for (let seed = 1; seed <= 5; seed++) {
    const shown = await pixels(await app.locator('body > span').screenshot());
    const error = difference(shown, await pixels(join(cwd, `out/reference-${seed}.png`)));
    // Each filter rounds to whole levels, so a long chain drifts by about one in 255.
    expect(error).toBeLessThan(1.5);
    expect(difference(shown, await pixels(photo))).toBeGreaterThan(3 * error);
    await app.evaluate('roller.roll()');
  }
});

test('the command writes what the function gives, from a pipe too, and a seed names no folder', async () => {
  const cwd = scratchFolder();
  await limner(['rolls', '-', '-o', '.', '--seed', '../a', '-n', '2', '-f', 'jpg'], {
    cwd,
    input: readFileSync(photo),
  });
  expect(readdirSync(cwd).sort()).toEqual(['roll-___a-1.jpg', 'roll-___a.jpg']);
  expect(
    readFileSync(join(cwd, 'roll-___a.jpg')).equals(
      await renderRoll(photo, { seed: '../a', format: 'jpg' }),
    ),
  ).toBe(true);
});

test.each([
  ['a.png -o a.png', 'is never overwritten'],
  ['a.png -o b.png --count 2', 'a folder for 2 variations'],
  ['a.png -o out --rolls SepiaFilter,Sparkle', 'got "Sparkle"'],
  ['a.png -o out --rolls [oops', 'a JSON list'],
  ['missing.png -o out', 'cannot read missing.png'],
])('%s is refused', async (line, message) => {
  const cwd = scratchFolder();
  copyFileSync(photo, join(cwd, 'a.png'));
  const { code, stderr } = await limner(['rolls', ...line.split(' ')], { cwd });
  expect([code, stderr, readdirSync(cwd)]).toEqual([
    1,
    expect.stringContaining(message),
    ['a.png'],
  ]);
});

test("the Workbench edits the stack, and the docs' examples run", async () => {
  const page = await open('rolls', { reducedMotion: 'reduce' });
  await page.getByRole('button', { name: 'Remove hue rotate' }).click();
  await page.getByRole('button', { name: /^Remove.* quarter chance/ }).click();
  await page.getByRole('combobox', { name: 'Add to: Stack' }).click();
  await page.getByRole('option', { name: 'invert hue rotate' }).click();
  await page.locator('.stage img[style*="invert("]').first().waitFor();
  expect(await copyCode(page, 'CLI')).toContain('ReflectTransform,InvertHueRotateFilter');
  expect(await accessibilityProblems(page)).toEqual([]);
  for (const [language, code, html] of docsExamples('rolls')) {
    const app = await runSnippet(page, language, code, { html, files });
    await expect
      .poll(() => app.getByAltText('A harbour').getAttribute('style'))
      .toContain('brightness(');
  }
});
