import { isPlain } from '../http/index.js';
import type { Subject } from './reads.js';
import type { Conventions } from './types.js';

const NO_ROWS: unknown[] = [];

/**
 * What `initialData`, which came with `first`, gives `subject` to show. Real data belongs to the
 * key or the parameters that it came with; a blank stand-in, such as `[]`, suits any.
 */
export function initialDataFor(
  data: unknown,
  first: Subject | undefined,
  subject: Subject | undefined,
  { primaryKey }: Pick<Conventions, 'primaryKey'>,
): unknown {
  if (!first || first.url === subject?.url) return data;
  if (first.pk === undefined) return Array.isArray(data) && data.length ? NO_ROWS : data;
  if (!isPlain(data)) return data;
  const item = data as Record<string, unknown>;
  const key = primaryKey(item);
  if (key)
    return `${key as string}` === subject?.pk && first.folder === subject.folder ? data : null;
  return Object.values(item).some(
    (value) => ['string', 'number'].includes(typeof value) && String(value) === first.pk,
  )
    ? null
    : data;
}
