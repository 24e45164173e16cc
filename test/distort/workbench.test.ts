import { expect, test } from 'vitest';
import { docsExamples } from '../support/docs.js';
import { runSnippet } from '../support/run-snippet.js';
import { copyCode, useWorkbench } from '../support/workbench.js';

const open = useWorkbench();
const scaleIn = (page) => () =>
  page
    .getByRole('button', { name: 'Press me' })
    .last()
    .evaluate((button) => {
      const id = /#([^")]+)/.exec(getComputedStyle(button).filter)?.[1];
      return document.getElementById(id)?.querySelector('feDisplacementMap').getAttribute('scale');
    });

test("a state's controls reach the preview and the code", async () => {
  const page = await open('distort', { reducedMotion: 'reduce' });
  await page.getByRole('radio', { name: 'Hover' }).check();
  await page.getByRole('slider', { name: 'Scale' }).fill('17');
  await page.getByRole('button', { name: 'Press me' }).hover();
  await expect.poll(scaleIn(page)).toBe('17');
  expect(await copyCode(page, 'React')).toContain('hoverFilter={{ scale: 17');
});

test("the docs' examples run", async () => {
  const page = await open('distort', { reducedMotion: 'reduce' });
  for (const [language, code, html] of docsExamples('distort')) {
    const app = await runSnippet(page, language, code, { html });
    await expect.poll(scaleIn(app)).toBe('4');
    await app.getByRole('button').hover();
    await expect.poll(scaleIn(app)).toBe('8');
  }
});
