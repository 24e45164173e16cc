import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import axe from 'axe-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';
import { root } from '../../scripts/run-command.js';
import { CLI, run } from './node.js';

/** Starts `limner workbench` on the gallery, at a free port. Resolves to its address and a way to stop it. */
export async function startWorkbench(cli = CLI) {
  const server = spawn(process.execPath, [cli, 'workbench', join(root, 'gallery')], {
    env: { ...process.env, PORT: '0' },
  });
  const [line] = await once(server.stdout, 'data');
  return { address: /http\S+/.exec(line)[0], stop: () => void server.kill() };
}

/**
 * Closes `page` after the test, which fails if the page threw or asked anything outside `address`.
 * Returns a function that adds a problem of another kind.
 */
export function watchProblems(page, address) {
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('request', (request) => {
    const url = request.url();
    if (url.startsWith('http') && !url.startsWith(address)) problems.push(url);
  });
  onTestFinished(async () => {
    await page.context().close();
    expect(problems).toEqual([]);
  });
  return (problem) => problems.push(problem);
}

/**
 * Runs the built Workbench and a browser for a test file. Returns a function that opens a page, and
 * fails the test if that page logs an error or asks anything of another server.
 */
export function useWorkbench() {
  let workbench, browser;
  beforeAll(async () => {
    [workbench, browser] = await Promise.all([startWorkbench(), launchChromium()]);
  });
  afterAll(async () => {
    workbench?.stop();
    await browser?.close();
  });

  return async (id, options) => {
    const context = await browser.newContext({
      permissions: ['camera', 'clipboard-read', 'clipboard-write'],
      ...options,
    });
    const page = await context.newPage();
    const complain = watchProblems(page, workbench.address);
    page.on('console', (message) => message.type() === 'error' && complain(message.text()));
    await page.goto(`${workbench.address}#/${id}`);
    await page.getByRole('heading', { level: 1 }).waitFor();
    return page;
  };
}

export async function accessibilityProblems(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate('axe.run({ preload: false })');
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`);
}

/** Presses a button that downloads a file. Resolves to the file's name and path. */
export async function downloadWith(button) {
  const [download] = await Promise.all([button.page().waitForEvent('download'), button.click()]);
  return { name: download.suggestedFilename(), path: await download.path() };
}

/** Copies the code under one tab, as a user would. */
export async function copyCode(page, tab) {
  await page.getByRole('radio', { name: tab, exact: true }).check();
  await page.getByRole('button', { name: 'Copy' }).click();
  await page.getByRole('button', { name: 'Copied' }).waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

/** Runs a copied command line in a shell, with the built CLI for `npx limner`. */
export function runCopiedCommand(line, cwd) {
  return run('sh', ['-c', line.replace('npx limner', '"$0" "$1"'), process.execPath, CLI], { cwd });
}

/** Presses Tab until `target` has the focus. */
export async function tabTo(target, key = 'Tab') {
  const element = await target.elementHandle();
  for (let presses = 0; presses < 200; presses++) {
    if (await element.evaluate((node) => node === document.activeElement)) return;
    await target.page().keyboard.press(key);
  }
  throw new Error(`${key} never reaches ${target}`);
}
