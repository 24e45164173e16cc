import { invalid } from '../../core/errors.js';
import { customRule } from '../../core/plain-rules.js';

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

/** The rows at `positions`, each under its own heading. Groups come in the order of their best match. */
export function narrow(list: RowList, positions: number[]): RowList {
  // A first letter may match most of the list, so this neither hashes nor reads any row.
  if (!list.headings.length) return { ...list, rows: positions.map((at) => list.rows[at]) };
  const members: number[][] = [[], ...list.headings.map(() => [])];
  // Options without a heading stay on top, where they cannot seem to belong to one.
  const order = [0];
  for (const at of positions) {
    const group = headingsBefore(list, at);
    if (list.headings[group] === at) continue;
    if (members[group].push(at) === 1 && group) order.push(group);
  }
  const rows: SelectRow[] = [];
  const headings: number[] = [];
  for (const group of order) {
    if (group) headings.push(rows.push(list.rows[list.headings[group - 1]]) - 1);
    for (const at of members[group]) rows.push(list.rows[at]);
  }
  return { rows, headings, hasSubtitles: list.hasSubtitles };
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
