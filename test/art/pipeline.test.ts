import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { effectLists, GENERATED } from '../../scripts/effect-lists.js';
import { chooseSteps } from '../../src/art/choose-steps.js';
import * as library from '../../src/art/index.js';
import { platform } from '../../src/node/art/platform.js';
import { renderArt } from '../../src/node/art/render.js';
import { STILL } from '../../src/pipeline/effect.js';
import { createFrame } from '../../src/pipeline/frame.js';
import { planSteps } from '../../src/pipeline/plan.js';
import { createRunner } from '../../src/pipeline/runner.js';
import { effectSchemas } from '../../src/schema/index.js';
import { colorAt, flat, paint, photo, pictureOf } from './pictures.js';

const { adjust, defineEffect, halftone, letters } = library;

test('the lists of effects and looks are those of the table (npm run docs)', async () => {
  const lists = await effectLists();
  expect(
    readdirSync(GENERATED)
      .map((name) => join(GENERATED, name))
      .sort(),
  ).toEqual(lists.map(({ filepath }) => filepath).sort());
  for (const { filepath, wanted } of lists) expect(readFileSync(filepath, 'utf8')).toBe(wanted);
  for (const name of Object.keys(effectSchemas)) expect(library[name]().effect).toBe(name);
});

test('a step is a step of a recipe, and paints the same from JSON', async () => {
  const steps = [adjust(), halftone({ columns: 40 })];
  const json = JSON.parse(JSON.stringify(steps));
  expect(json).toEqual([
    { effect: 'adjust', options: {} },
    { effect: 'halftone', options: { columns: 40 } },
  ]);
  expect(await renderArt(photo(), { steps: json, width: 200 })).toEqual(
    await renderArt(photo(), { steps, width: 200 }),
  );
});

test('a change repaints from its own step on, into the same memory', async () => {
  const painted = vi.fn();
  const mark = defineEffect({
    name: 'mark',
    options: { label: { default: '' } },
    paint: (_, { label }, { output }) => painted(label, output),
  });
  const runner = createRunner();
  let plan;
  async function run(...labels) {
    const steps = await chooseSteps({ steps: labels.map((label) => mark({ label })) });
    plan = await planSteps({ steps, aspect: 1, width: () => 4 }, platform, plan);
    painted.mockClear();
    runner.paint({ ...plan, seed: 0, moment: STILL }, createFrame(plan.output));
    return painted.mock.calls.map(([label]) => label).join('');
  }
  expect(await run('a', 'b', 'c')).toBe('abc');
  const kept = painted.mock.calls[0][1];
  expect([await run('a', 'x', 'c'), await run('a', 'x', 'y')]).toEqual(['xc', 'y']);
  runner.setSource(createFrame(plan.input));
  expect(await run('a', 'x', 'y')).toBe('axy');
  expect(painted.mock.calls[0][1]).toBe(kept);
});

test('a cut-out is resized with no dark fringe', async () => {
  const art = await paint(
    pictureOf(40, 10, (x) => (x < 20 ? [255, 200, 0] : [0, 0, 0, 0])),
    [],
    { width: 130 },
  );
  const edge = colorAt(art, 65, 5);
  expect([edge.slice(0, 3), edge[3] > 0 && edge[3] < 255]).toEqual([[255, 200, 0], true]);
});

test.each([
  [
    () => halftone({ columns: 'six' }),
    '[limner/halftone] columns must be a number from 4 to 600, got "six"',
  ],
  [() => halftone({ colums: 9 }), /an option must be one of columns, .*got "colums"/],
  [() => defineEffect({ name: 'x' }), /must be an object with a name and a paint function/],
  [
    () =>
      defineEffect({ name: 'x', options: { n: { default: 1, min: 0, max: 2 } }, paint() {} })({
        n: 3,
      }),
    '[limner/x] n must be a number from 0 to 2, got 3',
  ],
])('a wrong step throws at once: %#', (make, message) => {
  expect(make).toThrow(message);
});

