import { createFormField, type FieldEntry, fieldEntries, type FormField } from './form-field.js';
import { createOptionFinder } from './option-finder.js';
import type { SelectChoice, SelectSettings } from './options.js';
import type { SelectOption, SelectRow, SelectValue } from './rows.js';
import { isLocked } from './state.js';

/** What is chosen, whether the control keeps it or its owner does, and the form field that carries it. */
export interface Choice {
  field: FormField;
  firstEntries: FieldEntry[];
  get(): SelectOption[];
  /** Looks the options up again, after new rows or, with `previous`, new settings. */
  refresh(previous?: SelectSettings): void;
  /** Fills a field that has just been attached, or lets go of one that has gone. */
  sync(): void;
  /** Chooses an option. With `multiple`, a chosen one is removed. */
  take(option: SelectOption): void;
  remove(value: SelectValue): void;
  clear(): void;
}

interface Reactions {
  /** What is chosen has changed. */
  publish(): void;
  /** The form is being reset. */
  reset(): void;
}

const valuesOf = (options: SelectOption[]): SelectValue[] => options.map(({ value }) => value);

export function createChoice(
  settings: () => SelectSettings,
  shownRows: () => readonly SelectRow[],
  reactions: Reactions,
): Choice {
  const finder = createOptionFinder();
  const field = createFormField({ reset, fill });
  const firstValue = settings().value;
  /** The choice, for as long as no `value` is given. */
  let own = settings().defaultValue;
  /** Whether nothing has been chosen since a reset. React resets a form just before it passes on a new default. */
  let isReset = false;
  /** A choice that the form already has, while its owner decides whether to take it. */
  let offer: { options: SelectOption[]; timer: ReturnType<typeof setTimeout> } | undefined;
  const isControlled = (): boolean => settings().value !== undefined;
  let selected = optionsOf(isControlled() ? settings().value : own);

  function optionsOf(choice: SelectChoice | undefined): SelectOption[] {
    const values = [...new Set([choice ?? []].flat())];
    return finder.find(settings().multiple ? values : values.slice(0, 1), shownRows(), settings());
  }

  function writeField(): void {
    field.write(fieldEntries(offer?.options ?? selected, settings()));
  }

  function withdrawOffer(): void {
    clearTimeout(offer?.timer);
    offer = undefined;
    writeField();
  }

  /** Only an edit raises events in the form. A reset does not, and autofill has raised its own. */
  function change(choice: SelectChoice | undefined, isEdit = false): void {
    const { multiple, onChange } = settings();
    const options = optionsOf(choice);
    const values = valuesOf(options);
    if (JSON.stringify(values) === JSON.stringify(valuesOf(selected))) return;
    const next = multiple ? values : (values[0] ?? null);
    if (isControlled()) {
      clearTimeout(offer?.timer);
      offer = { options, timer: setTimeout(withdrawOffer) };
    } else [own, selected, isReset] = [next, options, false];
    writeField();
    reactions.publish();
    if (isEdit) field.announce('input');
    onChange?.(next, multiple ? options : (options[0] ?? null));
    if (isEdit) field.announce('change');
  }

  function edit(values: SelectValue[]): void {
    if (!isLocked(settings())) change(values, true);
  }

  function remove(value: SelectValue): void {
    edit(valuesOf(selected).filter((other) => other !== value));
  }

  function reset(byUser: boolean): void {
    reactions.reset();
    // A script that resets the form, as React does after an action, has not asked to change its own state.
    if (isControlled() && !byUser) return;
    const { defaultValue = firstValue } = settings();
    change(defaultValue);
    isReset = true;
  }

  function fill(value: string): void {
    if (!isLocked(settings()) && !settings().multiple) change(value);
    writeField();
  }

  return {
    field,
    firstEntries: fieldEntries(selected, settings()),
    get: () => selected,
    refresh(previous = settings()) {
      const { value, defaultValue } = settings();
      // A value that is taken away leaves nothing, and not what was chosen before it came.
      if (previous.value !== undefined) own = null;
      else if (isReset && defaultValue !== previous.defaultValue) own = defaultValue;
      selected = optionsOf(isControlled() ? value : own);
      if (value === previous.value) writeField();
      else withdrawOffer();
    },
    sync: () => (field.element() ? writeField() : withdrawOffer()),
    take(option) {
      const values = valuesOf(selected);
      finder.remember(option);
      const { multiple, deselectable } = settings();
      if ((multiple || deselectable) && values.includes(option.value)) remove(option.value);
      else edit(multiple ? [...values, option.value] : [option.value]);
    },
    remove,
    clear: () => edit([]),
  };
}
