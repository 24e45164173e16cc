import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { animateSVG, loadRough } from 'limner/draw';
import { renderArt } from 'limner/node';
import sharp from 'sharp';
import { beforeAll, expect, test, vi } from 'vitest';
import { root } from '../../scripts/run-command.js';
import { limner, run, scratchFolder } from '../support/node.js';
import { cases, svgOf } from './cases.js';
import { inked, mismatch, useGallery } from './gallery.js';
import { filesIn } from './svg-files.js';

const gallery = useGallery();
const ROUGH = { rough: true, seed: 7 };
const names = Object.keys(cases);
const svgs = Object.values(cases).map((body) => svgOf(body));
const square = svgOf('<path d="M10 10h80v80H10z"/>');

beforeAll(loadRough);

/** Each body as a finished sketch of 300 px, with a function that gives the greys in a box of its viewBox. */
async function sketches(bodies, options = {}) {
  const files = bodies.map((body) =>
    svgOf(body).replace('width="100" height="100"', 'width="300" height="300"'),
  );
  const { frames } = await gallery.live(files, 300, { ...ROUGH, ...options }, [1]);
  return frames[0].map(
    (cell) =>
      (x, y, width, height, shift = 8) =>
        Array.from({ length: 3 * height }, (_, row) =>
          Array.from(
            { length: 3 * width },
            (_, column) => (cell[(3 * y + row) * 300 + 3 * x + column] >> shift) & 255,
          ),
        ),
  );
}

const darkShare = (rows) => rows.flat().filter((grey) => grey < 128).length / rows.flat().length;
/** How many dark runs a row of pixels has. */
const runsIn = (row) => row.filter((grey, at) => grey < 128 && !(row[at - 1] < 128)).length;

// This one is first, as a page loads the code only once.
test('if the code cannot be loaded, that is reported and the artwork is drawn as it is', async () => {
  const page = gallery.page();
  await page.route('**/draw.rough.js', (route) => route.abort(), { times: 1 });
  const reported = page.waitForEvent('pageerror');
  const paths = await page.evaluate(async (markup) => {
    document.body.setHTMLUnsafe(markup);
    await new window.Limner.Drawing(document.body, { rough: true, duration: 0 }).finished;
    return document.querySelectorAll('path').length;
  }, square);
  expect([paths, (await reported).message]).toEqual([
    1,
    '[limner/draw] could not load the code for rough',
  ]);
  // A browser remembers a module that failed.
  await page.reload();
  await page.addScriptTag({ url: '/draw.global.js' });
});

test('a page and an export show the same lines; nothing shows at 0, and no trace is left', async () => {
  const moments = [0, 0.45, 0.85, 1];
  const live = await gallery.live(svgs, 100, ROUGH, moments);
  const exported = await gallery.exported(svgs, 100, ROUGH, moments);
  const where = (holds) => names.filter((_, index) => holds(index));
  expect(where((index) => inked(live.frames[0][index]) + inked(exported.frames[0][index]))).toEqual(
    [],
  );
  for (const at of [1, 2, 3])
    expect(
      where((index) => mismatch(live.frames[at][index], exported.frames[at][index], 64) > 0.002),
    ).toEqual([]);
  expect(where((index) => !mismatch(live.frames[3][index], live.original[index], 32))).toEqual([
    'text',
    'image',
    'geometry from CSS',
  ]);
  expect(live.isRestored).toBe(true);
});

test.each(['diagrams', 'files'])(
  'the %s look the same in a page and in an export',
  async (folder) => {
    const files = filesIn(folder, 250);
    // Each has a shadow root, to keep its ids and its rules to itself.
    const cells = Object.values(files).map(
      (svg) =>
        `<div><template shadowrootmode="open">${svg.slice(svg.indexOf('<svg'))}</template></div>`,
    );
    const [live] = (await gallery.live(cells, 250, ROUGH, [1])).frames;
    const [exported] = (await gallery.exported(Object.values(files), 250, ROUGH, [1])).frames;
    const differing = Object.keys(files).filter(
      (_, at) => mismatch(live[at], exported[at], 64) > 0.002,
    );
    expect(differing).toEqual([]);
  },
);

test('fills are hatched, and holes follow the fill rule', async () => {
  const ring = (inner, rule) => `<path d="M5 5h90v90H5z${inner}" fill-rule="${rule}"/>`;
  const [along, against] = ['M35 35h30v30H35z', 'M35 35v30h30V35z'];
  const shown = await sketches([
    ring(along, 'nonzero'),
    ring(along, 'evenodd'),
    ring(against, 'nonzero'),
  ]);
  for (const greys of shown) expect(darkShare(greys(10, 10, 20, 80))).toBeCloseTo(0.33, 1);
  const [filled, ...holes] = shown.map((greys) => greys(40, 40, 20, 20));
  expect(darkShare(filled)).toBeCloseTo(0.33, 1);
  for (const hole of holes) expect(Math.min(...hole.flat())).toBe(255);
});

