import { dirname, join, resolve } from 'node:path';
import { isWithin, walk } from '../folder.js';
import { watchFolders } from '../watch-folders.js';

/**
 * Calls `build` now, and again after each change to the folder or to an input that `build` named,
 * wherever that lies. Builds never overlap. It runs for as long as the program does.
 */
export async function watchBuild(
  folder: string,
  output: string,
  build: (onInput: (path: string) => void) => Promise<void>,
): Promise<void> {
  const root = resolve(folder);
  const inputFolders = new Set<string>();
  let isRunning = false;
  let isStale = false;

  async function find(): Promise<string[]> {
    const inside = (await walk(folder)).folders.map((name) => join(root, name));
    const isOutput = (path: string): boolean =>
      isWithin(resolve(output), path) && !isWithin(resolve(output), root);
    return [...inside.filter((path) => !isOutput(path)), ...inputFolders];
  }

  async function run(): Promise<void> {
    isStale = true;
    if (isRunning) return;
    isRunning = true;
    while (isStale) {
      isStale = false;
      const known = inputFolders.size;
      await build((path) => inputFolders.add(dirname(path)));
      if (inputFolders.size === known) continue;
      // An input may have changed before its folder was watched.
      await refresh();
      isStale = true;
    }
    isRunning = false;
  }

  const refresh = await watchFolders(find, () => void run(), new AbortController().signal);
  await run();
}
