import { defineSchema, type OptionPresentation } from '../../core/option-schema.js';
import { selectDefaults, selectRules } from './options.js';

const none = { defaultText: 'none' };

const presentation = {
  filterable: {
    group: 'Search',
    label: 'Filterable',
    description: 'Typing filters the list. True in `Typeahead`. `filtrable` is accepted too.',
  },
  fuzzySearch: {
    group: 'Search',
    label: 'Fuzzy',
    description:
      'Ranks the matches and forgives a typo. If false, the search matches a plain substring and ignores case.',
  },
  delayTime: {
    group: 'Search',
    label: 'Delay',
    description: 'The pause in typing before `filterFn` or `loadMore` is asked.',
    unit: 'ms',
    slider: [0, 1500, 50],
  },
  multiple: {
    group: 'Choice',
    label: 'Multiple',
    description: 'The value is a list, shown as chips.',
  },
  clearable: {
    group: 'Choice',
    label: 'Clearable',
    description: 'Offers a button that clears the choice.',
  },
  deselectable: {
    group: 'Choice',
    label: 'Deselectable',
    description: 'Choosing the chosen option again clears it.',
  },
  skipDisabled: {
    group: 'Choice',
    label: 'Skip disabled',
    description: 'Arrows pass over options that cannot be chosen.',
  },
  required: {
    group: 'Choice',
    label: 'Required',
    description: 'Marks the label, and stops a form while nothing is chosen.',
  },
  disabled: {
    group: 'Choice',
    label: 'Disabled',
    description: 'The control cannot be focused, and is not submitted.',
  },
  readonly: {
    group: 'Choice',
    label: 'Read-only',
    description: 'The control can be focused and is submitted, but cannot be changed.',
  },
  label: {
    group: 'Words',
    label: 'Label',
    description: 'Names the control. Without one, give `aria-label` or `aria-labelledby`.',
    ...none,
  },
  placeholder: {
    group: 'Words',
    label: 'Placeholder',
    description: 'Shown while nothing is chosen.',
    ...none,
  },
  help: {
    group: 'Words',
    label: 'Help',
    description: 'Shown under the control, and read out with it.',
    ...none,
  },
  error: {
    group: 'Words',
    label: 'Error',
    description: 'Marks the control as invalid, and replaces the help. `true` only marks it.',
    ...none,
  },
  noResultsMessage: { group: 'Words', label: 'No results', description: 'Shown in an empty list.' },
  optionsToShow: {
    group: 'List',
    label: 'Batch',
    description:
      'The page size of `loadMore`. This many rows, up to 50, are also rendered before the list is measured.',
    slider: [5, 100, 5],
  },
  optionHeight: {
    group: 'List',
    label: 'Row height',
    description: 'The height of every row.',
    unit: 'px',
    slider: [24, 80, 1],
    defaultText: '2.4 em, or 3.4 with subtitles',
  },
  reducedMotion: {
    group: 'List',
    label: 'Less motion',
    description: 'With reduced motion, the spinner stands still.',
  },
} satisfies Record<string, OptionPresentation>;

export const selectSchema = defineSchema<keyof typeof presentation>(
  selectRules,
  { ...selectDefaults, reducedMotion: 'user' },
  presentation,
);
