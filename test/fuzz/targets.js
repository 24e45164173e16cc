import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { resolvePoint } from 'limner/border';
import { animateSVG, loadRough } from 'limner/draw';
import { formatRecipe, parseRecipe } from 'limner/node';
import { drawSchema } from 'limner/schema';
import { importSVG, pathBounds, pathLength, pointAtLength, subpaths, toMarkup } from 'limner/svg';
import { easingRule, toEasingFunction } from '../../dist/src/core/easing.js';
import { MAX_PIXELS } from '../../dist/src/core/picture/picture.js';
import { findMissing } from '../../dist/src/node/handwriting/open-fonts.js';
import { decodePicture, openPicture } from '../../dist/src/node/picture/decode.js';
import { readHeader } from '../../dist/src/node/picture/header.js';
import { root } from '../../scripts/run-command.js';
import { cases, svgOf } from '../draw/cases.js';
import { easing, pathData, point, recipe, svgFile, tiffFields } from './grammars.js';

function filesIn(folder) {
  const names = readdirSync(join(root, folder)).sort();
  return names.map((name) => readFileSync(join(root, folder, name)));
}

function assertFinite(...numbers) {
  assert(numbers.every(Number.isFinite), 'a number is not finite');
}

const ILLUSTRATOR = `<?xml version="1.0" encoding="iso-8859-1"?><!-- Generator -->
<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [<!ENTITY ns "http://www.w3.org/2000/svg">
<!ENTITY st0 "fill:&ink;;"><!ENTITY ink "#123">]>
<svg xmlns="&ns;" xmlns:i="ai" width="2cm" height="1in"><style><![CDATA[@media print{.a{fill:red}}
@font-face{font-family:"F";src:url(data:font/woff;base64,AAAA)}]]></style><i:pgf>x</i:pgf>
<switch><g style="&st0;"><text font-family="F">&#x41;&amp;</text></g></switch></svg>`;
const svgs = [...Object.values(cases).map((body) => svgOf(body)), ILLUSTRATOR];
const svgWords = ['<g>', '</g>', '<!--', '<![CDATA[', '&ns;', '&#0;', ...'"\'()[]{};:, &', '/*'];

const pictures = [...filesIn('test/pictures/forms'), ...filesIn('test/pictures/profiles')];
const tiffs = filesIn('test/pictures/tiff').filter((file) =>
  /^II|^MM/.test(file.latin1Slice(0, 2)),
);
const littleEndianTiffs = tiffs.filter((file) => file.latin1Slice(0, 3) === 'II*');

async function decode(bytes) {
  const { width, height } = readHeader(bytes) ?? {};
  // A large picture that is within the limit may rightly take more memory than the cap.
  if (width * height > 4e6 && width * height <= MAX_PIXELS) return;
  const picture = await decodePicture(bytes, 'the input');
  assert(picture.width > 0 && picture.pixels.length === picture.width * picture.height);
}

async function readSmall(bytes) {
  const { pixels } = await (await openPicture(Buffer.from(bytes), 'the input')).read(24, 16);
  assert.equal(pixels.length, 24 * 16);
}

const recipes = readdirSync(join(root, 'test/recipes/versions'), { recursive: true })
  .filter((name) => name.endsWith('.limner.json'))
  .sort()
  .map((name) => readFileSync(join(root, 'test/recipes/versions', name), 'utf8'));

/** Whatever can be read can also be saved over, and reads back as it was saved. */
function rewrite(content) {
  const read = parseRecipe(content);
  const steps = read.steps
    ?.toSpliced(-1, 0, { effect: 'distort', enabled: false })
    .map((step) => ({ ...step, options: {} }));
  const changes = read.version === 1 ? { options: {} } : { steps };
  const changed = JSON.parse(JSON.stringify({ ...read, seed: 'new', ...changes }));
  const wanted = parseRecipe(JSON.stringify(changed));
  assert.doesNotThrow(() => assert.deepEqual(parseRecipe(formatRecipe(changed, content)), wanted));
}

/**
 * What is fuzzed. `run(input, index)` must return or throw a `LimnerError`, and may assert on the
 * result. Inputs are damaged copies of `samples` (strings, or bytes) and of what `generate(dice)`
 * makes. `words` are worth inserting into text, and `runs` is how many inputs the tests try.
 */