test.each([
  [{ look: 'vivd' }, 'INVALID_OPTION', /look must be one of vivid, /],
  [{ look: 'vivid', steps: [] }, 'INVALID_OPTION', /steps or a look, not both/],
  [{ steps: [halftone] }, 'INVALID_OPTION', /steps must be a list/],
  [{ steps: [{ effect: 'constructor' }] }, 'INVALID_OPTION', /effect must be one of adjust, /],
  [
    { steps: [halftone({ paper: 'papyrus' })] },
    'INVALID_OPTION',
    /paper must be a CSS colour, got "papyrus"/,
  ],
  [
    { steps: [letters(), halftone()], format: 'txt' },
    'UNSUPPORTED_FORMAT',
    /halftone, cannot be written as txt; it has png, jpg, webp, avif, gif, mp4, webm, svg$/,
  ],
  [{ width: 16000 }, 'TOO_LARGE', /120 megapixels/],
  [{ format: 'txt', width: 1600 }, 'TOO_LARGE', /in columns/],
  [{ height: 20 }, 'INVALID_OPTION', /crop with adjust/],
])('%j is refused', async (options, code, message) => {
  await expect(renderArt(await flat(9), options)).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

test.each([halftone, letters])('millions of cells on a sliver are refused: %#', async (effect) => {
  await expect(paint(flat(9, 1, 14), [effect({ columns: 600 })])).rejects.toMatchObject({
    code: 'TOO_LARGE',
    message: expect.stringMatching(/600 columns need \d+ rows, and the limit is 2000000 cells/),
  });
});

test('steps that need a picture say so', async () => {
  await expect(renderArt(null)).rejects.toMatchObject({ code: 'NO_PICTURE' });
});

/** Letters that cannot spell what is looked for. */
const POOL = { letters: { characterPool: ' .:+x<&#@' } };

/** Any value of an option that a control can hold, its ends above all. */
function valuesOf({ choices, type, min, max, slider, format }) {
  if (choices) return fc.constantFrom(...choices);
  if (type === 'colors')
    return fc.array(fc.constantFrom('#000', 'red', '#0af8', 'white'), {
      minLength: min,
      maxLength: 4,
    });
  if (format === 'color') return fc.constantFrom('#000', 'ivory', 'transparent');
  return slider && fc.constantFrom(min, slider[0], slider[1], Math.min(max, slider[1] * 2));
}

test.each(Object.keys(effectSchemas))(
  '%s paints, and writes its formats, with any options at any shape',
  async (effect) => {
    const { options, formats } = effectSchemas[effect];
    const entries = Object.entries(options).map(([name, option]) => [name, valuesOf(option)]);
    const anyOptions = fc.record(Object.fromEntries(entries.filter(([, values]) => values)), {
      requiredKeys: [],
    });
    const side = fc.constantFrom(1, 3, 7);
    const format = fc.constantFrom(
      ...formats.filter((name) => !/jpg|webp|avif|gif|mp4|webm/.test(name)),
    );
    await fc.assert(
      fc.asyncProperty(
        anyOptions,
        side,
        side,
        fc.constantFrom(1, 33, 90),
        format,
        async (given, across, down, width, format) => {
          const source = await pictureOf(across, down, (x, y) => [
            x * 36,
            y * 36,
            90,
            255 - x * 20,
          ]);
          const file = await renderArt(source, {
            steps: [{ effect, options: { ...POOL[effect], ...given } }],
            width,
            format,
          }).catch((error) => {
            expect(error.code).toBe('TOO_LARGE');
          });
          if (file && format !== 'png')
            expect(
              Buffer.from(file)
                .toString()
                .replace(/base64,[^"]*/g, ''),
            ).not.toMatch(/NaN|undefined|Infinity/);
          else if (file) expect(Buffer.from(file).readUInt32BE(16)).toBe(width);
        },
      ),
      { numRuns: 12 },
    );
  },
);
