import {
  copyFileSync,
  mkdirSync,
  readFileSync,
  renameSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import limner from 'limner/vite';
import { build, createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';
import { root as project } from '../../scripts/run-command.js';
import { decodePixels, picturePath, run } from '../support/node.js';
import { scene } from './scene.js';

const configOf = (root) => ({ root, configFile: false, logLevel: 'silent', plugins: [limner()] });

test('a build emits the files under its base, and the server gets the same addresses', async () => {
  const { root, put } = scene();
  put('a hero', { outputs: [{ format: 'webp', widths: [20, 300] }, { format: 'svg' }] });
  writeFileSync(
    join(root, 'main.js'),
    "export { default, sources } from './art/a hero.limner.json';",
  );
  const buildTo = async (outDir, ssr) => {
    const rolldownOptions = {
      input: join(root, 'main.js'),
      preserveEntrySignatures: 'strict',
      output: { entryFileNames: 'main.mjs' },
    };
    await build({ ...configOf(root), base: '/app/', build: { outDir, ssr, rolldownOptions } });
    const program = `console.log(JSON.stringify(await import('${pathToFileURL(join(root, outDir, 'main.mjs'))}')))`;
    return JSON.parse((await run(process.execPath, ['--input-type=module', '-e', program])).stdout);
  };

  const client = await buildTo('client', false);
  expect(client.default).toEqual({
    src: expect.stringMatching(/^\/app\/assets\/a-hero@300w-.+\.webp$/),
    srcset: expect.stringMatching(/^\/app\/\S+ 20w, \/app\/\S+ 300w$/),
    width: 300,
    height: 198,
  });
  expect(client.sources.map(({ type }) => type)).toEqual(['image/webp', 'image/svg+xml']);
  const file = readFileSync(join(root, 'client', client.default.src.slice('/app'.length)));
  expect(await decodePixels(file)).toMatchObject({ width: 300, height: 198 });
  expect(await buildTo('server', true)).toEqual(client);

  put('a hero', { options: { scael: 2 } });
  await expect(buildTo('client', false)).rejects.toThrow('art/a hero.limner.json:1: options.scael');
});

test('a version 2 recipe gives its picture, and its other files by name', async () => {
  const { root, put } = scene();
  const outputs = [{ format: 'html' }, { format: 'ans' }, { format: 'avif', widths: [40] }];
  put('hero', { version: 2, effect: undefined, look: 'blocks', outputs });
  const input = join(root, 'main.js');
  writeFileSync(input, "export { default, files } from './art/hero.limner.json';");
  const rolldownOptions = {
    input,
    preserveEntrySignatures: 'strict',
    output: { entryFileNames: 'main.mjs' },
  };
  await build({ ...configOf(root), build: { outDir: 'client', rolldownOptions } });
  const program = `console.log(JSON.stringify(await import('${pathToFileURL(join(root, 'client/main.mjs'))}')))`;
  const hero = JSON.parse(
    (await run(process.execPath, ['--input-type=module', '-e', program])).stdout,
  );
  expect(hero.default).toMatchObject({ src: expect.stringMatching(/\.avif$/), width: 40 });
  const starts = hero.files.map(({ src }) =>
    readFileSync(join(root, 'client', src), 'latin1').slice(0, 2),
  );
  expect(starts).toEqual(['<!', '\x1b[', '\0\0']);
});

test('the page follows the recipe and its source without reloading, and outlives a mistake', async () => {
  const { root, art, put } = scene();
  put('hero');
  writeFileSync(join(root, 'index.html'), '<img><script type="module" src="/main.js"></script>');
  writeFileSync(
    join(root, 'main.js'),
    `import hero from './art/hero.limner.json';
    Object.assign(document.querySelector('img'), hero);
    import.meta.hot.accept();`,
  );
  const server = await createServer({ ...configOf(root), server: { host: '127.0.0.1', port: 0 } });
  const browser = await launchChromium();
  onTestFinished(() => Promise.all([browser.close(), server.close()]).then(() => undefined));
  await server.listen();
  const page = await browser.newPage();
  const connected = page.waitForEvent('console', (message) => message.text().includes('connected'));
  await page.goto(server.resolvedUrls.local[0]);
  await connected;
  const corner = () =>
    page.evaluate(async () => {
      const image = document.querySelector('img');
      await image.decode().catch(() => undefined);
      const context = new OffscreenCanvas(1, 1).getContext('2d');
      if (image.naturalWidth) context.drawImage(image, 0, 0);
      return [image.width, ...context.getImageData(0, 0, 1, 1).data].join();
    });
  await expect.poll(corner).toMatch(/^300,.*,255$/);
  await page.evaluate(() => (window.isSamePage = true));

  put('hero', { options: { backgroundColor: 'blue', characterPool: ' ' } });
  await expect.poll(corner).toBe('300,0,0,255,255');
  copyFileSync(picturePath('tiff/reference.png'), join(art, 'photo.png'));
  await expect.poll(corner).toMatch(/^\d\d,0,0,255,255$/);
  expect(await page.evaluate(() => window.isSamePage)).toBe(true);

  put('hero', '{');
  await page.locator('vite-error-overlay').getByText('hero.limner.json:1').first().waitFor();
  put('hero', { options: { backgroundColor: 'red', characterPool: ' ' } });
  const expectCorner = (pattern) => expect.poll(() => corner().catch(() => '')).toMatch(pattern);
  await expectCorner(/,255,0,0,255$/);

  // The folder goes and comes back, and the page is first loaded while it is away.
  renameSync(art, `${art}-away`);
  await page.locator('vite-error-overlay').getByText('cannot read').first().waitFor();
  await page.reload();
  renameSync(`${art}-away`, art);
  await expectCorner(/,255,0,0,255$/);
  put('hero', { options: { backgroundColor: 'lime', characterPool: ' ' } });
  await expectCorner(/,0,255,0,255$/);
});

test('limner/vite/client types the import', async () => {
  const { root, put } = scene();
  put('hero');
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(project, join(root, 'node_modules/limner'));
  writeFileSync(
    join(root, 'main.ts'),
    `import hero, { sources } from './art/hero.limner.json?picture';
    export const facts: [string, number, string] = [hero.srcset, hero.width, sources[0].type];
    // @ts-expect-error
    hero.effect;`,
  );
  const flags = '--noEmit --strict --module preserve --types limner/vite/client main.ts'.split(' ');
  const tsc = join(project, 'node_modules/typescript/bin/tsc');
  expect((await run(process.execPath, [tsc, ...flags], { cwd: root })).stdout).toBe('');
});
