import { randomBytes } from 'node:crypto';
import { type BigIntStats, createReadStream, rmSync } from 'node:fs';
import { mkdir, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { LimnerError } from '../core/errors.js';
import { atExit } from './at-exit.js';
import { SCOPE } from './scope.js';

/** Room for 120 megapixels, uncompressed, at 16 bits a channel. */
export const MAX_FILE_BYTES = 1e9;

function tooLarge(name: string): LimnerError {
  return new LimnerError(
    SCOPE,
    'TOO_LARGE',
    `${name} is larger than the limit of ${MAX_FILE_BYTES / 1e9} GB`,
  );
}

/** "no such file or directory", without the code and the path that Node puts round it. */
export function reasonOf(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}

/** Reads a stream to its end, or refuses it at the size limit. */
export async function readStream(
  stream: AsyncIterable<Uint8Array>,
  name: string,
): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > MAX_FILE_BYTES) throw tooLarge(name);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export function unreadable(name: string, cause: unknown): LimnerError {
  return cause instanceof LimnerError
    ? cause
    : new LimnerError(SCOPE, 'LOAD_FAILED', `cannot read ${name}: ${reasonOf(cause)}`, { cause });
}

export async function readInput(path: string): Promise<Uint8Array> {
  try {
    const info = await stat(path);
    if (info.size > MAX_FILE_BYTES) throw tooLarge(path);
    // A pipe, as from process substitution, has no size to check.
    return await (info.isFile() ? readFile(path) : readStream(createReadStream(path), path));
  } catch (cause) {
    throw unreadable(path, cause);
  }
}

/** The same for every name of one file, links and other spellings included. */
export function identityOf({ dev, ino }: BigIntStats): string {
  return `${dev}:${ino}`;
}

/** Gives `undefined` if there is no such file. */
export async function fileIdentity(path: string): Promise<string | undefined> {
  return stat(path, { bigint: true }).then(identityOf, () => undefined);
}

/** Runs `work` with the path of a new file in `folder`, which is removed afterwards, even on exit. */
export async function withDraft<Result>(
  folder: string,
  work: (draft: string) => Promise<Result>,
): Promise<Result> {
  const [draft, remove] = nameDraft(folder);
  try {
    return await work(draft);
  } finally {
    await remove();
  }
}

/** The path of a new file in `folder`, and a function that removes it. It is also removed on exit. */
export function nameDraft(folder: string): [path: string, remove: () => Promise<void>] {
  const draft = resolve(folder, `.limner-${process.pid}-${randomBytes(6).toString('hex')}.tmp`);
  const forget = atExit(() => rmSync(draft, { force: true }));
  return [draft, () => rm(draft, { force: true }).then(forget, forget)];
}

/**
 * Readers of `path` see the old file or the new one, never a part. Makes missing folders. `content`
 * may be a function that writes a draft. That lies in `drafts`, which must be on the same file
 * system, since a rename cannot cross two.
 */
export async function writeAtomically(
  path: string,
  content: Uint8Array | string | ((draft: string) => Promise<unknown>),
  drafts = dirname(path),
): Promise<void> {
  try {
    await withDraft(drafts, async (draft) => {
      await mkdir(dirname(path), { recursive: true });
      await (typeof content === 'function'
        ? content(draft)
        : writeFile(draft, content, { flag: 'wx' }));
      await rename(draft, path);
    });
  } catch (cause) {
    // What went wrong in making the content is no fault of the file.
    if (typeof content === 'function' && !(cause as NodeJS.ErrnoException | undefined)?.errno)
      throw cause;
    throw new LimnerError(SCOPE, 'WRITE_FAILED', `cannot write ${path}: ${reasonOf(cause)}`, {
      cause,
    });
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Removes the drafts that killed processes left in a folder. */
export async function sweepDrafts(drafts: string): Promise<void> {
  for (const name of await readdir(drafts)) {
    const pid = /^\.limner-(\d+)-\w+\.tmp$/.exec(name)?.[1];
    if (pid && !isRunning(+pid)) await rm(join(drafts, name), { force: true });
  }
}
