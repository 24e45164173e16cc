import { expect, test } from 'vitest';
import { bundleSize } from '../../scripts/bundle-size.js';

/** Minified names and the order of modules differ between two builds of the same code. */
const NOISE = 64;

test.each([
  ['LetterArt', 'react', 'letter-art'],
  ['LetterArt', 'vue', 'letter-art'],
  ['useFetch', 'react', 'data/use-fetch'],
  ['useFetch', 'vue', 'data/use-fetch'],
])('%s from limner/%s brings no more than its own module does', async (name, entry, module) => {
  const alone = await bundleSize(`export { ${name} } from '/dist/src/${entry}/${module}.js';`);
  expect(await bundleSize(`export { ${name} } from 'limner/${entry}';`)).toBeLessThanOrEqual(
    alone + NOISE,
  );
});
