import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { renderClouds } from 'limner/node';
import { expect, test } from 'vitest';
import { root } from '../../scripts/run-command.js';
import { scratchFolder } from '../support/node.js';
import { runSnippet } from '../support/run-snippet.js';
import { copyCode, downloadWith, runCopiedCommand, useWorkbench } from '../support/workbench.js';

const open = useWorkbench();
const cat = join(root, 'workbench/app/public/samples/cat.jpg');
const attribute = (app, selector, name) => app.locator(selector).last().getAttribute(name);

/**
 * For each page: a link to it, what its code needs round it, `probe`, which reads a running copy, and
 * what that must give. The editor has closer tests of its own, which compare pixels.
 */
const CASES = [
  {
    link: 'rolls?picture=cat.jpg&rolls=InvertHueRotateFilter&seed=4',
    html: '<img src="/cat.jpg">',
    files: { '/cat.jpg': cat },
    probe: (app) =>
      app.evaluate(() =>
        [...document.querySelectorAll('body *')].map(({ style }) => style.filter).join(),
      ),
    expected: expect.stringContaining('invert'),
    command: (cwd) => expect(readdirSync(join(cwd, 'out'))).toHaveLength(20),
  },
  {
    link: 'clouds?count=2&sky=storm&seed=dusk',
    html: '<div class="sky" style="height: 400px"></div>',
    probe: (app) => app.locator('canvas').count(),
    expected: 2,
    async command(cwd) {
      const wanted = await renderClouds({ format: 'png', count: 2, sky: 'storm', seed: 'dusk' });
      expect(readFileSync(join(cwd, 'sky.png')).equals(wanted)).toBe(true);
    },
  },
  {
    link: 'draw?artwork=lucide-anchor&strokeColor=teal&loop=true',
    async prepare(page, cwd) {
      await page.getByText('anchor.svg, from Lucide').waitFor();
      const { name, path } = await downloadWith(page.getByRole('button', { name: 'Original' }));
      copyFileSync(path, join(cwd, name));
      return { '/anchor.svg': path };
    },
    probe: (app) =>
      app
        .locator('svg circle')
        .last()
        .evaluate((node) => getComputedStyle(node).stroke),
    expected: 'rgb(0, 128, 128)',
    command: (cwd) =>
      expect(readFileSync(join(cwd, 'anchor.animated.svg'), 'utf8')).toMatch(/infinite/),
  },
  {
    link: 'handwriting?text=Tom+%26+%3CAnn%3E&loop=true',
    html: '<h1></h1>',
    prepare: (_, cwd) =>
      copyFileSync(join(root, 'gallery/dancing-script.woff2'), join(cwd, 'dancing-script.woff2')),
    probe: (app) =>
      app.locator('[data-draw-state]').evaluate(({ textContent }) => textContent.trim()),
    expected: 'Tom & <Ann>',
    command: (cwd) =>
      expect(readFileSync(join(cwd, 'handwriting.svg'), 'utf8')).toMatch(/infinite/),
  },
  {
    link: 'distort?default.scale=3&hover.scale=17',
    html: '<button>Press me</button>',
    use: (app) => app.getByRole('button').last().hover(),
    probe: (app) => attribute(app, 'feDisplacementMap', 'scale'),
    expected: '17',
  },
  {
    link: 'border?shape=ticket&size=3&strokeEnd=red&drawn=50&clip=true',
    html: '<div class="card"><p>Your content</p></div>',
    probe: (app) => attribute(app, 'svg path[stroke]', 'd'),
    expected: expect.stringContaining('A3 3'),
  },
  {
    link: 'wave?color1=teal&color2=gold&from=left',
    props: { open: true },
    probe: (app) =>
      app
        .locator('svg[aria-hidden] path')
        .evaluateAll((paths) => paths.map((path) => getComputedStyle(path).fill)),
    expected: ['rgb(0, 128, 128)', 'rgb(255, 215, 0)'],
  },
  {
    link: 'progress?kind=bar&value=250&min=200&max=300',
    probe: (app) =>
      app.getByRole('progressbar').evaluate((bar) => [bar.ariaValueNow, bar.offsetHeight]),
    expected: ['250', 8],
  },
  {
    link: 'progress?kind=job&successMessage=Printed',
    json: { '/api/bikiran-engine/runs/job-1/progress': { data: { status: 'completed' } } },
    probe: (app) => app.locator('.limner-flow').textContent(),
    expected: expect.stringContaining('Printed'),
  },
  {
    link: 'select?filterable=true&label=Airport&placeholder=Any',
    async use(app) {
      await app.getByRole('combobox', { name: 'Airport' }).click();
      await app.getByRole('option', { name: 'São Paulo' }).click();
      await app.keyboard.type('zur');
      await app.getByRole('option', { name: 'São Paulo' }).waitFor({ state: 'detached' });
      await app.keyboard.press('Enter');
    },
    probe: (app) => app.locator('button:focus').textContent(),
    expected: 'Zürich',
  },
  {
    link: 'pagination?totalPages=9&next.label=On+%26+"on"',
    async use(app) {
      await app.getByRole('button', { name: 'On & "on"' }).press('Enter');
      await app.keyboard.press('Enter');
    },
    probe: (app) => app.locator('[aria-current]').textContent(),
    expected: '3',
  },
  {
    link: 'data',
    json: {
      '/api/pigments': { count: 1, results: [{ id: 7, name: 'Woad', jars: 2 }] },
      '/api/pigments/7': { id: 7, name: 'Woad', jars: 3 },
    },
    use: (app, language) =>
      language === 'JavaScript' || app.getByRole('button', { name: 'Woad: 2' }).click(),
    probe: async (app) =>
      (await app.requests())
        .filter((request) => request.method() === 'PATCH')
        .map((request) => request.postDataJSON()),
    expected: [{ jars: 3 }],
  },
];

test.each(CASES)(
  'the code of $link runs',
  async ({ link, html, prepare, use, probe, expected, command, ...around }) => {
    const page = await open(link, { reducedMotion: 'reduce' });
    const cwd = scratchFolder();
    const files = (await prepare?.(page, cwd)) ?? around.files;
    expect(await page.locator('.notice').textContent()).toBe('');
    const hasElement = !/^(rolls|data|progress\?kind=job)/.test(link);
    const languages = ['JavaScript', 'React', 'Vue', ...(hasElement ? ['HTML'] : [])];
    expect(await page.locator('.code label').allTextContents()).toEqual([
      ...languages,
      ...(command ? ['CLI'] : []),
    ]);

    for (const language of languages) {
      const code = await copyCode(page, language);
      const app = await runSnippet(page, language, code, {
        ...around,
        files,
        html: language === 'JavaScript' ? html : '',
      });
      await use?.(app, language);
      await expect.poll(() => probe(app), { message: language }).toEqual(expected);
      expect(await app.pageErrors(), language).toEqual([]);
      await app.close();
    }

    if (!command) return;
    copyFileSync(cat, join(cwd, 'cat.jpg'));
    expect(await runCopiedCommand(await copyCode(page, 'CLI'), cwd)).toMatchObject({ code: 0 });
    await command(cwd);
  },
);
