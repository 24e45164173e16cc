import { invalid } from '../../core/errors.js';
import { warnOfUnknown } from '../../core/unknown-options.js';
import { current, fingerprint, type Live } from '../http/index.js';
import type { Direction, ListParams, ListValues, Ordering, PaginationParams } from './types.js';

export const FIRST_PAGE = { page: 1, pageSize: 50 };
const PARTS = ['filters', 'ordering', 'pagination'];
const DIRECTIONS: unknown[] = ['asc', 'desc', 'none', undefined];

/** A list hook's arguments: params, options, or both. */
export type ListArguments<Options> = [
  paramsOrOptions?: Live<ListParams | Options | undefined>,
  options?: Live<Options | undefined>,
];

/** A lone argument is params if it has `filters`, `ordering` or `pagination`. */
export function splitListArguments<Options extends object>(
  ...[first, second]: ListArguments<Options>
): [params: ListParams, options: Partial<Options>] {
  const lone = current(first) ?? {};
  const options = current(second);
  const isParams = options || PARTS.some((name) => name in lone);
  return isParams ? [lone, options ?? {}] : [{}, lone as Options];
}

/** Reads an object whose fields may each be live. */
export function currentFields<Fields>(fields: Live<object | undefined>): Fields {
  const entries = Object.entries(current(fields) ?? {});
  return Object.fromEntries(
    entries.map(([name, live]) => {
      const value = current<unknown>(live);
      // A copy, or a later change in place would go unnoticed.
      return [name, Array.isArray(value) ? [...(value as unknown[])] : value];
    }),
  ) as Fields;
}

function checkPagination(given: PaginationParams, paged: boolean): PaginationParams {
  if (!paged && given.page === undefined && given.pageSize === undefined) return {};
  const pagination = { ...FIRST_PAGE };
  for (const name of ['page', 'pageSize'] as const) {
    // Routes and form fields hold numbers as text.
    const value = (pagination[name] = Number(given[name] ?? FIRST_PAGE[name]));
    if (!Number.isSafeInteger(value) || value < 1)
      throw invalid('data', name, 'a whole number from 1', given[name]);
  }
  return pagination;
}

/** A checked copy of `params` as they stand. Pagination is filled in if `paged`, or if any is given. */
export function currentParams(params: ListParams, paged: boolean): ListValues {
  const ordering = current(params.ordering) ?? [];
  if (!Array.isArray(ordering)) throw invalid('data', 'ordering', 'an array', ordering);
  for (const direction of ordering.flatMap((entry) => Object.values(entry))) {
    if (!DIRECTIONS.includes(direction))
      throw invalid('data', 'a direction', 'asc, desc or none', direction);
  }
  return {
    filters: currentFields(params.filters),
    ordering: ordering.map((entry) => ({ ...entry })),
    pagination: checkPagination(currentFields(params.pagination), paged),
  };
}

/** Like `currentParams` for what a caller passed, where even an empty `pagination` asks for pages. */
export function givenParams(params: ListParams, paged: boolean): ListValues {
  warnOfUnknown('data', "a list's params", params, PARTS);
  warnOfUnknown('data', 'pagination', current(params.pagination), ['page', 'pageSize']);
  return currentParams(params, paged || !!current(params.pagination));
}

/** The fields that differ between two objects, with `next`'s values. */
export function changedFields<Fields extends object>(previous: Fields, next: Fields): Fields {
  const names = Object.keys({ ...previous, ...next }) as (keyof Fields)[];
  const changed = names.filter((name) => fingerprint(previous[name]) !== fingerprint(next[name]));
  return Object.fromEntries(changed.map((name) => [name, next[name]])) as Fields;
}

/** Sets one field's direction. The field keeps its rank, or comes last if it is new. */
export function reorder(
  ordering: Ordering,
  field: string,
  direction: Direction,
  single = false,
): Ordering {
  const fields = new Map(
    single && direction !== 'none' ? [] : ordering.flatMap((entry) => Object.entries(entry)),
  );
  if (direction === 'none') fields.delete(field);
  else fields.set(field, direction);
  return [...fields].map(([name, way]) => ({ [name]: way }));
}
