import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import Ajv from 'ajv';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { effectFields } from '../../src/node/recipe/fields.js';
import { formatRecipe, parseRecipe, renderRecipe } from '../../src/node/index.js';
import { LETTERS, VERSIONS } from './scene.js';

const sample = (name) => readFileSync(join(VERSIONS, `1/${name}.limner.json`), 'utf8');
const parse = (changes) => parseRecipe(JSON.stringify({ ...LETTERS, ...changes }), 'a.limner.json');

// These files stand for what users have stored. They are never edited or removed.
describe('version 1', () => {
  test.each([
    ['letters', ['@100w.webp 100×65', '@800w.webp 800×520', '.png 300×195', '.svg 300×195']],
    ['rolls', ['@50w.jpg 50×33']],
    ['clouds', ['.png 160×80']],
    ['draw', ['.svg 120×80']],
  ])('its %s sample opens whole, and renders', async (name, expected) => {
    const { outputs = {}, ...stored } = JSON.parse(sample(name));
    expect(parseRecipe(sample(name))).toMatchObject({ ...stored, outputs: [outputs].flat() });
    const files = await renderRecipe(join(VERSIONS, `1/${name}.limner.json`));
    expect(files.map(({ suffix, width, height }) => `${suffix} ${width}×${height}`)).toEqual(
      expected,
    );
  });

  test('has company: each version that is read has samples', () => {
    const newest = Math.max(...readdirSync(VERSIONS).map(Number));
    expect(() => parse({ version: newest + 1 })).toThrow('is newer');
  });
});

describe('a file as people save it', () => {
  const clean = sample('letters').replace('photo.webp', 'new/tést/photo.webp');
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${clean}`)],
    ['two marks', Buffer.from(`\ufeff\ufeff${clean}`)],
    ['UTF-16', utf16(`\ufeff${clean}`)],
    ['UTF-16, big-endian', utf16(`\ufeff${clean}`).swap16()],
    ['UTF-16 with no mark', utf16(clean)],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['CR, after a comment', `// mine\n${clean}`.replaceAll('\n', '\r')],
    [
      'comments',
      `/* "source": [ */${clean.replace(':  "', ':"').replace('"source":', '"source": // it\'s "C:\\x"\n')}`,
    ],
    [
      'trailing commas',
      clean.replace('"A photo"', '$&,').replace('800', '$&,').replace(/\n}/, ',}'),
    ],
    ['doubled backslashes', clean.replaceAll('/', '\\\\')],
    ['single backslashes, which look like \\n and \\t', clean.replaceAll('/', '\\')],
    ['escaped slashes and letters', clean.replaceAll('/', '\\/').replace('é', '\\u00e9')],
  ])('reads the same with %s', (_, content) => {
    expect(parseRecipe(content)).toEqual(parseRecipe(clean));
  });

  test('keeps backslashes and comment marks in other text', () => {
    const options = { characterPool: '\\/*//"', alt: 'source' };
    expect(parse({ options }).options).toEqual(options);
  });

  test('in a code page is refused, not guessed at', () => {
    expect(() => parseRecipe(Buffer.from(clean, 'latin1'), 'a')).toThrow('a:4: this is not UTF-8');
  });
});

describe('a mistake', () => {
  test.each([
    [{ options: { tileSise: 4 } }, 'options.tileSise is not a field; did you mean tileSize?'],
    [{ options: { 'font-weight': 4 } }, 'did you mean fontWeight?'],
    [{ options: { background: 'red' } }, 'did you mean backgroundColor?'],
    [{ options: { seed: 4 } }, 'options.seed is not a field; move it out of options'],
    [{ options: JSON.parse('{"__proto__": {}}') }, 'options.__proto__ is not a field'],
    [{ effect: 'draw', options: { start: 'scroll' } }, 'it works only in a page'],
    [{ tileSize: 4 }, 'tileSize is not a field; move it into options'],
    [{ ouptuts: [] }, 'did you mean outputs?'],
    [{ effect: 'cloud' }, 'got "cloud"; did you mean clouds?'],
    [{ options: { tileSize: '6' } }, 'tileSize must be a number from 1 to 10000, got "6"'],
    [{ outputs: [{ format: 'jpeg' }] }, /outputs\[0\]\.format .* did you mean jpg\?/],
    [{ outputs: { widths: [9, 0] } }, 'outputs.widths[1] must be'],
    [{ outputs: { format: 'svg', widths: [9] } }, 'an SVG fits any width'],
    [{ effect: 'rolls', options: { rolls: [['Sepia']] } }, /rolls\[0\]\[0\] .* SepiaFilter\?/],
    [{ effect: 'clouds', source: undefined, options: { sky: { cloud: [] } } }, 'mean clouds?'],
    [{ effect: 'clouds' }, 'source must be left out for clouds'],
    [{ source: undefined }, 'source is missing'],
    [{ version: undefined }, 'version is missing; it must be 1'],
  ])('%j is named, with its file', (changes, message) => {
    expect(() => parse(changes)).toThrow(message);
    expect(() => parse(changes)).toThrow('a.limner.json:1: ');
  });

  test.each([
    [sample('letters').replace('columns', 'colums'), 'a:8: options.colums'],
    [sample('letters').replace('7,', '7'), 'a:6: a comma is missing'],
    [sample('letters').replace('"seed"', '"effect"'), 'a:5: "effect" is given twice'],
    [sample('letters').replace('"seed"', '“seed”'), 'a:5: this is not JSON'],
    [' \n', 'the file is empty'],
    ['['.repeat(1e5), 'nested too deep'],
    [' '.repeat(1e6 + 1), 'larger than the limit'],
  ])('in the text gets its line (%#)', (text, message) => {
    expect(() => parseRecipe(text, 'a')).toThrow(message);
  });
});

