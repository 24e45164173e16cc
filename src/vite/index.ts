import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import type { Plugin, ResolvedConfig } from 'vite';
import { asLimnerError } from '../node/attempt.js';
import { type Entry, openLedger } from '../node/build/ledger.js';
import { updateFiles } from '../node/build/update.js';
import { aboutRecipe, digest, loadRecipe } from '../node/recipe/load.js';
import { isRecipeName, stemOf } from '../node/recipe/recipe.js';
import { sharedPool } from '../node/recipe/render.js';
import { pictureModule } from './picture-module.js';

/** A recipe's module has a virtual id that does not end in `.json`, so that no JSON plugin takes it. */
const PREFIX = '\0limner:';
const ENDING = '.js';

const slashed = (path: string): string => path.split(sep).join('/');

/** Lets `import hero from './hero.limner.json'` give `{ src, srcset, width, height }`. */
export default function limner(): Plugin {
  let config: ResolvedConfig;
  /** By recipe: the files that it is made from, itself included. */
  const inputs = new Map<string, Set<string>>();
  /** By recipe. Client and server ask at once, and the second then finds the work done. */
  const latest = new Map<string, Promise<unknown>>();

  async function render(path: string, folder: string): Promise<Entry> {
    const name = slashed(relative(config.root, path));
    const files = new Set([path]);
    inputs.set(path, files);
    try {
      const loaded = await loadRecipe(path, name, { onInput: (file) => files.add(slashed(file)) });
      const ledger = await openLedger(folder, undefined, new Set());
      // An import cannot name a file that has ? or # in it.
      const stem = stemOf(basename(path)).replace(/[^\w-]+/g, '-');
      return (await updateFiles(loaded, stem, ledger, sharedPool())).entry;
    } catch (error) {
      throw aboutRecipe(name, asLimnerError(error));
    }
  }

  return {
    name: 'limner',
    enforce: 'pre',
    configResolved(resolved) {
      config = resolved;
    },

    async resolveId(source, importer) {
      const request = source.replace(/\?picture$/, '');
      if (!isRecipeName(request)) return null;
      const found = await this.resolve(request, importer, { skipSelf: true });
      // One that is missing gets our error, and is loaded again once it exists.
      const beside = importer && request.startsWith('.') && resolve(dirname(importer), request);
      const path = found?.id ?? (beside && slashed(beside));
      if (!path) return null;
      inputs.set(path, inputs.get(path) ?? new Set([path]));
      return PREFIX + path + ENDING;
    },

    async load(id) {
      const path = id.startsWith(PREFIX) && id.slice(PREFIX.length, -ENDING.length);
      // A request to the dev server can name any id; only those that an import led to are served.
      if (!path || !inputs.has(path)) return null;
      const folder = slashed(join(config.cacheDir, 'limner', digest(path)));
      const run = (): Promise<Entry> => render(path, folder);
      const rendering = (latest.get(path) ?? Promise.resolve()).then(run, run);
      latest.set(path, rendering);
      try {
        const entry = await rendering;
        // In development an asset's address stays the same, and the browser would keep the old picture.
        return pictureModule(entry, folder, config.command === 'serve' ? `&v=${entry.hash}` : '');
      } finally {
        for (const file of inputs.get(path) ?? []) this.addWatchFile(file);
      }
    },

    hotUpdate({ file, modules }) {
      const changed = [...inputs].flatMap(([path, files]) =>
        files.has(file)
          ? (this.environment.moduleGraph.getModuleById(PREFIX + path + ENDING) ?? [])
          : [],
      );
      return changed.length ? [...new Set([...modules, ...changed])] : undefined;
    },
  };
}
