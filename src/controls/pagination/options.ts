import {
  applyOptions,
  choiceRule,
  functionRule,
  numberRule,
  type Rule,
  type Rules,
} from '../../core/options.js';
import { booleanRule, customRule, finiteRule, stringRule } from '../../core/plain-rules.js';

export const SCOPE = 'pagination';

export interface PageItemsOptions {
  /** Where skipped pages are marked (default `both`), and by what (default `…`). */
  ellipsis?: { show?: 'both' | 'before' | 'after' | 'none'; label?: string };
  /** Keeps page 1 in view. Default false. */
  firstPage?: { show?: boolean };
  /** Keeps the last page in view. Default false. */
  lastPage?: { show?: boolean };
  /** The run of pages round the current one: whether it shows (default true), and its length with the current one (1 to 99, default 3). */
  pages?: { show?: boolean; count?: number };
  /** Shown by default, as `Previous`. */
  prev?: { show?: boolean; label?: string };
  /** Shown by default, as `Next`. */
  next?: { show?: boolean; label?: string };
}

export interface PaginationOptions {
  /** From 1, and clamped. Without it, the control keeps the page itself. */
  currentPage?: number;
  /** Below 2, nothing is rendered. Default 0. */
  totalPages?: number;
  /** Which items there are. */
  options?: PageItemsOptions;
  /** Where the row sits in its width. Default `end`. */
  position?: 'start' | 'center' | 'end';
  /** Names the `nav`. Default `Pagination`. */
  label?: string;
  /** Names a page's button for screen readers. Default `Page 3`. */
  pageLabel?: (page: number) => string;
  /** Makes the items real links. */
  getHref?: (page: number) => string;
  /** Called with the page that was asked for. With `getHref`, it takes over plain clicks. */
  onPageChange?: (page: number) => void;
}

export const itemDefaults = {
  ellipsis: { show: 'both', label: '…' },
  firstPage: { show: false },
  lastPage: { show: false },
  pages: { show: true, count: 3 },
  prev: { show: true, label: 'Previous' },
  next: { show: true, label: 'Next' },
};

export const paginationDefaults = { totalPages: 0, position: 'end', label: 'Pagination' };

const objectRule = customRule('an object', (value) => typeof value === 'object' && value !== null);

export const itemRules = {
  'ellipsis.show': choiceRule(['both', 'before', 'after', 'none']),
  'ellipsis.label': stringRule,
  'firstPage.show': booleanRule,
  'lastPage.show': booleanRule,
  'pages.show': booleanRule,
  'pages.count': numberRule(1, 99, 'integer'),
  'prev.show': booleanRule,
  'prev.label': stringRule,
  'next.show': booleanRule,
  'next.label': stringRule,
};

export const paginationRules: Rules<PaginationOptions> = {
  currentPage: finiteRule,
  totalPages: numberRule(0, Number.MAX_SAFE_INTEGER, 'integer'),
  options: objectRule,
  position: choiceRule(['start', 'center', 'end']),
  label: stringRule,
  pageLabel: functionRule,
  getHref: functionRule,
  onPageChange: functionRule,
};

export const paginationOptionNames = Object.keys(paginationRules) as (keyof PaginationOptions)[];

const groupRules = Object.fromEntries(Object.keys(itemDefaults).map((name) => [name, objectRule]));

/** Checks the options, and fills in their defaults. */
export function resolveItemOptions(options: PageItemsOptions): typeof itemDefaults {
  const resolved: Record<string, object> = { ...itemDefaults };
  const groups = applyOptions<Record<string, object>>(SCOPE, groupRules, { ...options });
  for (const [group, fields] of Object.entries(groups)) {
    for (const [field, value] of Object.entries(fields as Record<string, unknown>)) {
      const path = `${group}.${field}`;
      const read = applyOptions(SCOPE, itemRules as Record<string, Rule>, { [path]: value })[path];
      if (read !== undefined) resolved[group] = { ...resolved[group], [field]: read };
    }
  }
  return resolved as typeof itemDefaults;
}
