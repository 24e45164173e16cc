// Plain HTML with one script tag, from the built package.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';
import { root } from '../../scripts/run-command.js';
import { picturePath, scratchFolder } from '../support/node.js';
import { startPageServer } from './page-server.js';
import { TAGS } from './tags.js';

const SCRIPT = '<script type="module" src="/lib/limner.js"></script>';
const LINE = '<svg viewBox="0 0 9 9" width="90"><path d="M0 0 9 9" stroke="red"/></svg>';
const FIELD = `<form><limner-select name="fruit" label="Fruit" required>
  <option>Apple</option><option>Pear</option></limner-select></form>`;
const isChunk = (path) => /^\/lib\/(?!limner\.)/.test(path);

let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser?.close());

async function newPage() {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  const complaints = [];
  page.on('pageerror', ({ message }) => complaints.push(message));
  page.on('console', (line) => /error|warning/.test(line.type()) && complaints.push(line.text()));
  return { page, complaints };
}

async function visit(html, holds) {
  const server = await startPageServer(html, holds);
  const { page, complaints } = await newPage();
  await page.goto(server.address, { waitUntil: 'commit' });
  return { ...server, page, complaints };
}

const defined = (page) => page.waitForFunction(() => customElements.get('limner-pagination'));
const running = (page) =>
  page.evaluate(() => Promise.all([...document.querySelectorAll('*')].map(({ ready }) => ready)));

test('a page gets all the tags, and the code only of those that it uses', async () => {
  const { page, requests } = await visit(`${SCRIPT}<limner-spinner></limner-spinner>`);
  await page.getByRole('status').waitFor();
  const tags = Object.values(TAGS);
  expect(await page.evaluate((all) => all.filter((tag) => customElements.get(tag)), tags)).toEqual(
    tags,
  );
  const loaded = () =>
    tags.filter((tag) => requests.some((path) => path.startsWith(`/lib/${tag.slice(7)}-`)));
  expect(loaded()).toEqual(['limner-spinner']);
  await page.evaluate(() => document.body.append(document.createElement('limner-wave')));
  await running(page);
  expect(loaded()).toEqual(['limner-wave', 'limner-spinner']);
});

test('properties that are set before the script has run win over attributes', async () => {
  const { page } = await visit(`<limner-progress-bar value="10" max="50"></limner-progress-bar>
    <limner-select name="n"></limner-select><script>
      document.querySelector('limner-progress-bar').value = 40;
      Object.assign(document.querySelector('limner-select'), { options: [{ value: 7, label: 'Seven' }], value: 7 });
    </script>${SCRIPT}`);
  expect(await page.getByRole('progressbar').getAttribute('aria-valuenow')).toBe('40');
  expect(await page.getByRole('combobox').textContent()).toBe('Seven');
});

test('before its code has come, a field works in its form, and calls wait', async () => {
  const { page, release, complaints } = await visit(SCRIPT + FIELD, isChunk);
  await defined(page);
  const early = await page.evaluate(() => {
    const [form] = document.forms;
    const wasValid = form.checkValidity();
    form.fruit.value = 'Pear';
    form.fruit.open();
    return [form.fruit.controller, wasValid, form.checkValidity(), [...new FormData(form)]];
  });
  expect(early).toEqual([null, false, true, [['fruit', 'Pear']]]);
  release();
  expect(await page.getByRole('option', { selected: true }).textContent()).toBe('Pear');
  expect(complaints).toEqual([]);
});

test('nothing shifts as the elements are defined and start', async () => {
  const { page, release } = await visit(
    `<link rel="stylesheet" href="/lib/limner.css">${SCRIPT}${FIELD}
    <limner-typeahead aria-label="Ink"><option>Teal</option></limner-typeahead>
    <limner-progress-bar value="3"></limner-progress-bar><limner-clouds></limner-clouds>
    <p><limner-progress-ring>5</limner-progress-ring></p><p>Wait <limner-spinner></limner-spinner></p>
    <limner-pagination total-pages="9"></limner-pagination><limner-wave></limner-wave>
    <limner-draw>${LINE}</limner-draw><limner-handwriting>Ink</limner-handwriting><hr>`,
    (path) => path.endsWith('.js'),
  );
  await page.waitForFunction(() => document.styleSheets.length && document.querySelector('hr'));
  const tops = () =>
    page.evaluate(() => [...document.querySelectorAll('body > *')].map((one) => one.offsetTop));
  const before = await tops();
  expect(await page.locator('svg').isVisible()).toBe(false);
  release((path) => !isChunk(path));
  await defined(page);
  const waiting = await tops();
  release();
  await running(page);
  const after = await tops();
  expect([before, waiting]).toEqual([after, after]);
});

