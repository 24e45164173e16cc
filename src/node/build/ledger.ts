import { mkdir, readdir, readFile, rm, stat } from 'node:fs/promises';
import { join, relative, resolve } from 'node:path';
import { LimnerError } from '../../core/errors.js';
import { fileIdentity, reasonOf, sweepDrafts, writeAtomically } from '../files.js';
import { type Folder, isWithin } from '../folder.js';
import { digest } from '../recipe/load.js';
import { SCOPE } from '../recipe/recipe.js';
import { type BuiltFile, type Manifest, MANIFEST_NAME } from './manifest.js';

/** What was last made of one recipe. */
export interface Entry {
  name: string;
  /** Of the recipe, its inputs and Limner's version. Empty while its files are being replaced. */
  hash: string;
  /** Of the recipe and its inputs' dates. While it holds, the inputs need not be read. */
  stamp: string;
  files: BuiltFile[];
}

/** An output folder, with its record of which recipe made which file. */
export interface Ledger {
  /** Gives `undefined` if there is none, or it cannot be understood. */
  read(name: string): Promise<Entry | undefined>;
  /** The entries of all recipes but these. */
  others(names: readonly string[]): Promise<Entry[]>;
  record(entry: Entry): Promise<void>;
  forget(entry: Entry): Promise<void>;
  /** Whether each of an entry's files is there, at its size. */
  isIntact(entry: Entry): Promise<boolean>;
  /** Rejects if a file is in the way that no build made, unless it has this very content. */
  checkFree(path: string, data: Uint8Array): Promise<void>;
  /** Leaves a file alone if it has that content already. */
  write(path: string, data: Uint8Array | string): Promise<void>;
  remove(path: string): Promise<void>;
}

const STATE_FOLDER = '.limner';

function isEntry(entry: Partial<Entry> | null): entry is Entry {
  return (
    typeof entry?.name === 'string' &&
    Array.isArray(entry.files) &&
    entry.files.every((file) => typeof file?.path === 'string')
  );
}

/**
 * Each recipe has a file of its own in the ledger, so a killed build keeps all that it finished.
 * `inputs` holds the identities of files that must never be replaced or removed.
 */
export async function openLedger(
  output: string,
  root: Folder | undefined,
  inputs: ReadonlySet<string>,
): Promise<Ledger> {
  async function locate(name: string): Promise<string> {
    const path = resolve(output, name);
    if (!isWithin(output, path))
      throw new LimnerError(SCOPE, 'OUTSIDE_FOLDER', `${name} leads outside the output folder`);
    return root ? root.locate(relative(root.path, path)) : path;
  }

  const state = await locate(STATE_FOLDER);
  await mkdir(state, { recursive: true }).catch((cause: unknown) => {
    const message = `cannot write to ${output}: ${reasonOf(cause)}`;
    throw new LimnerError(SCOPE, 'WRITE_FAILED', message, { cause });
  });
  await sweepDrafts(state);

  const fileOf = (name: string): string => `${digest(name)}.json`;
  const isInput = async (path: string): Promise<boolean> =>
    inputs.has((await fileIdentity(path)) ?? '');

  async function readEntry(file: string): Promise<Entry | undefined> {
    try {
      const text = await readFile(await locate(join(STATE_FOLDER, file)), 'utf8');
      const entry = JSON.parse(text) as Partial<Entry> | null;
      return isEntry(entry) && fileOf(entry.name) === file ? entry : undefined;
    } catch {
      return undefined;
    }
  }

  const sizeOf = (name: string): Promise<number | undefined> =>
    locate(name)
      .then(async (path) => (await stat(path)).size)
      .catch(() => undefined);

  async function holds(name: string, data: Uint8Array | string): Promise<boolean> {
    const bytes = Buffer.from(data);
    return (
      (await sizeOf(name)) === bytes.length && bytes.equals(await readFile(await locate(name)))
    );
  }

  /** In a fresh clone of committed outputs, only the manifest says which files are ours. */
  async function readManifest(): Promise<Set<string>> {
    try {
      const { recipes } = JSON.parse(
        await readFile(await locate(MANIFEST_NAME), 'utf8'),
      ) as Manifest;
      return new Set(Object.values(recipes).flatMap(({ files }) => files.map(({ path }) => path)));
    } catch {
      return new Set();
    }
  }
  let listed: Promise<Set<string>> | undefined;

  async function checkFree(name: string, data: Uint8Array): Promise<void> {
    if ((await sizeOf(name)) === undefined || (await holds(name, data))) return;
    if ((await (listed ??= readManifest())).has(name)) return;
    throw new LimnerError(
      SCOPE,
      'WRITE_FAILED',
      `the output folder has a ${name} that no build made, which is never overwritten; remove it, or rename the recipe`,
    );
  }

  async function write(name: string, data: Uint8Array | string): Promise<void> {
    const path = await locate(name);
    if (await isInput(path))
      throw new LimnerError(
        SCOPE,
        'WRITE_FAILED',
        `${name} is a recipe's input, and is never overwritten; choose another output folder or name`,
      );
    if (!(await holds(name, data))) await writeAtomically(path, data, state);
  }

  async function remove(name: string): Promise<void> {
    const path = await locate(name).catch(() => undefined);
    if (path && !(await isInput(path))) await rm(path, { force: true });
  }

  await write(join(STATE_FOLDER, '.gitignore'), '*\n');
  return {
    read: (name) => readEntry(fileOf(name)),
    async others(names) {
      const known = new Set(names.map(fileOf));
      const entries: Entry[] = [];
      for (const file of await readdir(state)) {
        const entry = known.has(file) ? undefined : await readEntry(file);
        if (entry) entries.push(entry);
      }
      return entries;
    },
    record: (entry) => writeAtomically(join(state, fileOf(entry.name)), JSON.stringify(entry)),
    forget: ({ name }) => rm(join(state, fileOf(name)), { force: true }),
    async isIntact({ hash, files }) {
      const sizes = await Promise.all(files.map(({ path }) => sizeOf(path)));
      return !!hash && files.every(({ bytes }, index) => bytes === sizes[index]);
    },
    checkFree,
    write,
    remove,
  };
}
