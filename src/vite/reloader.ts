import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { ViteDevServer } from 'vite';
import { watchFolders } from '../node/watch-folders.js';

export interface Reloader {
  /** Runs a module's `load`, and reloads the module when a file that it named has changed. */
  follow<Result>(
    id: string,
    load: (onInput: (file: string) => void) => Promise<Result>,
  ): Promise<Result>;
  close(): void;
}

interface Followed {
  /** Each file's state when it was read. */
  stamps: Map<string, string>;
  hasFailed: boolean;
}

function stampOf(file: string): string {
  try {
    const { ino, size, ctimeMs } = statSync(file);
    return `${ino}:${size}:${ctimeMs}`;
  } catch {
    return '';
  }
}

/**
 * Vite's own watcher loses a folder outside the root once that has been missing, as in a checkout,
 * so this has one too. Vite's is still heard, since it may be polling where events do not work.
 */
export async function createReloader(server: ViteDevServer): Promise<Reloader> {
  const followed = new Map<string, Followed>();
  const watching = new AbortController();

  function reload(id: string, hasFailed: boolean): void {
    for (const environment of Object.values(server.environments)) {
      const module = environment.moduleGraph.getModuleById(id);
      if (module && !hasFailed) void environment.reloadModule(module);
      // A page whose import failed never ran, and cannot take an update.
      if (module && hasFailed) environment.moduleGraph.invalidateModule(module);
    }
    if (hasFailed) server.environments.client.hot.send({ type: 'full-reload' });
  }

  function check(): void {
    for (const [id, { stamps, hasFailed }] of followed) {
      const changed = [...stamps].filter(([file, stamp]) => stampOf(file) !== stamp);
      for (const [file] of changed) stamps.set(file, stampOf(file));
      if (changed.length) reload(id, hasFailed);
    }
  }

  const files = (): string[] => [...followed.values()].flatMap(({ stamps }) => [...stamps.keys()]);
  const refresh = await watchFolders(
    () => Promise.resolve(files().map(dirname)),
    check,
    watching.signal,
  );
  server.watcher.on('change', check);

  return {
    async follow(id, load) {
      const own: Followed = { stamps: new Map(), hasFailed: true };
      try {
        const result = await load((file) => own.stamps.set(file, stampOf(file)));
        own.hasFailed = false;
        return result;
      } finally {
        followed.set(id, own);
        // What changed during the load is picked up once its result has been sent.
        void refresh().then(() => setTimeout(check));
      }
    },
    close: () => watching.abort(),
  };
}
