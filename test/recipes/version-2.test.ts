import { copyFileSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import Ajv from 'ajv';
import fc from 'fast-check';
import { looks } from 'limner/art';
import { buildRecipes, formatRecipe, openFolder, parseRecipe, renderRecipe } from 'limner/node';
import { effectSchemas } from 'limner/schema';
import { describe, expect, test } from 'vitest';
import { limner } from '../support/node.js';
import { scene, VERSIONS } from './scene.js';

const require = createRequire(import.meta.url);
const samplePath = (name) => join(VERSIONS, `2/${name}.limner.json`);
const sample = (name) => readFileSync(samplePath(name), 'utf8');
const textOf = (changes) => JSON.stringify({ version: 2, source: 'photo.png', ...changes });
const parse = (changes) => parseRecipe(textOf(changes), 'a');
const step = (effect, options) => ({ steps: [{ effect, options }] });

// These files stand for what users have stored. They are never edited or removed.
test.each([
  ['look', ['@100w.webp 100×67', '@400w.webp 400×267', '@40w.ans 40×13']],
  ['steps', ['.png 1600×1067', '.svg 1600×1067']],
  ['no-source', ['@200w.avif 200×100', '.html 1600×800']],
])('the %s sample opens whole, and renders', async (name, expected) => {
  expect(parseRecipe(sample(name))).toMatchObject(JSON.parse(sample(name)));
  const files = await renderRecipe(samplePath(name));
  expect(files.map(({ suffix, width, height }) => `${suffix} ${width}×${height}`)).toEqual(
    expected,
  );
});

test.each([
  [{}, { format: 'png' }, 'photo.png'],
  [
    { look: 'newsprint', seed: 4 },
    { format: 'jpg', widths: [90, 300], quality: 30 },
    'photo.png --look newsprint --seed 4 --width 300 --quality 30',
  ],
  [
    {
      steps: [
        { effect: 'halftone', options: { columns: 20 } },
        { effect: 'distort', enabled: false },
      ],
      alt: 'Dots',
    },
    { format: 'svg' },
    'photo.png --step halftone:columns=20 --alt Dots',
  ],
  [{ look: 'blocks' }, { format: 'txt', widths: [30] }, 'photo.png --look blocks --width 30'],
  [
    { ...step('clouds'), source: undefined, aspect: 3 },
    { format: 'png', widths: [300] },
    '--step clouds --width 300 --height 100',
  ],
])('%j as %j gives the bytes of the flags', async (fields, output, flags) => {
  const { art, put } = scene();
  const files = await renderRecipe(put('a', textOf({ ...fields, outputs: output })));
  const name = `flags.${output.format}`;
  expect(await limner(['render', ...flags.split(' '), '-o', name], { cwd: art })).toMatchObject({
    code: 0,
  });
  expect(readFileSync(join(art, name)).equals(files.at(-1).data)).toBe(true);
});

describe('a mistake', () => {
  test.each([
    [step('halftoen'), /steps\[0\]\.effect must be .* did you mean halftone\?/],
    [
      step('halftone', { colums: 4 }),
      'steps[0].options.colums is not a field; did you mean columns?',
    ],
    [step('halftone', { seed: 4 }), 'move it out of steps'],
    [step('rolls', { rolls: [['Sepia']] }), /rolls\[0\]\[0\] .* SepiaFilter\?/],
    [step('clouds', { sky: { cloud: [] } }), 'did you mean clouds?'],
    [{ steps: [{ effect: 'halftone', columns: 4 }] }, 'move it into options'],
    [{ steps: ['halftone'] }, 'steps[0] must be an object, such as'],
    [{ steps: Array(33).fill({ effect: 'adjust' }) }, 'at most 32 steps'],
    [{ look: 'vivd' }, 'did you mean vivid?'],
    [{ look: 'vivid', steps: [] }, 'give steps or a look, not both'],
    [{ effect: 'letters' }, 'it belongs to one of the steps'],
    [{ ...step('halftone'), source: undefined }, 'source is missing'],
    [{ aspect: 2 }, 'the source gives the shape'],
    [
      { ...step('halftone'), outputs: { format: 'txt' } },
      'the last step, halftone, has png, jpg, webp, avif, gif, mp4, webm, svg',
    ],
    [{ outputs: { format: 'jpeg' } }, 'did you mean jpg?'],
    [{ look: 'blocks', outputs: { format: 'txt', widths: [1600] } }, 'from 1 to 1000'],
    [{ outputs: { quality: 5 } }, 'left out for png'],
  ])('%j is named', (changes, message) => {
    expect(() => parse(changes)).toThrow(message);
  });

  test.each([
    ['"columns"', '"colums"', 'a:11:9: steps[1].options.colums'],
    ['30', '-30', 'a:11:20: steps[1].options.columns must be'],
    ['30,', '30', 'a:12:9: a comma is missing'],
  ])('has its line and column: %s as %s', (right, wrong, message) => {
    expect(() => parseRecipe(sample('steps').replace(right, wrong), 'a')).toThrow(message);
  });
});

describe('formatRecipe', () => {
  test('lays a new file out for reading', () => {
    expect(formatRecipe(parseRecipe(sample('steps')))).toBe(sample('steps'));
  });

  const commented = `{
  "version": 2, "source": "photo.png", // mine
  "steps": [
    // first
    { "effect": "adjust" }, // mends
    { "effect": "halftone", "options": { "columns": 9 /* few */ } }
  ]
}`;

  test('moves a step with its comments, and switches it off in place', () => {
    const [adjust, halftone] = parseRecipe(commented).steps;
    const steps = [halftone, { ...adjust, enabled: false }];
    expect(formatRecipe(parse({ steps }), commented)).toBe(`{
  "version": 2, "source": "photo.png", // mine
  "steps": [
    { "effect": "halftone", "options": { "columns": 9 /* few */ } },
    // first
    { "effect": "adjust", "enabled": false } // mends
  ]
}`);
  });

  test('gives the recipe after any changes, between looks, steps and versions', () => {
    const anyStep = fc.record(
      {
        effect: fc.constantFrom('halftone', 'letters'),
        options: fc.record({ columns: fc.integer({ min: 8, max: 10 }) }, { requiredKeys: [] }),
        enabled: fc.boolean(),
      },
      { requiredKeys: ['effect'] },
    );
    const change = fc.oneof(
      fc.record({ steps: fc.array(anyStep, { maxLength: 4 }) }),
      fc.constantFrom({}, { look: 'blocks' }, { version: 1, effect: 'letters' }),
    );
    const starts = fc.constantFrom(commented, commented.replaceAll('\n', '\r\n'), textOf({}));
    fc.assert(
      fc.property(starts, fc.array(change), (start, changes) => {
        let text = start;
        for (const fields of changes) {
          text = formatRecipe(parse(fields), text);
          expect(parseRecipe(text)).toEqual(parse(fields));
        }
        expect(text.includes('// mine')).toBe(start.includes('// mine'));
      }),
    );
  });
});

test('the JSON Schema accepts what the parser accepts, for every effect and look', () => {
  const ajv = new Ajv({ strictTypes: false, keywords: ['allowComments', 'allowTrailingCommas'] });
  const isValid = ajv.compile(require('limner/recipe.schema.json'));
  const values = [-1e9, 0, 0.5, 3, true, null, [], ['red', 'blue'], { a: 1 }];
  const cases = [
    ...Object.keys(looks).map((look) => ({ look })),
    ...Object.values(looks).map(({ steps }) => ({ steps })),
    ...[{ look: 'none' }, { look: 'vivid', steps: [] }, { aspect: 2 }, { effect: 'letters' }],
    ...effectSchemas.letters.formats.flatMap((format) =>
      [{}, { widths: [5] }, { widths: [5000] }, { quality: 5 }].map((output) => ({
        ...step('letters'),
        outputs: { format, ...output },
      })),
    ),
    ...Object.entries(effectSchemas).flatMap(([effect, { options }]) =>
      Object.entries(options).flatMap(([name, { choices = [], ...option }]) =>
        [option.default, ...choices, ...values].map((value) => step(effect, { [name]: value })),
      ),
    ),
  ].map(textOf);
  const parses = (text) => {
    try {
      return !!parseRecipe(text);
    } catch {
      return false;
    }
  };
  expect(cases.filter((text) => isValid(JSON.parse(text)) !== parses(text))).toEqual([]);
  expect(cases.filter(parses).length).toBeGreaterThan(200);
});

describe('a build', () => {
  const FONT =
    require.resolve('@fontsource/instrument-serif/files/instrument-serif-latin-400-normal.woff2');
  const small = { outputs: { widths: [80] } };

  test("follows a step's file, and not a step that is switched off", async () => {
    const { art, out, put, read } = scene();
    const status = async () => (await buildRecipes(art, out)).results[0].status;
    const letters = { effect: 'letters', options: { columns: 8, fontFile: '..\\a.woff2' } };
    const recipe = (...more) =>
      textOf({ source: '../photo.png', steps: [letters, ...more], ...small });
    copyFileSync(FONT, join(art, 'a.woff2'));
    put('in/a', recipe());
    expect(await status()).toBe('rendered');
    const first = read('in/a@80w.png');

    put('in/a', recipe({ effect: 'letters', options: { fontFile: 'gone.woff2' }, enabled: false }));
    utimesSync(join(art, 'a.woff2'), 1, 1);
    expect(await status()).toBe('unchanged');
    writeFileSync(join(art, 'a.woff2'), readFileSync(FONT.replace('400-normal', '400-italic')));
    expect(await status()).toBe('rendered');
    expect(read('in/a@80w.png').equals(first)).toBe(false);
  });

  test("keeps a step's file inside the folder", async () => {
    const { root, art, put } = scene();
    copyFileSync(FONT, join(root, 'a.woff2'));
    put('a', textOf(step('letters', { fontFile: '../a.woff2' })));
    await expect(
      renderRecipe('a.limner.json', { root: await openFolder(art) }),
    ).rejects.toMatchObject({ code: 'OUTSIDE_FOLDER' });
  });

  test('lists text among the files, and only pictures in srcset', async () => {
    const { art, out, put } = scene();
    put(
      'a',
      textOf({ look: 'blocks', outputs: [{ format: 'txt' }, { format: 'avif', widths: [40] }] }),
    );
    put('b', textOf({ look: 'blocks', outputs: { format: 'ans' } }));
    const { a, b } = (await buildRecipes(art, out)).manifest.recipes;
    expect(a).toMatchObject({
      src: 'a@40w.avif',
      sources: [{ type: 'image/avif', srcset: 'a@40w.avif 40w' }],
      files: [{ path: 'a.txt', width: 120 }, { path: 'a@40w.avif' }],
    });
    expect(b).toMatchObject({ src: 'b.ans', srcset: '', sources: [] });
  });
});