test('a transform changes neither the hatching nor the line round a fill', async () => {
  const [plain, ...others] = await sketches([
    '<path d="M10 10h80v80H10z"/>',
    '<path d="M.1 .1h.8v.8H.1z" transform="scale(100)"/>',
    '<g transform="scale(20 .1)"><path d="M.5 100h4v800h-4z"/></g>',
    '<svg viewBox="0 0 1000 1000"><path d="M100 100h800v800H100z"/></svg>',
  ]);
  const whole = plain(0, 0, 100, 100).flat();
  for (const greys of others) {
    const differing = greys(0, 0, 100, 100)
      .flat()
      .filter((grey, at) => Math.abs(grey - whole[at]) > 128);
    expect(differing.length / whole.length).toBeLessThan(0.002);
  }
});

test('dashes, markers, clips and gradients stay as they were', async () => {
  const [dashes, markers, clipped, gradient] = await sketches([
    '<path d="M0 50h100" stroke="#000" stroke-width="10" stroke-dasharray="12 8"/>',
    `<marker id="m" overflow="visible"><circle r="2"/></marker><path d="M20 50h60" stroke="#fff" stroke-width="5" marker-end="url(#m)"/>`,
    '<clipPath id="c"><path d="M0 0h50v100H0z"/></clipPath><path d="M10 10h80v80H10z" clip-path="url(#c)"/>',
    '<linearGradient id="g"><stop stop-color="#f00"/><stop offset="1" stop-color="#00f"/></linearGradient><path d="M10 10h80v80H10z" fill="url(#g)"/>',
  ]);
  expect(runsIn(dashes(0, 50, 100, 1)[0])).toBe(5);
  // A disc of radius 10 round the line's end, and no other.
  expect(darkShare(markers(70, 40, 20, 20))).toBeCloseTo(Math.PI / 4, 1);
  expect(darkShare(markers(0, 0, 69, 100))).toBe(0);
  expect(darkShare(clipped(15, 15, 30, 70))).toBeGreaterThan(0.25);
  expect(Math.min(...clipped(51, 0, 49, 100).flat())).toBe(255);
  const [RED, BLUE] = [0, 16];
  const lacks = (x, channel) => darkShare(gradient(x, 20, 15, 60, channel)) > 0.2;
  expect([lacks(15, RED), lacks(15, BLUE), lacks(70, RED), lacks(70, BLUE)]).toEqual([
    false,
    true,
    true,
    false,
  ]);
});

test('a fill still hides what is behind it, and text keeps its contrast', async () => {
  const labelled = (fill, ink) =>
    `<rect x="10" y="20" width="80" height="60" fill="${fill}"/><text x="50" y="45" font-size="6" fill="${ink}">Hi</text>`;
  const [covered, light, dark] = await sketches([
    '<path d="M0 50h100" stroke="#000" stroke-width="20"/><circle cx="50" cy="50" r="30" fill="#fc0"/>',
    labelled('#222', '#fff'),
    labelled('#777', '#000'),
  ]);
  expect(darkShare(covered(30, 42, 40, 16))).toBe(0);
  // On these greys, white and black have WCAG's contrast of 4.5.
  expect(Math.max(...light(20, 50, 60, 20).flat())).toBeLessThan(119);
  expect(Math.min(...dark(20, 50, 60, 20).flat())).toBeGreaterThan(150);
});

test('the options shape the hatching', async () => {
  const middle = async (options) =>
    (await sketches(['<path d="M5 5h90v90H5z"/>'], { roughness: 0, ...options }))[0](
      20,
      20,
      60,
      60,
    );
  const upright = runsIn((await middle({ hatchAngle: 90 }))[0]);
  expect(upright).toBeGreaterThan(15);
  expect(runsIn((await middle({ hatchAngle: 90, hatchGap: 2 }))[0]) / upright).toBeCloseTo(0.5, 1);
  expect(Math.max(...(await middle({ hatchAngle: 0 })).map(runsIn))).toBe(1);
  expect(
    Math.max(...(await middle({ hatchAngle: 0, hatch: 'cross' })).map(runsIn)),
  ).toBeGreaterThan(10);
  expect(darkShare(await middle({ hatch: 'solid' }))).toBe(1);
  expect(darkShare(await middle({ fill: 'none' }))).toBe(0);
});

test('what is skipped is a sketch from the start, and what fades is one too', async () => {
  const directed = ['skip', 'fade'].map((manner) =>
    square.replace('<path', `<path data-draw="${manner}"`),
  );
  const { frames } = await gallery.live([square, ...directed], 100, ROUGH, [0, 1]);
  const [[, skipped, unfaded], [drawn, , faded]] = frames;
  expect([mismatch(skipped, drawn, 64), mismatch(faded, drawn, 64), inked(unfaded)]).toEqual([
    0, 0, 0,
  ]);
});

