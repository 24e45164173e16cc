import { isPlain } from '../http/index.js';
import type { Entry, Subject } from './reads.js';
import type { Conventions } from './types.js';

type Item = Record<string, unknown>;

/** A write's effect on cached replies. With no `pk` it adds an item, and with no `fields` it removes one. */
export interface Patch {
  folder: string;
  pk?: string;
  fields?: Item;
}

export function applyPatch(
  entry: Entry,
  subject: Subject,
  patch: Patch,
  { primaryKey }: Pick<Conventions, 'primaryKey'>,
): Entry {
  const { pk, fields } = patch;
  const { meta } = entry;
  if (subject.folder !== patch.folder) return entry;
  if (!meta) {
    const applies = fields && subject.pk === pk && isPlain(entry.data);
    return applies ? { data: { ...(entry.data as Item), ...fields } } : entry;
  }
  const items = entry.data as Item[];
  const key = pk ?? primaryKey(fields!);
  const isTarget = (item: Item): boolean =>
    key !== undefined && `${primaryKey(item) as string}` === `${key as string}`;
  let data = items;
  if (!fields) data = items.filter((item) => !isTarget(item));
  else if (items.some(isTarget))
    data = items.map((item) => (isTarget(item) ? { ...item, ...fields } : item));
  // Only the server knows where a new item sorts, so it shows first until the list is reloaded.
  else if (pk === undefined && meta.page === 1) data = [fields, ...items];
  return data === items
    ? entry
    : { data, meta: { ...meta, count: meta.count + data.length - items.length } };
}
