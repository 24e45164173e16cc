import { expect, test } from 'vitest';
import { pages } from '../../workbench/app/shell/pages.js';
import { useWorkbench } from '../support/workbench.js';

const open = useWorkbench();
const features = pages.map(({ id }) => id).filter((id) => id !== 'library');
const tile = (page, id) => page.locator(`.tile[data-feature=${id}]`);

/** Scrolls past every tile, so that each has made its scene. */
async function visitTiles(page, visit) {
  for (const id of await page
    .locator('.tile')
    .evaluateAll((all) => all.map(({ dataset }) => dataset.feature))) {
    await tile(page, id).evaluate((node) => node.scrollIntoView({ block: 'center' }));
    await tile(page, id).locator('.tile-scene > *').first().waitFor();
    await visit?.(id);
  }
}

/** Changes when anything in a scene does: its markup, its canvas or an endless animation. */
const stateOf = (scenes) =>
  scenes.evaluateAll((all) =>
    JSON.stringify(
      all.map((scene) => [
        scene.innerHTML,
        [...scene.querySelectorAll('.scene-look-grid canvas')].map((canvas) =>
          canvas.getContext('2d').getImageData(40, 40, 20, 20).data.join(),
        ),
        scene
          .getAnimations({ subtree: true })
          .filter(({ playState }) => playState === 'running')
          .map(({ currentTime }) => currentTime),
        // A distortion's filter lies at the end of the body.
        scene.querySelector('.scene-distort') &&
          [...document.querySelectorAll('feTurbulence')].map((noise) => noise.outerHTML),
      ]),
    ),
  );

/** Counts the page's repeating timers and its endless animations. */
async function watchClocks(page) {
  await page.addInitScript(() => {
    const [start, stop] = [setInterval, clearInterval];
    window.intervals = new Set();
    window.setInterval = (...args) => {
      const id = start(...args);
      window.intervals.add(id);
      return id;
    };
    window.clearInterval = (id) => window.intervals.delete(id) && stop(id);
  });
  await page.reload();
  await page.getByRole('heading', { level: 1 }).waitFor();
  return () =>
    page.evaluate(() => ({
      // All but the heartbeat of the socket to the server.
      intervals: window.intervals.size - 1,
      animations: document.getAnimations().filter(({ playState }) => playState === 'running')
        .length,
    }));
}

test('it says what Limner is, and shows every feature alive, as a link to its page', async () => {
  const page = await open('', { viewport: { width: 800, height: 420 } });
  expect(await page.getByRole('heading', { level: 1 }).textContent()).toBe(
    'Hand-made, living visuals for the web.',
  );
  expect(await page.locator('main a[href="#/library"]').count()).toBeGreaterThan(0);
  expect(await tile(page, 'browser').locator('.tile-scene > *').count()).toBe(0);

  const linked = [];
  await visitTiles(page, async (id) => {
    const scene = tile(page, id).locator('.tile-scene');
    // Twice, as the first change may be the scene's arrival.
    for (let change = 0; change < 2; change++) {
      const before = await stateOf(scene);
      await expect
        .poll(async () => (await stateOf(scene)) !== before, { message: id, timeout: 30_000 })
        .toBe(true);
    }
    linked.push(await tile(page, id).getByRole('link').getAttribute('href'));
  });
  expect(linked.toSorted()).toEqual(features.map((id) => `#/${id}`).toSorted());

  await tile(page, 'browser').click({ position: { x: 60, y: 60 } });
  await page.getByRole('heading', { level: 1, name: 'Browser' }).waitFor();
  expect(await page.evaluate('scrollY')).toBe(0);
}, 180_000);

test('it rests off screen, when paused, and for reduced motion', async () => {
  const page = await open('', { viewport: { width: 800, height: 300 } });
  const clocks = await watchClocks(page);
  const AT_REST = { intervals: 0, animations: 0 };
  async function showLooks() {
    await tile(page, 'art').evaluate((node) => node.scrollIntoView());
    // One for the looks, and one for the drawing beside them.
    await expect.poll(async () => (await clocks()).intervals).toBe(2);
  }

  await visitTiles(page);
  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
  await expect.poll(clocks).toEqual(AT_REST);

  await showLooks();
  await page.getByRole('button', { name: 'Pause the animations' }).click();
  await visitTiles(page, () => expect.poll(clocks).toEqual(AT_REST));
  await page.getByRole('button', { name: 'Play the animations' }).click();
  await showLooks();

  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.evaluate(() => scrollTo(0, 0));
  await expect.poll(clocks).toEqual(AT_REST);
  await visitTiles(page, () => expect.poll(clocks).toEqual(AT_REST));
});
