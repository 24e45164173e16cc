import { lstat, readdir, realpath } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { LimnerError } from '../core/errors.js';
import { unreadable, writeAtomically } from './files.js';
import { SCOPE } from './scope.js';
import { watchFolders } from './watch-folders.js';

/** A folder that no name can lead out of. Names are relative to it, with `/` between their parts. */
export interface Folder {
  /** Its real, absolute path. */
  readonly path: string;
  /** The real path of a name, which need not exist. Rejects if `..` or a link leads outside. */
  locate(name: string): Promise<string>;
  /** Its files and links at any depth, in order. Hidden names and `node_modules` are left out. */
  list(): Promise<string[]>;
  /** Writes atomically, and makes missing folders. */
  write(name: string, data: Uint8Array | string): Promise<void>;
  /** Calls `listener` soon after anything that `list` covers has changed, until `signal` aborts. */
  watch(listener: () => void, signal: AbortSignal): Promise<void>;
}

const MAX_ENTRIES = 100_000;

/** The files and folders beneath `root`, by name. Links are listed as files, and never entered. */
export async function walk(root: string): Promise<{ files: string[]; folders: string[] }> {
  const files: string[] = [];
  const folders = [''];
  for (const folder of folders) {
    const entries = await readdir(join(root, folder), { withFileTypes: true }).catch(
      (cause: NodeJS.ErrnoException) => {
        // One that has just gone, or is not ours to read, holds nothing for us.
        if (folder && /^E(NOENT|NOTDIR|ACCES|PERM)$/.test(cause.code ?? '')) return [];
        if (cause.code === 'ENOTDIR')
          throw new LimnerError(SCOPE, 'INVALID_ARGUMENT', `${root} is a file; name its folder`);
        throw unreadable(join(root, folder), cause);
      },
    );
    for (const entry of entries) {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
      const name = folder ? `${folder}/${entry.name}` : entry.name;
      if (entry.isDirectory()) folders.push(name);
      else if (entry.isFile() || entry.isSymbolicLink()) files.push(name);
    }
    if (files.length + folders.length > MAX_ENTRIES)
      throw new LimnerError(
        SCOPE,
        'TOO_LARGE',
        `${root} holds more than ${MAX_ENTRIES} files; name the folder that has the recipes`,
      );
  }
  return { files: files.sort(), folders };
}

export function isWithin(root: string, path: string): boolean {
  const way = relative(root, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** Follows the links in as much of a path as exists. A link that leads nowhere gives `undefined`. */
async function realPathOf(path: string): Promise<string | undefined> {
  try {
    return await realpath(path);
  } catch {
    if (await lstat(path).catch(() => undefined)) return undefined;
    const parent = await realPathOf(dirname(path));
    return parent && join(parent, basename(path));
  }
}

/** Opens a folder for a program that acts on other people's names, such as a server. */
export async function openFolder(given: string): Promise<Folder> {
  const path = await realpath(given)
    .then(async (real) => (await readdir(real), real))
    .catch((cause: unknown) => Promise.reject(unreadable(given, cause)));

  async function locate(name: string): Promise<string> {
    const written = resolve(path, name);
    // Checked as written first, so that a name outside is not even looked up.
    const real = isWithin(path, written) && !name.includes('\0') && (await realPathOf(written));
    if (real && isWithin(path, real)) return real;
    throw new LimnerError(SCOPE, 'OUTSIDE_FOLDER', `${name} leads outside the folder`);
  }

  return {
    path,
    locate,
    list: async () => (await walk(path)).files,
    write: async (name, data) => writeAtomically(await locate(name), data),
    watch: (listener, signal) =>
      watchFolders(
        async () => (await walk(path)).folders.map((name) => join(path, name)),
        listener,
        signal,
      ).then(() => undefined),
  };
}
