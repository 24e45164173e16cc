import { type FSWatcher, watch } from 'node:fs';
import { dirname } from 'node:path';

/** An editor's save is several events; they are gathered for this long. */
const SETTLE_MS = 60;

/**
 * Watches each folder that `find` gives, and asks it again after every change. Resolves, once it is
 * watching, to a function that asks it again now. Node's own recursive watch would also enter
 * `node_modules`, which on Linux costs a watch for each file.
 */
export async function watchFolders(
  find: () => Promise<Iterable<string>>,
  listener: () => void,
  signal: AbortSignal,
): Promise<() => Promise<void>> {
  let watchers: FSWatcher[] = [];
  let timer: NodeJS.Timeout | undefined;

  function onEvent(_: string, name: string | null): void {
    if (name?.startsWith('.')) return;
    timer ??= setTimeout(() => {
      timer = undefined;
      // Watching comes first, so that what the listener reads is either current or reported.
      void refresh().then(() => signal.aborted || listener());
    }, SETTLE_MS);
  }

  function open(folder: string): FSWatcher[] {
    try {
      return [watch(folder, onEvent).on('error', () => undefined)];
    } catch {
      // It is missing, and its nearest parent will say when it comes.
      return dirname(folder) === folder ? [] : open(dirname(folder));
    }
  }

  /** Opens every watch anew, since a folder of the same name may be another folder by now. */
  function replace(folders: Iterable<string>): void {
    const old = watchers;
    watchers = signal.aborted ? [] : [...new Set(folders)].flatMap(open);
    for (const watcher of old) watcher.close();
  }

  let found = await find();
  async function refresh(): Promise<void> {
    // If the folder cannot be read for now, the listener's own reading reports it.
    found = await find().catch(() => found);
    replace(found);
  }

  signal.addEventListener('abort', () => {
    clearTimeout(timer);
    replace([]);
  });
  replace(found);
  return refresh;
}
