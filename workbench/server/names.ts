import { lstat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { Folder } from 'limner/node';
import { refusal } from './refusal.js';

/** What some file system forbids, or what would hide or disguise a file. */
const FORBIDDEN = /[<>:"/\\|?*\p{Cc}\p{Cs}\p{Bidi_C}]/gu;
const DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
/** Leaves room for a suffix within the usual 255. */
const MAX_NAME_BYTES = 200;

/** Refuses a new name that would not survive in a repository shared between systems. */
export function checkNewName(name: string): void {
  const problem =
    (!name.trim() && 'cannot be empty') ||
    (name.search(FORBIDDEN) >= 0 && 'cannot have any of < > : " / \\ | ? *') ||
    (/^[. ]|[. ]$/.test(name) && 'cannot start or end with a dot or a space') ||
    (DEVICE.test(name) && `cannot be ${name}, which Windows keeps for itself`) ||
    (/@\d+w$/.test(name) && 'cannot end like @640w, as rendered files do') ||
    (Buffer.byteLength(name) > MAX_NAME_BYTES && 'cannot be that long');
  if (problem) throw refusal(422, `A name ${problem}.`);
}

/** The closest good name to that of an uploaded file, which is not the user's to mend. */
export function tidyStem(stem: string): string {
  const last = stem.split(/[\\/]/).at(-1) ?? '';
  const tidy = [...last.normalize()]
    .slice(0, MAX_NAME_BYTES / 4)
    .join('')
    .replace(FORBIDDEN, '-')
    .replace(/^[. ]+|[. ]+$/g, '');
  return !tidy || DEVICE.test(tidy) ? `picture${tidy && `-${tidy}`}` : tidy;
}

/** Where a name's own entry lies, even if that is a link. Only names that a listing can give are taken. */
export async function entryPath(folder: Folder, name: string): Promise<string> {
  await folder.locate(name);
  if (name.split(/[\\/]/).some((part) => !part || part.startsWith('.') || part === 'node_modules'))
    throw refusal(403, `${name} is not one of the folder's own files.`);
  return join(await folder.locate(dirname(name)), basename(name));
}

export async function exists(folder: Folder, name: string): Promise<boolean> {
  const path = join(await folder.locate(dirname(name)), basename(name));
  return lstat(path).then(
    () => true,
    () => false,
  );
}

/** The first of `stem`, `stem-2`, `stem-3` and so on that `suits`. */
export async function firstName(
  stem: string,
  suits: (stem: string) => Promise<boolean>,
): Promise<string> {
  for (let number = 1; ; number++) {
    const candidate = number > 1 ? `${stem}-${number}` : stem;
    if (await suits(candidate)) return candidate;
  }
}
