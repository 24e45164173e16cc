import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import type { Plugin, ResolvedConfig } from 'vite';
import { asLimnerError } from '../node/attempt.js';
import { openLedger } from '../node/build/ledger.js';
import { updateFiles } from '../node/build/update.js';
import { aboutFile, digest, loadRecipe } from '../node/recipe/load.js';
import { isRecipeName, stemOf } from '../node/recipe/recipe.js';
import { sharedPool } from '../node/recipe/render.js';
import { type Bake, liveModule } from './live-module.js';
import { pictureModule } from './picture-module.js';
import { createReloader, type Reloader } from './reloader.js';

/** A recipe's module has a virtual id that does not end in `.json`, so that no JSON plugin takes it. */
const PREFIX = '\0limner:';
const ENDING = '.js';
const LIVE = '.live';

const slashed = (path: string): string => path.split(sep).join('/');

/** Lets `import hero from './hero.limner.json'` give `{ src, srcset, width, height }` or, with `?live`, the props for `<Art>`. */
export default function limner(): Plugin {
  let config: ResolvedConfig;
  let reloader: Reloader | undefined;
  /** The recipes that an import has led to. */
  const imported = new Set<string>();
  /** By recipe. Client and server ask at once, and the second then finds the work done. */
  const latest = new Map<string, Promise<unknown>>();

  /** Renders what a recipe's module needs, and gives its code. */
  async function render(
    path: string,
    isLive: boolean,
    onInput: (file: string) => void,
  ): Promise<string> {
    const folder = slashed(join(config.cacheDir, 'limner', digest(path)));
    const name = slashed(relative(config.root, path));
    onInput(path);
    try {
      const loaded = await loadRecipe(path, name, { onInput });
      const ledger = await openLedger(folder, undefined, new Set());
      // An import cannot name a file that has ? or # in it.
      const stem = stemOf(basename(path)).replace(/[^\w-]+/g, '-');
      const bake: Bake = async (recipe, kind) =>
        (await updateFiles(recipe, kind ? `${stem}-${kind}` : stem, ledger, sharedPool())).entry;
      if (isLive) return await liveModule(loaded, folder, bake, !!reloader);
      const entry = await bake(loaded, '');
      // In development an asset's address stays the same, and the browser would keep the old picture.
      return pictureModule(entry, folder, reloader ? `&v=${entry.hash}` : '');
    } catch (error) {
      throw aboutFile(name, asLimnerError(error));
    }
  }

  return {
    name: 'limner',
    enforce: 'pre',
    configResolved(resolved) {
      config = resolved;
    },
    async configureServer(server) {
      reloader = await createReloader(server);
    },
    closeBundle() {
      reloader?.close();
    },

    async resolveId(source, importer) {
      // A live module lies nowhere, so its import of the effects is looked up from the project's root.
      if (source === 'limner/art' && importer?.startsWith(PREFIX))
        return this.resolve(source, join(config.root, 'index.html'), { skipSelf: true });
      const request = source.replace(/\?(picture|live)$/, '');
      if (!isRecipeName(request)) return null;
      const found = await this.resolve(request, importer, { skipSelf: true });
      // One that is missing gets our error, and is loaded again once it exists.
      const beside = importer && request.startsWith('.') && resolve(dirname(importer), request);
      const path = found?.id ?? (beside && slashed(beside));
      if (!path) return null;
      imported.add(path);
      return PREFIX + path + (source.endsWith('?live') ? LIVE : '') + ENDING;
    },

    async load(id) {
      const isLive = id.endsWith(LIVE + ENDING);
      const path =
        id.startsWith(PREFIX) && id.slice(PREFIX.length, -(isLive ? LIVE + ENDING : ENDING).length);
      // A request to the dev server can name any id; only those that an import led to are served.
      if (!path || !imported.has(path)) return null;
      const run = (): Promise<string> =>
        reloader
          ? reloader.follow(id, (onInput) => render(path, isLive, onInput))
          : render(path, isLive, (file) => this.addWatchFile(file));
      const rendering = (latest.get(path) ?? Promise.resolve()).then(run, run);
      latest.set(path, rendering);
      return rendering;
    },
  };
}