test('the seed alone decides the lines, and Math.random is never called', () => {
  const random = vi.spyOn(Math, 'random');
  const lines = (seed) =>
    svgs.flatMap((svg) =>
      animateSVG(svg, { rough: true, boil: true, roughness: 4, seed }).match(/ d="[^"]*"/g),
    );
  expect(lines(0)).toEqual(lines('0'));
  expect(lines(0)).not.toEqual(lines(1));
  expect(random).not.toHaveBeenCalled();
  random.mockRestore();
});

test('an export boils through three frames, and holds still with reduced motion', async () => {
  const file = animateSVG(square, { ...ROUGH, boil: true, duration: 0 });
  const page = gallery.page();
  await page.evaluate((markup) => document.body.setHTMLUnsafe(markup), file);
  const frames = [];
  for (const time of [60, 180, 300, 420]) {
    await page.evaluate((ms) => {
      for (const animation of document.getAnimations()) {
        animation.pause();
        animation.currentTime = ms;
      }
    }, time);
    frames.push((await gallery.shoot(1, 100))[0]);
  }
  expect(frames.map((frame) => mismatch(frame, frames[0], 32) > 0.01)).toEqual([
    false,
    true,
    true,
    false,
  ]);
  expect(mismatch(frames[1], frames[2], 32)).toBeGreaterThan(0.01);

  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.evaluate((markup) => document.body.setHTMLUnsafe(markup), file);
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
  expect(mismatch((await gallery.shoot(1, 100))[0], frames[0], 32)).toBe(0);
  await page.emulateMedia({ reducedMotion: null });
});

test('a film has the lines of the page, and boils', async () => {
  const svg = svgOf(cases.gradients + cases.dashes);
  const file = await renderArt(Buffer.from(svg), {
    draw: { rough: true, boil: true, duration: 0, loop: true },
    seed: ROUGH.seed,
    steps: [],
    format: 'gif',
    width: 100,
  });
  const pixels = await sharp(file, { animated: true }).ensureAlpha().raw().toBuffer();
  const all = new Int32Array(new Uint8Array(pixels).buffer);
  const pages = Array.from({ length: all.length / 1e4 }, (_, at) =>
    all.slice(at * 1e4, (at + 1) * 1e4),
  );
  const turnOf = (page) => pages.findIndex((other) => mismatch(page, other, 64) < 0.005);
  expect(pages.map(turnOf)).toEqual([0, 0, 0, 3, 3, 3, 6, 6, 6]);
  const { frames, original } = await gallery.live([svg], 100, ROUGH, [1]);
  expect(mismatch(pages[0], frames[0][0], 64)).toBeLessThan(0.02);
  expect(mismatch(pages[0], original[0], 64)).toBeGreaterThan(0.1);
});

test('the command and a recipe write what the function gives', async () => {
  const cwd = scratchFolder();
  const options = { rough: true, hatch: 'cross', boil: true };
  writeFileSync(join(cwd, 'a.svg'), square);
  writeFileSync(
    join(cwd, 'b.limner.json'),
    JSON.stringify({ version: 1, effect: 'draw', source: 'a.svg', options }),
  );
  const wanted = `${animateSVG(square, options)}\n`;
  expect(
    (await limner(['draw', 'a.svg', '--rough', '--hatch', 'cross', '--boil'], { cwd })).stdout,
  ).toBe(wanted);
  await limner(['build', '.', '-o', 'out'], { cwd });
  expect(readFileSync(join(cwd, 'out/b.svg'), 'utf8')).toBe(wanted);
});

test('animateSVG says what it needs, and the script for a tag leaves roughjs out', async () => {
  const code = `import { animateSVG } from 'limner/draw'; animateSVG('<svg/>', { rough: true })`;
  const { stderr } = await run(process.execPath, ['--input-type=module', '-e', code], {
    cwd: root,
  });
  expect(stderr).toMatch('rough needs `await loadRough()` first');
  const holdsRoughjs = (name) => readFileSync(join(root, 'dist', name), 'utf8').includes('hachure');
  expect(['draw.global.js', 'draw.rough.js'].map(holdsRoughjs)).toEqual([false, true]);
});

test.each([
  ['3001 subpaths and texts; the limit for rough is 3000', 'M1 1h1'.repeat(3001)],
  ['40002 segments; the limit for rough is 40000', `M1 1${'h.1v.1'.repeat(20_001)}`],
  [
    '500 times its own size in outlines; the limit for rough is 400',
    `M0 0${'h100h-100'.repeat(250)}`,
  ],
])('an export is refused with %s', (message, data) => {
  expect(() => animateSVG(svgOf(`<path d="${data}" stroke="#000"/>`), ROUGH)).toThrow(
    expect.objectContaining({ code: 'TOO_LARGE', message: expect.stringContaining(message) }),
  );
});
