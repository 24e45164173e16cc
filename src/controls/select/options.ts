import { msAlias } from '../../core/durations.js';
import { functionRule, type Given, numberRule, type Rules } from '../../core/options.js';
import { booleanRule, customRule, isListOf, stringRule } from '../../core/plain-rules.js';
import { type ReducedMotion, reducedMotionRule } from '../../core/reduced-motion.js';
import { warnOfUnknown } from '../../core/unknown-options.js';
import { isValue, SCOPE, type SelectOption, type SelectRow, type SelectValue } from './rows.js';

/** One value, a list of them with `multiple`, or null for none. */
export type SelectChoice = SelectValue | readonly SelectValue[] | null;

type Rows = readonly SelectRow[] | Promise<readonly SelectRow[]>;

export interface LoadMoreRequest {
  /** What is typed. It is empty for a page of the whole list. */
  text: string;
  /** How many options have come for this text so far. */
  offset: number;
  /** How many to give: `optionsToShow`. Fewer mean that the list has ended. */
  limit: number;
  signal: AbortSignal;
}

export interface SelectMessages {
  loading: string;
  failed: string;
  retry: string;
  clear: string;
  remove: (label: string) => string;
  /** Read out when the list changes. */
  results: (count: number) => string;
}

export interface SelectOptions {
  /** Options and group headings. While undefined or null, a spinner shows. */
  options?: readonly SelectRow[] | null;
  /** The choice, when you keep it. Null is none. */
  value?: SelectChoice;
  /** The first choice, when the control keeps it, and what a form's reset goes back to. */
  defaultValue?: SelectChoice;
  /** Gets the new choice and its option: lists of both with `multiple`, and null for both when cleared. */
  onChange?(value: SelectChoice, option: SelectOption | SelectOption[] | null): void;
  /** Allows many values, shown as chips. Default false. */
  multiple?: boolean;
  /** The opener's id, from which those of the other parts are made. */
  id?: string;
  /** Submits the choice with a form. */
  name?: string;
  /** The id of that form, if the control is outside it. */
  form?: string;
  /** What the browser may fill in, such as `country`. */
  autocomplete?: string;
  label?: string;
  /** Names a control that has no `label`. */
  'aria-label'?: string;
  /** The id of an element that names the control. */
  'aria-labelledby'?: string;
  placeholder?: string;
  /** Marks the label, and stops a form while nothing is chosen. Default false. */
  required?: boolean;
  disabled?: boolean;
  /** Can be focused and is submitted, but cannot be changed. */
  readonly?: boolean;
  /** Offers a button that clears the choice. Default true. */
  clearable?: boolean;
  /** Choosing the chosen option again clears it. Default false. */
  deselectable?: boolean;
  /** Marks the control as invalid. Text is shown in place of the help. */
  error?: boolean | string;
  help?: string;
  /** Default `No results`. */
  noResultsMessage?: string;
  /** Replaces the other built-in strings. */
  messages?: Partial<SelectMessages>;
  /** Typing filters the list. Default false. */
  filterable?: boolean;
  /** Another spelling of `filterable`. */
  filtrable?: boolean;
  /** Gives the rows for what is typed, in place of the built-in search. */
  filterFn?: (text: string, context: { signal: AbortSignal }) => Rows;
  /** The pause in typing before `filterFn` is called: 0 to 60000 ms. Default 500. */
  delayTimeMs?: number;
  /** Another name for `delayTimeMs`. */
  delayTime?: number;
  /** False matches a plain substring, in any case. Default true. */
  fuzzySearch?: boolean;
  /** Gives further rows as the end of the list comes near. */
  loadMore?: (request: LoadMoreRequest) => Rows;
  /** The first batch of rows, and the page size of `loadMore`: 1 to 10000. Default 25. */
  optionsToShow?: number;
  /** Every row's height: 16 to 400 px. By default it follows the font, and grows for subtitles. */
  optionHeight?: number;
  /** Arrows pass over options that cannot be chosen. Default false. */
  skipDisabled?: boolean;
  /** With reduced motion, the spinner stands still. Default `user`. */
  reducedMotion?: ReducedMotion;
}

export const selectDefaults = {
  multiple: false,
  required: false,
  disabled: false,
  readonly: false,
  clearable: true,
  deselectable: false,
  filterable: false,
  fuzzySearch: true,
  skipDisabled: false,
  delayTime: 500,
  optionsToShow: 25,
  noResultsMessage: 'No results',
};

const defaultMessages: SelectMessages = {
  loading: 'Loading…',
  failed: 'The options could not be loaded.',
  retry: 'Retry',
  clear: 'Clear',
  remove: (label) => `Remove ${label}`,
  results: (count) => `${count} ${count === 1 ? 'option' : 'options'}`,
};

const valueRule = customRule(
  'a string, a number, a list of them or null',
  (value) => value === null || isValue(value) || isListOf(value, isValue),
);

const delayRule = numberRule(0, 60_000);

export const selectRules: Rules<SelectOptions> = {
  options: customRule('a list', (value) => value === null || Array.isArray(value)),
  value: valueRule,
  defaultValue: valueRule,
  onChange: functionRule,
  multiple: booleanRule,
  id: stringRule,
  name: stringRule,
  form: stringRule,
  autocomplete: stringRule,
  label: stringRule,
  'aria-label': stringRule,
  'aria-labelledby': stringRule,
  placeholder: stringRule,
  required: booleanRule,
  disabled: booleanRule,
  readonly: booleanRule,
  clearable: booleanRule,
  deselectable: booleanRule,
  error: customRule('true, false or a string', (value) =>
    ['boolean', 'string'].includes(typeof value),
  ),
  help: stringRule,
  noResultsMessage: stringRule,
  messages: customRule('an object', (value) => typeof value === 'object' && value !== null),
  filterable: booleanRule,
  filtrable: booleanRule,
  filterFn: functionRule,
  delayTime: delayRule,
  delayTimeMs: msAlias('delayTime', delayRule),
  fuzzySearch: booleanRule,
  loadMore: functionRule,
  optionsToShow: numberRule(1, 10_000, 'integer'),
  optionHeight: numberRule(16, 400),
  skipDisabled: booleanRule,
  reducedMotion: reducedMotionRule,
};

export const selectOptionNames = Object.keys(selectRules) as (keyof SelectOptions)[];

export type SelectSettings = SelectOptions & typeof selectDefaults & { messages: SelectMessages };

export function settingsOf(given: SelectOptions): SelectSettings {
  warnOfUnknown(SCOPE, 'messages', given.messages, Object.keys(defaultMessages));
  const messages = Object.entries(given.messages ?? {}).filter(([, text]) => text !== undefined);
  return {
    ...selectDefaults,
    ...given,
    filterable: given.filterable ?? given.filtrable ?? selectDefaults.filterable,
    messages: { ...defaultMessages, ...Object.fromEntries(messages) },
  };
}

/** What makes a Select a Typeahead, unless it is told otherwise. */
export function typeaheadDefaults({ filterable, filtrable }: Given<SelectOptions>): {
  filterable: boolean;
} {
  return { filterable: filterable ?? filtrable ?? true };
}
