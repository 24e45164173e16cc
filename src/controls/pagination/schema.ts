import { defineSchema, type OptionSchema } from '../../core/option-schema.js';
import { itemDefaults, itemRules, paginationDefaults, paginationRules } from './options.js';

const group = 'Bar';

export const paginationSchema = defineSchema<keyof typeof paginationDefaults>(
  paginationRules,
  paginationDefaults,
  {
    totalPages: {
      group,
      label: 'Pages',
      description: 'The number of pages. Below 2, nothing is rendered.',
      slider: [0, 200, 1],
    },
    position: { group, label: 'Position', description: 'Where the row sits in its width.' },
    label: { group, label: 'Label', description: 'Names the `nav` for screen readers.' },
  },
);

const flatDefaults = Object.fromEntries(
  Object.entries(itemDefaults).flatMap(([name, fields]) =>
    Object.entries(fields).map(([field, value]) => [`${name}.${field}`, value]),
  ),
);

/** The options of `pageItems`, by their paths. */
export const pageItemsSchema: Record<keyof typeof itemRules, OptionSchema> = defineSchema(
  itemRules,
  flatDefaults,
  {
    'pages.show': {
      group: 'Pages',
      label: 'Neighbours',
      description: 'If false, the pages around the current one and the ellipses are left out.',
    },
    'pages.count': {
      group: 'Pages',
      label: 'In a run',
      description: 'How many page numbers to show around the current page, counting that page.',
      slider: [1, 9, 1],
    },
    'firstPage.show': { group: 'Pages', label: 'First page', description: 'Keeps page 1 in view.' },
    'lastPage.show': {
      group: 'Pages',
      label: 'Last page',
      description: 'Keeps the last page in view.',
    },
    'ellipsis.show': {
      group: 'Gaps',
      label: 'Ellipsis',
      description: 'The sides on which skipped pages are marked.',
    },
    'ellipsis.label': {
      group: 'Gaps',
      label: 'Mark',
      description: 'The text that stands for skipped pages.',
    },
    'prev.show': {
      group: 'Steps',
      label: 'Previous',
      description: 'Shows the item for the previous page.',
    },
    'prev.label': {
      group: 'Steps',
      label: 'Previous text',
      description: 'The text of the item for the previous page.',
    },
    'next.show': {
      group: 'Steps',
      label: 'Next',
      description: 'Shows the item for the next page.',
    },
    'next.label': {
      group: 'Steps',
      label: 'Next text',
      description: 'The text of the item for the next page.',
    },
  },
);
