import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import limnerPlugin from 'limner/vite';
import { build, preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { decodePixels, limner, picturePath } from '../support/node.js';
import { difference } from '../support/pixels.js';
import { downloadWith } from '../support/workbench.js';
import {
  box,
  button,
  cards,
  dialog,
  readJson,
  stateIs,
  tune,
  useFolderPages,
} from './folder-pages.js';
import { serveScene } from './folder.js';

const open = useFolderPages();

test(
  'a photo goes from upload, through tuning and the library, to a build and a Vite app',
  { timeout: 180_000 },
  async () => {
    const served = await serveScene();
    const { root, art, out, read } = served;
    const page = await open(served, 'library');
    await page.getByText('No recipes yet').waitFor();
    await page
      .getByLabel('Upload a picture')
      .setInputFiles(picturePath('forms/Café photo (1).JPG'));
    await page.getByRole('link', { name: 'Art from Café photo (1).JPG' }).click();

    await button(page, 'Typewriter').click();
    await tune(page, 'Columns', '30');
    await tune(page, 'Pool', '#.');
    await button(page, 'Save').click();
    await box(page, 'Name').fill('hero');
    await button(dialog(page), 'Save').click();
    await stateIs(page, 'Saved');
    expect(readJson(join(art, 'hero.limner.json'))).toMatchObject({
      source: 'Café photo (1).JPG',
      version: 2,
      steps: [{ effect: 'adjust' }, { options: { columns: 30, characterPool: '#.' } }],
    });
    const tuned = readFileSync((await downloadWith(button(page, 'PNG'))).path);

    await page.getByRole('link', { name: 'Library' }).click();
    await page.getByRole('searchbox').fill('hero');
    await expect.poll(() => cards(page)).toEqual(['hero']);
    await expect
      .poll(() => page.locator('.recipe-card img').evaluate((image) => image.naturalWidth))
      .toBe(640);
    await button(page, 'Render all').click();
    await page.getByText('Every recipe is rendered').first().waitFor();

    expect((await limner(['build', art, '-o', out])).code).toBe(0);
    const built = read('hero.png');
    expect(built.equals(readFileSync(join(art, 'rendered/hero.png')))).toBe(true);
    const [inNode, inBrowser] = await Promise.all([built, tuned].map(decodePixels));
    expect(difference(inNode.data, inBrowser.data)).toBeLessThan(6);

    writeFileSync(
      join(root, 'index.html'),
      `<img><script type="module">import hero from './art/hero.limner.json'; Object.assign(document.images[0], hero);</script>`,
    );
    const config = { root, configFile: false, logLevel: 'silent', plugins: [limnerPlugin()] };
    await build(config);
    const app = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
    onTestFinished(() => app.close());
    const visitor = await page.context().browser().newPage();
    const image = visitor.waitForResponse(/\.png$/);
    await visitor.goto(app.resolvedUrls.local[0]);
    expect(built.equals(await (await image).body())).toBe(true);
    await visitor.close();
  },
);