test('a newer version is refused by name, whatever it holds, and is not rewritten', () => {
  const newer = '{ "layers": [], "version": 3 }';
  expect(() => parseRecipe(newer, 'a')).toThrow(
    expect.objectContaining({
      code: 'NEWER_VERSION',
      message: expect.stringMatching('a:1: version 3'),
    }),
  );
  expect(() => formatRecipe(parse({}), newer)).toThrow('version 3');
});

describe('formatRecipe', () => {
  test('lays a new file out for reading', () => {
    expect(formatRecipe(parseRecipe(sample('letters')))).toBe(sample('letters'));
  });

  const commented = `// the hero
{
\t"version": 1, "effect": "letters", /* one */
\t"source": "photo.png",
\t"options": {
\t\t"tileSize": 4, // small
\t\t// wide
\t\t"scale": 2 // twice
\t}
}`;

  test('changes only what differs', () => {
    const recipe = { ...parseRecipe(commented), options: { tileSize: 9, scale: 2, hueMin: 5 } };
    expect(formatRecipe(recipe, commented)).toBe(
      commented.replace('4', '9').replace('2 // twice', '2, // twice\n\t\t"hueMin": 5'),
    );
  });

  test('keeps every comment, and gives the recipe, after any change', () => {
    const number = fc.integer({ min: 1, max: 9 });
    const changes = fc.record(
      {
        seed: number,
        options: fc.record(
          { tileSize: number, scale: number, alt: fc.string() },
          { requiredKeys: [] },
        ),
        outputs: fc.constant([{ format: 'webp', widths: [5] }]),
      },
      { requiredKeys: [] },
    );
    const starts = [
      commented,
      commented.replaceAll('\n', '\r\n').replace('2 //', '2, //'),
      commented.replace(/"tileSize": 4,|"scale": 2/g, ''),
      JSON.stringify(LETTERS),
    ];
    fc.assert(
      fc.property(fc.constantFrom(...starts), fc.array(changes), (start, steps) => {
        let text = start;
        for (const step of steps) {
          text = formatRecipe(parse(step), text);
          expect(parseRecipe(text)).toEqual(parse(step));
        }
        for (const comment of start.match(/\/[/*] \w+/g) ?? []) expect(text).toContain(comment);
      }),
    );
  });
});

test('the JSON Schema accepts what the parser accepts', () => {
  const schema = createRequire(import.meta.url)('limner/recipe.schema.json');
  const ajv = new Ajv({ strictTypes: false, keywords: ['allowComments', 'allowTrailingCommas'] });
  const isValid = ajv.compile(schema);
  const cases = [
    ...['letters', 'rolls', 'clouds', 'draw'].map((name) => JSON.parse(sample(name))),
    ...[{ version: 2 }, { seed: null }, { extra: 1 }, { outputs: [] }, { effect: 'clouds' }].map(
      (changes) => ({ ...LETTERS, ...changes }),
    ),
    ...Object.entries(effectFields).flatMap(([effect, { hasSource, options }]) => {
      const base = { version: 1, effect, ...(hasSource && { source: 'a' }) };
      return [
        ...[
          { widths: [5] },
          { format: 'svg' },
          { format: 'jpg' },
          { format: 'svg', widths: [5] },
        ].map((outputs) => ({ ...base, outputs })),
        ...Object.entries(options).flatMap(([name, { choices = [], ...field }]) =>
          [field.default ?? 1, ...choices, -1e9, 0, 0.5, 3, true, null, [], { a: 1 }].map(
            (value) => ({
              ...base,
              options: { [name]: value },
            }),
          ),
        ),
      ];
    }),
  ];
  const parses = (recipe) => {
    try {
      return !!parseRecipe(JSON.stringify(recipe));
    } catch {
      return false;
    }
  };
  expect(cases.filter((recipe) => isValid(recipe) !== parses(recipe))).toEqual([]);
  expect(cases.filter(parses).length).toBeGreaterThan(100);
});
