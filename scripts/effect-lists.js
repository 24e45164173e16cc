import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { root } from './run-command.js';

export const GENERATED = join(root, 'src/art/generated');

const namesIn = (path, pattern) =>
  [...readFileSync(join(root, path), 'utf8').matchAll(pattern)].map(([, name]) => name);

/**
 * The modules that list the effects and the looks for a page, which cannot import the schemas.
 * They are read from the source, as the package does not build while they are out of date.
 */
export function effectLists() {
  const effects = namesIn('src/schema/effect-table.ts', /schema as (\w+)/g);
  const looks = namesIn('src/art/looks.ts', /^ {2}'?([\w-]+)'?: \{$/gm);
  const heading = '// Made by scripts/effect-lists.js from the table of effects.';
  const lines = (write) => effects.map(write).join('\n');
  const sources = {
    // By name, as esbuild does not run a module that is both imported lazily and passed on by a star.
    effects: lines((name) => {
      const from = `from '../../effects/${name}/effect.js';`;
      return `export { ${name} } ${from}\nexport type * ${from}`;
    }),
    'look-names': `export const LOOK_NAMES: readonly string[] = ${JSON.stringify(looks)};`,
    loaders: `import type { Effect } from '../../pipeline/effect.js';

// Each goes through a module of its own, as bundlers warn of one that is imported both ways.
export const effectLoaders: Readonly<Record<string, () => Promise<{ effect: Effect<never> }>>> = {
${lines((name) => `${name}: () => import('./lazy-${name}.js'),`)}
};`,
  };
  for (const name of effects)
    sources[`lazy-${name}`] =
      `export { ${name} as effect } from '../../effects/${name}/effect.js';`;
  return Promise.all(
    Object.entries(sources).map(async ([name, source]) => {
      const filepath = join(GENERATED, `${name}.ts`);
      const wanted = await format(`${heading}\n${source}`, {
        ...(await resolveConfig(filepath)),
        filepath,
      });
      return { filepath, wanted };
    }),
  );
}
