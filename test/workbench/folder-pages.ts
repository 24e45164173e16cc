import { readFileSync } from 'node:fs';
import { afterAll, beforeAll } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';
import { watchProblems } from '../support/workbench.js';

/** Refusals are part of these tests, so only uncaught errors and outside requests count as problems. */
export function useFolderPages() {
  let browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser?.close());
  return async function open({ origin }, hash, options) {
    const page = await browser.newPage({ reducedMotion: 'reduce', ...options });
    const complain = watchProblems(page, origin);
    page.on('dialog', (dialog) => complain(dialog.message()));
    await page.goto(`${origin}/#/${hash}`);
    return page;
  };
}

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const dialog = (page) => page.getByRole('dialog');
export const box = (page, name) => page.getByRole('textbox', { name, exact: true });
export const cards = (page) => page.locator('.recipe-card h2').allTextContents();
export const stateIs = (page, state) =>
  page.locator('.recipe-state').getByText(state, { exact: true }).waitFor();
export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

export async function tune(page, name, value) {
  await box(page, name).fill(value);
  await box(page, name).blur();
}