test('art keeps its place, and shows its poster, until its code has come', async () => {
  const art = '<limner-art src="/photo.png" poster="/photo.png" width="300" height="100">';
  const { page, requests } = await visit(SCRIPT + art, isChunk);
  await expect.poll(() => requests).toContain('/photo.png');
  expect(await page.locator('limner-art').boundingBox()).toMatchObject({ width: 300, height: 100 });
});

test('code that does not come is reported, and the children show', async () => {
  const { page, release, complaints } = await visit(`${SCRIPT}<limner-draw>${LINE}`, isChunk);
  await defined(page);
  release(() => true, 404);
  await page.locator('svg').waitFor();
  await running(page);
  await expect.poll(() => complaints.join()).toMatch('Failed to fetch dynamically imported module');
});

test('children that are parsed after their element has started are not missed', async () => {
  const { page, release, complaints } = await visit([
    `<script src="/lib/limner.global.js"></script><form><limner-select name="fruit"><option>Apple</option>`,
    `<option selected>Pear</option></limner-select></form><limner-draw pen="#pen" start="manual">${LINE.slice(0, -6)}`,
    '<path d="M9 0 0 9" stroke="red"/></svg></limner-draw><i id="pen"></i>',
  ]);
  await page.getByRole('combobox').waitFor();
  release();
  await page.getByRole('combobox').getByText('Pear').waitFor();
  await page.locator('limner-draw path').waitFor({ state: 'attached' });
  release();
  await page
    .locator('limner-draw[data-draw-state=idle] path[style] ~ path[style]')
    .first()
    .waitFor({ state: 'attached' });
  expect(complaints).toEqual([]);
});

test('the Back button brings a choice back', async () => {
  const { page, address } = await visit(SCRIPT + FIELD);
  await page.getByRole('combobox').click();
  await page.getByRole('option', { name: 'Pear' }).click();
  await page.goto(`${address}photo.png`);
  await page.goBack();
  await expect.poll(() => page.getByRole('combobox').textContent()).toBe('Pear');
});

test('a second copy of the script does no harm', async () => {
  const { page, complaints } = await visit(
    `${SCRIPT}<script src="/lib/limner.global.js" defer></script><limner-spinner></limner-spinner>`,
  );
  await page.waitForLoadState();
  await page.getByRole('status').waitFor();
  expect(complaints).toEqual([]);
});

test('a page that is opened as a file works with the classic script', async () => {
  const path = join(scratchFolder(), 'index.html');
  const photo = readFileSync(picturePath('tiff/reference.png'), 'base64');
  writeFileSync(
    path,
    `<!doctype html><script src="${pathToFileURL(join(root, 'dist/elements/limner.global.js'))}" defer></script>
    <limner-art src="data:image/png;base64,${photo}" look="newsprint" alt="A photo"></limner-art>
    <limner-draw rough duration-ms="0">${LINE}</limner-draw>${FIELD}`,
  );
  const { page, complaints } = await newPage();
  await page.goto(pathToFileURL(path).href);
  await page.locator('canvas[data-state=ready]').waitFor();
  await page.locator('[data-draw-state=finished]').waitFor();
  await page.getByRole('combobox').click();
  await page.getByRole('option', { name: 'Pear' }).click();
  expect([await page.evaluate(() => document.forms[0].fruit.value), complaints]).toEqual([
    'Pear',
    [],
  ]);
});

test('the manifest names the attributes, properties and methods that each element has', async () => {
  const { customElements: path } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const { modules } = JSON.parse(readFileSync(join(root, path), 'utf8'));
  const declared = modules.map(({ declarations: [first] }) => first);
  expect(declared.map(({ tagName }) => tagName)).toEqual(Object.values(TAGS));
  expect(readdirSync(join(root, 'dist/src/elements/entries'))).toEqual(
    expect.arrayContaining(modules.map((module) => module.path.split('/').at(-1))),
  );
  const { page } = await visit(SCRIPT);
  await defined(page);
  const untrue = await page.evaluate(
    (all) =>
      all.flatMap(({ tagName, attributes, members }) => {
        const { observedAttributes, prototype } = customElements.get(tagName);
        return [
          ...attributes.filter(({ name }) => !observedAttributes.includes(name)),
          ...members.filter(({ name }) => !(name in prototype)),
        ];
      }),
    declared,
  );
  expect(untrue).toEqual([]);
  expect(declared.find(({ tagName }) => tagName === 'limner-clouds').attributes).toContainEqual({
    name: 'direction',
    fieldName: 'direction',
    description: expect.stringContaining('The way the clouds go'),
    type: { text: '"left" | "right"' },
    default: '"right"',
  });
});
