import { invalid } from '../../core/errors.js';
import { customRule } from '../../core/plain-rules.js';
import { inChunks, type Work } from './search/slices.js';

export const SCOPE = 'select';

export const listRule = /* @__PURE__ */ customRule('a list', Array.isArray);

export type SelectValue = string | number;

export interface SelectOption {
  kind?: 'option';
  value: SelectValue;
  label: string;
  /** A second line. */
  subtitle?: string;
  /** Greyed out, and cannot be chosen. */
  disabled?: boolean;
  /** Looks as usual, but cannot be chosen. */
  readonly?: boolean;
}

/** Heads the options that follow it. */
export interface SelectHeading {
  kind: 'label';
  label: string;
}

export type SelectRow = SelectOption | SelectHeading;

/** Rows to show, with what would otherwise take a pass over them on each key. */
export interface RowList {
  rows: readonly SelectRow[];
  /** The indexes of the headings, rising. */
  headings: number[];
  hasSubtitles: boolean;
}

export function isValue(value: unknown): value is SelectValue {
  return typeof value === 'string' || Number.isFinite(value);
}

export function isOption(row: SelectRow | undefined): row is SelectOption {
  return row !== undefined && row.kind !== 'label';
}

export function isChoosable(row: SelectRow | undefined): boolean {
  return isOption(row) && !row.disabled && !row.readonly;
}

export function haveSameValues(a: readonly SelectRow[], b: readonly SelectRow[]): boolean {
  const valueOf = (row: SelectRow): unknown => isOption(row) && row.value;
  return a.length === b.length && a.every((row, at) => valueOf(row) === valueOf(b[at]));
}

/** Throws at the first row that is neither an option nor a heading. */
export function checkRows(name: string, rows: readonly SelectRow[]): readonly SelectRow[] {
  if (!listRule.accepts(rows)) throw invalid(SCOPE, name, listRule.allowed, rows);
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at];
    if (typeof row?.label !== 'string')
      throw invalid(SCOPE, `${name}[${at}].label`, 'a string', row?.label);
    if (row.kind !== 'label' && !isValue(row.value)) {
      throw invalid(SCOPE, `${name}[${at}].value`, 'a string or a number', row.value);
    }
  }
  return rows;
}

/** Leaves out each heading that has nothing under it. */
export function listOf(given: readonly SelectRow[]): RowList {
  const rows: SelectRow[] = [];
  const headings: number[] = [];
  let hasSubtitles = false;
  for (let at = 0; at < given.length; at++) {
    const row = given[at];
    if (isOption(row)) hasSubtitles ||= Boolean(row.subtitle);
    else if (isOption(given[at + 1])) headings.push(rows.length);
    else continue;
    rows.push(row);
  }
  return { rows, headings, hasSubtitles };
}

/** How many headings lie above a row. */
export function headingsBefore({ headings }: RowList, index: number): number {
  let low = 0;
  for (let high = headings.length; low < high;) {
    const middle = (low + high) >> 1;
    if (headings[middle] < index) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A function of its own, as a loop in a new closure would start unoptimised at each key. */
function copyRows(
  from: readonly SelectRow[],
  positions: Int32Array,
  to: SelectRow[],
  start: number,
  end: number,
): void {
  for (let at = start; at < end; at++) to[at] = from[positions[at]];
}

function* pick(rows: readonly SelectRow[], positions: Int32Array): Work<SelectRow[]> {
  const picked = new Array<SelectRow>(positions.length);
  yield* inChunks(positions.length, (start, end) => copyRows(rows, positions, picked, start, end));
  return picked;
}

/** The rows at `positions`, each under its own heading. Groups come in the order of their best match. */
export function* narrow(list: RowList, positions: Int32Array): Work<RowList> {
  const { hasSubtitles } = list;
  // A first letter may match most of the list, so the usual case takes one pass.
  if (!list.headings.length) return { ...list, rows: yield* pick(list.rows, positions) };
  // Options without a heading stay on top, where they cannot seem to belong to one.
  const order = [0];
  const sizes = new Int32Array(list.headings.length + 1);
  /** Each match's group, or -1 for a heading, which is no match. */
  const groups = new Int32Array(positions.length);
  yield* inChunks(positions.length, (start, end) => {
    for (let at = start; at < end; at++) {
      const group = headingsBefore(list, positions[at]);
      const isHeading = list.headings[group] === positions[at];
      groups[at] = isHeading ? -1 : group;
      if (!isHeading && ++sizes[group] === 1 && group) order.push(group);
    }
  });
  const rows = new Array<SelectRow>(sizes.reduce((sum, size) => sum + size, order.length - 1));
  const headings: number[] = [];
  /** Where each group's next row goes. */
  const places = new Int32Array(sizes.length);
  let filled = 0;
  for (const group of order) {
    if (group) {
      headings.push(filled);
      rows[filled++] = list.rows[list.headings[group - 1]];
    }
    places[group] = filled;
    filled += sizes[group];
  }
  yield* inChunks(positions.length, (start, end) => {
    for (let at = start; at < end; at++)
      if (groups[at] >= 0) rows[places[groups[at]]++] = list.rows[positions[at]];
  });
  return { rows, headings, hasSubtitles };
}

/** The first index from `start`, going by `step`, whose row passes. Otherwise -1. */
export function seek(
  { rows }: RowList,
  start: number,
  step: number,
  passes: (row: SelectRow) => boolean,
): number {
  for (let at = start; at >= 0 && at < rows.length; at += step) if (passes(rows[at])) return at;
  return -1;
}
