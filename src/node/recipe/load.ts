import { createHash } from 'node:crypto';
import type { BigIntStats } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { LimnerError } from '../../core/errors.js';
import { identityOf, MAX_FILE_BYTES, unreadable } from '../files.js';
import type { Folder } from '../folder.js';
import { fieldName } from './checks.js';
import { type FileField, fileFieldsOf } from './files.js';
import { parseRecipe } from './parse.js';
import { type AnyRecipe, MAX_RECIPE_BYTES, SCOPE } from './recipe.js';

/** A file that a recipe is made from. */
export interface Input {
  path: string;
  /** How errors name it. */
  name: string;
  identity: string;
  /** Changes whenever the content may have. */
  stamp: string;
}

export interface LoadedRecipe {
  /** How errors name it. */
  name: string;
  recipe: AnyRecipe;
  source?: Input;
  /** The files that its options name, such as a font. */
  files: (Input & { field: FileField })[];
}

export function digest(...parts: (string | Uint8Array)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part).update('\0');
  return hash.digest('hex').slice(0, 20);
}

/** Says which file an error is about, if it does not yet. */
export function aboutFile(name: string, error: LimnerError): LimnerError {
  const message = error.message.replace(/^\[.*?\] /, '');
  return message.startsWith(`${name}:`) || message.startsWith(`${name} `)
    ? error
    : new LimnerError(SCOPE, error.code, `${name}: ${message}`, { cause: error });
}

async function findInput(
  written: string,
  name: string,
  limit: number,
  root: Folder | undefined,
): Promise<Input> {
  const path = root ? await root.locate(relative(root.path, written)) : written;
  const info: BigIntStats = await stat(path, { bigint: true }).catch((cause: unknown) =>
    Promise.reject(unreadable(name, cause)),
  );
  if (!info.isFile()) throw new LimnerError(SCOPE, 'LOAD_FAILED', `${name} is not a file`);
  if (info.size > limit)
    throw new LimnerError(
      SCOPE,
      'TOO_LARGE',
      `${name} is larger than the limit of ${limit / 1e6} MB`,
    );
  // No program can set the change time, so even a copy that keeps its dates is noticed.
  const stamp = `${identityOf(info)}:${info.size}:${info.mtimeNs}:${info.ctimeNs}`;
  return { path, name, identity: identityOf(info), stamp };
}

export function readInputFile({ path, name }: Input): Promise<Uint8Array> {
  return readFile(path).catch((cause: unknown) => Promise.reject(unreadable(name, cause)));
}

export interface LoadOptions {
  /** A folder that the recipe and its inputs must be in. */
  root?: Folder | undefined;
  /** Hears of each path that the recipe names, whether or not there is such a file. */
  onInput?: ((path: string) => void) | undefined;
}

/** Reads a recipe, and finds the files that it names. */
export async function loadRecipe(
  path: string,
  name: string,
  { root, onInput }: LoadOptions,
): Promise<LoadedRecipe> {
  const file = await findInput(resolve(path), name, MAX_RECIPE_BYTES, root);
  const recipe = parseRecipe<AnyRecipe>(await readInputFile(file), name);

  async function find(field: string, written: string): Promise<Input> {
    const input = isAbsolute(written) ? written : join(dirname(resolve(path)), written);
    onInput?.(input);
    const findAs = (spelling: string): Promise<Input> =>
      findInput(spelling, `${field} ${written}`, MAX_FILE_BYTES, root);
    // macOS may store an accent apart from its letter, where a keyboard types the two as one.
    return findAs(input).catch((error: unknown) =>
      Promise.any(['NFC', 'NFD'].map((form) => findAs(input.normalize(form)))).catch(() =>
        Promise.reject(error),
      ),
    );
  }

  const source = recipe.source === undefined ? undefined : await find('source', recipe.source);
  const files: LoadedRecipe['files'] = [];
  for (const field of fileFieldsOf(recipe))
    files.push({ ...(await find(fieldName(field.path), field.written)), field });
  return { name, recipe, source, files };
}
