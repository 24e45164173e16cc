import { stat } from 'node:fs/promises';
import type { Folder } from 'limner/node';

/** Text that changes whenever a file does, or `undefined` if there is no such file. Rejects for one outside. */
export async function lookOf(folder: Folder, name: string): Promise<string | undefined> {
  const info = await stat(await folder.locate(name)).catch(() => undefined);
  return info?.isFile() ? `${info.size}-${info.ctimeMs}` : undefined;
}
