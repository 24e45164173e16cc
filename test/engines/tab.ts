import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCanvas, ImageData } from '@napi-rs/canvas';
import { afterAll, afterEach, beforeAll, beforeEach, expect, vi } from 'vitest';
import { root } from '../../scripts/run-command.js';
import { startScreen } from './drivers/screen.js';
import { changed, colorAt, inkBox } from './ink.js';
import { startSite, STRICT } from './site.js';

/** The part of the page that checks may use. The beacon lies to the right of it. */
export const STAGE = [0, 0, 800, 500];
const BEACON_LEFT = 820;
const PATIENT = { timeout: 30_000, interval: 15 };

/**
 * One browser for a file's tests. Each test gets a fresh page under the strict policy, and fails on
 * any error or violation of the policy that it has not taken with `takeProblems`.
 */
export function useTab(engine, startBrowser) {
  let screen, site, driver;
  let origin;
  let signals = 0;

  /** Calls a function in the page. Arguments and the result travel as JSON. */
  async function run(action, ...args) {
    const { value, error } = JSON.parse(
      await driver.evaluate(
        `(async () => (${action})(...${JSON.stringify(args)}))()
          .then((value) => ({ value }), (error) => ({ error: String(error) }))
          .then(JSON.stringify)`,
      ),
    );
    if (error) throw new Error(`In the page: ${error}`);
    return value;
  }

  /** Gives the beacon a new colour, two frames on. Once that shows, so does all that came before. */
  async function signal() {
    const color = [201, ++signals % 256, 77];
    await run(async (rgb) => {
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
      const beacon = document.querySelector('#beacon');
      // Over a modal's backdrop, too.
      if (document.querySelector(':modal')) {
        beacon.popover = 'manual';
        for (const isOpen of [false, true]) beacon.togglePopover(isOpen);
      }
      beacon.style.background = `rgb(${rgb})`;
    }, color);
    return (pixel) => pixel.every((channel, index) => channel === color[index]);
  }

  async function findOrigin() {
    const isBeacon = await signal();
    const { left, top } = await vi.waitUntil(() => inkBox(screen.read(), isBeacon), PATIENT);
    return [left - BEACON_LEFT, top];
  }

  const read = (left, top, ...size) => screen.read(origin[0] + left, origin[1] + top, ...size);

  /** What the screen shows of a rectangle of the page, once it has caught up. */
  async function look(box = STAGE) {
    const isBeacon = await signal();
    await vi.waitUntil(() => isBeacon(colorAt(read(BEACON_LEFT, 0, 1, 1), 0, 0)), PATIENT);
    return read(...box);
  }

  async function open(policy = STRICT, path = '/') {
    await driver.goto(site.addressFor(policy, path));
    origin = await findOrigin();
  }

  const takeProblems = () => run(() => [...new Set(window.problems.splice(0))].sort());

  function saveScreen(name) {
    const { data, width, height } = screen.read();
    const canvas = createCanvas(width, height);
    canvas.getContext('2d').putImageData(new ImageData(data, width, height), 0, 0);
    const folder = join(root, 'test/engines/__screenshots__', engine);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, `${name.replace(/\W+/g, '-')}.png`), canvas.toBuffer('image/png'));
  }

  beforeAll(async () => {
    [screen, site] = [await startScreen(), await startSite()];
    driver = await startBrowser(screen.env);
    console.log(`${engine} ${driver.version}`);
  });
  afterAll(async () => {
    site?.close();
    await driver?.close().catch(console.error);
    await screen?.close();
  });
  beforeEach(async () => {
    await open();
    await driver.move(BEACON_LEFT, 400);
  });
  afterEach(async ({ task }) => {
    if (task.result.state === 'fail') saveScreen(task.name);
    expect(await takeProblems()).toEqual([]);
  });

  const centreOf = (selector) =>
    run((wanted) => {
      const { x, y, width, height } = document.querySelector(wanted).getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    }, selector);

  return {
    engine,
    open,
    run,
    look,
    takeProblems,
    saveScreen,
    /** As `look`, once two looks in a row are the same. */
    async still(box) {
      let last;
      await vi.waitUntil(async () => {
        const before = last;
        last = await look(box);
        return before && !changed(before, last, 0);
      }, PATIENT);
      return last;
    },
    serve: (path, body) => site.files.set(path, body),
    move: (x, y) => driver.move(x, y),
    clickAt: (x, y) => driver.click(x, y),
    click: async (selector) => driver.click(...(await centreOf(selector))),
    async press(...keys) {
      for (const key of keys) await driver.press(key);
    },
  };
}
