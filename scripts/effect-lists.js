import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { root } from './run-command.js';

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
  const sources = {
    'src/art/effects.ts': `${heading}
${effects.map((name) => `export * from '../effects/${name}/effect.js';`).join('\n')}`,
    'src/art/names.ts': `${heading}
import type { EffectLoaders } from '../pipeline/steps.js';

export const effectLoaders: EffectLoaders = {
${effects.map((name) => `${name}: async () => (await import('../effects/${name}/effect.js')).${name},`).join('\n')}
};

export const LOOK_NAMES: readonly string[] = ${JSON.stringify(looks)};`,
  };
  return Promise.all(
    Object.entries(sources).map(async ([path, source]) => {
      const filepath = join(root, path);
      const wanted = await format(source, { ...(await resolveConfig(filepath)), filepath });
      return { filepath, current: readFileSync(filepath, 'utf8'), wanted };
    }),
  );
}