export const targets = {
  recipes: {
    runs: 3000,
    samples: recipes,
    words: [
      ...'{}[]",:\\',
      '/*',
      '*/',
      '//',
      '/* a */',
      'null',
      '1e999',
      '"__proto__":',
      '"source":',
      '"enabled":false,',
      '{"effect":"adjust"},',
    ],
    generate: (dice) => recipe(dice, recipes),
    run: rewrite,
  },
  recipeBytes: {
    runs: 1500,
    samples: recipes.flatMap((text) => [
      Buffer.from(text),
      Buffer.from(`\ufeff${text}`, 'utf16le'),
    ]),
    generate: (dice) => Buffer.from(recipe(dice, recipes)),
    run: rewrite,
  },
  points: {
    runs: 4000,
    samples: ['left, top', 'calc(100% - 30px), 50%', 'min(50%, 80), clamp(10, 50%, 60)'],
    generate: point,
    words: ['calc(', 'min(', 'right', 'e9', ...'()-/*,%.'],
    run: (text, index) => assertFinite(...resolvePoint(text, { width: index % 3, height: 300 })),
  },
  easings: {
    runs: 4000,
    samples: ['ease-in', 'easeOutBounce', 'steps(8, jump-both)', 'linear(0, .25 25% 75%, 1)'],
    generate: easing,
    words: ['1 50%,', 'e9', ...'()-,% '],
    run(text) {
      if (!easingRule.accepts(text)) return animateSVG('<svg/>', { easing: text });
      assertFinite(...[0, 1e-9, 0.25, 0.5, 0.999, 1].map(toEasingFunction(text)));
    },
  },
  paths: {
    runs: 800,
    samples: ['M1.5.5l2-3e1a5 5 0 011 1z', 'M10 80C40 10 65 10 95 80S150 150 180 80Q1 1 2 2T9 9'],
    generate: pathData,
    words: [...'MzaAe.-, ', '1 '],
    run(data) {
      const length = pathLength(data);
      subpaths(data).forEach(pathLength);
      const measures = [pathBounds(data), pointAtLength(data, length / 3)];
      assertFinite(length, ...measures.flatMap(Object.values));
    },
  },
  'svg-import': {
    runs: 1500,
    samples: [...svgs, Buffer.from(ILLUSTRATOR), Buffer.from(`\ufeff${svgs[0]}`, 'utf16le')],
    generate: svgFile,
    words: svgWords,
    run(source) {
      const markup = toMarkup(importSVG(source));
      // Scoped a second time, a large one may pass a limit.
      if (markup.length < 1e6)
        assert.doesNotThrow(() => importSVG(markup), 'its own output does not import');
    },
  },
  'svg-export': {
    runs: 400,
    samples: svgs,
    generate: svgFile,
    words: svgWords,
    async run(source, index) {
      await loadRough();
      const { choices } = drawSchema.type;
      const file = animateSVG(source, {
        type: choices[index % choices.length],
        renderMode: index % 3 ? 'blank' : 'outline',
        rough: index % 2 === 1,
        boil: index % 5 === 0,
      });
      if (!source.includes('NaN')) assert(!/NaN|Infinity/.test(file), 'a number is not finite');
    },
  },
  fonts: {
    runs: 600,
    samples: ['woff', 'woff2'].map((format) =>
      readFileSync(
        join(
          root,
          `node_modules/@fontsource/noto-sans-hebrew/files/noto-sans-hebrew-hebrew-400-normal.${format}`,
        ),
      ),
    ),
    run: (bytes) => findMissing([...'aש😀'], { name: 'the input', bytes }),
  },
  pictures: { runs: 500, samples: pictures, run: decode },
  shrunkPictures: { runs: 300, samples: [...pictures, ...tiffs], run: readSmall },
  svgPictures: { runs: 300, samples: svgs, generate: svgFile, words: svgWords, run: readSmall },
  tiffs: {
    runs: 1000,
    samples: tiffs,
    generate: (dice) => tiffFields(dice, dice.pick(littleEndianTiffs)),
    run: decode,
  },
};
