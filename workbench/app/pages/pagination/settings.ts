import type { PaginationOptions } from 'limner/pagination';
import { pageItemsSchema, paginationSchema } from 'limner/schema';
import { directionField } from '../../parts/direction-switch.js';
import type { OptionValues } from '../../parts/option-panel.js';
import type { SettingsSpec } from '../../parts/settings-url.js';

export type PaginationSettings = OptionValues & { dir: string };

export const PANEL = { ...paginationSchema, ...pageItemsSchema };

const BAR = { totalPages: 48, position: 'center' };
const ENDS = { 'firstPage.show': true, 'lastPage.show': true };

export const PRESETS = {
  Classic: { ...BAR, ...ENDS },
  Compact: { ...BAR, 'ellipsis.show': 'none' },
  Numbers: {
    ...BAR,
    'pages.count': 7,
    'ellipsis.show': 'none',
    'prev.show': false,
    'next.show': false,
  },
  Journal: { ...BAR, 'pages.show': false, 'prev.label': 'Newer', 'next.label': 'Older' },
};

export const SETTINGS: SettingsSpec<PaginationSettings> = {
  fields: { ...PANEL, dir: directionField },
  base: { totalPages: BAR.totalPages, dir: 'ltr' },
  opening: PRESETS.Classic,
};

/** Turns paths such as `prev.label` into the nested `options`. */
export function propsOf(values: OptionValues): PaginationOptions {
  const props: OptionValues = {};
  const options: Record<string, OptionValues> = {};
  for (const [path, value] of Object.entries(values)) {
    const [group, field] = path.split('.');
    if (field) (options[group] ??= {})[field] = value;
    else props[path] = value;
  }
  return { ...props, options };
}
