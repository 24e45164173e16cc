import type { Controller } from '../../core/controller.js';
import { applyOptions } from '../../core/options.js';
import { createStore } from '../../core/store.js';
import { createOptionFinder, valuesOf } from './choice.js';
import { createElements } from './elements.js';
import { createKeyHandler } from './keyboard.js';
import { type SelectOptions, selectRules, settingsOf } from './options.js';
import { createPropGetters, type SelectPropGetters } from './props.js';
import {
  checkRows,
  isChoosable,
  isOption,
  SCOPE,
  type SelectOption,
  type SelectValue,
} from './rows.js';
import { createSource } from './source.js';
import { isLocked, type SelectActions, type SelectState } from './state.js';
import { createVirtualList } from './virtual-list.js';

export interface SelectController
  extends Controller<SelectState, SelectOptions>, SelectActions, SelectPropGetters {
  /** Call it with the root element after each render, and with null when that is gone. */
  sync(root: HTMLElement | null): void;
}

/** A row's height in em, with one line and with two. */
const ROW_HEIGHT = 2.4;
const TALL_ROW_HEIGHT = 3.4;
/** A large page size must not flood the first render. */
const MAX_FIRST_BATCH = 50;

/** The state, ARIA and handlers of a select or a typeahead, for any markup. */
export function createSelect(options: SelectOptions = {}): SelectController {
  let given = applyOptions(SCOPE, selectRules, options);
  checkRows('options', given.options ?? []);
  let settings = settingsOf(given);
  const firstChoice = given.value;
  /** The choice, for as long as no `value` is given. */
  let ownChoice = given.defaultValue;
  let open = false;
  let text = '';
  let active = -1;
  let selected: SelectOption[] = [];
  let fontSize = 16;
  let depth = 0;

  const findOptions = createOptionFinder();
  const source = createSource(() => settings, onResults);
  const virtual = createVirtualList();
  const elements = createElements(virtual, { dismiss, reset });
  let { list } = source.get();

  const snapshot = (): SelectState => ({
    failure: undefined,
    ...source.get(),
    settings,
    open,
    text,
    active,
    selected,
    view: virtual.get(),
  });
  const optionsOf = (values: SelectValue[]): SelectOption[] =>
    findOptions(values, list.rows, settings);
  const chosenValues = (): SelectValue[] =>
    valuesOf(given.value === undefined ? ownChoice : given.value, settings.multiple);

  selected = optionsOf(chosenValues());
  const store = createStore(snapshot(), () => {
    const unsubscribe = virtual.subscribe(() => batch());
    if (settings.filterable) source.warm();
    return () => {
      unsubscribe();
      source.stop();
      dismiss(false);
    };
  });

  /** Runs changes that may cause others, and then publishes one state that agrees with itself. */
  function batch(change?: () => void): void {
    depth++;
    try {
      change?.();
    } finally {
      depth--;
    }
    if (depth) return;
    store.update(snapshot());
    if (open && virtual.get().end >= list.rows.length) source.more();
  }

  function highlight(index: number, align?: 'nearest' | 'center'): void {
    active = isOption(list.rows[index]) ? index : -1;
    virtual.setOptions({
      count: list.rows.length,
      keepIndex: active,
      initialCount: Math.min(settings.optionsToShow, MAX_FIRST_BATCH),
      itemSize:
        settings.optionHeight ??
        Math.round(fontSize * (list.hasSubtitles ? TALL_ROW_HEIGHT : ROW_HEIGHT)),
    });
    if (!align) return;
    // The first option of a group brings its heading into view.
    if (!isOption(list.rows[active - 1])) virtual.scrollToIndex(Math.max(0, active - 1));
    virtual.scrollToIndex(Math.max(0, active), align);
  }

  function indexOf(value: SelectValue | undefined): number {
    return value === undefined
      ? -1
      : list.rows.findIndex((row) => isOption(row) && row.value === value);
  }

  function highlightChoice(): void {
    const chosen = text ? -1 : indexOf(selected[0]?.value);
    highlight(chosen < 0 ? list.rows.findIndex(isChoosable) : chosen, 'center');
  }

  function onResults(best?: number): void {
    batch(() => {
      const previous = list;
      list = source.get().list;
      if (list !== previous && !text) selected = optionsOf(chosenValues());
      if (!open) return;
      if (best !== undefined) {
        virtual.scrollToIndex(0);
        highlight(best, 'nearest');
      } else if (list !== previous) {
        // More rows, or new options: the highlight stays on its option if that is still there.
        const kept = indexOf((previous.rows[active] as SelectOption | undefined)?.value);
        if (kept < 0) highlightChoice();
        else highlight(kept);
      }
    });
  }

  function setText(next: string): void {
    text = next;
    source.search(next);
  }

  function show(): void {
    if (open || isLocked(settings)) return;
    open = true;
    fontSize = elements.fontSize();
    elements.focus(true);
    highlightChoice();
    source.warm();
  }

  function dismiss(refocus: boolean): void {
    if (!open) return;
    batch(() => {
      open = false;
      active = -1;
      if (refocus) elements.focus(true);
      setText('');
    });
  }

  function change(values: SelectValue[]): void {
    const current = chosenValues();
    if (values.length === current.length && values.every((value, at) => value === current[at]))
      return;
    const chosen = optionsOf(values);
    const choice = settings.multiple ? values : (values[0] ?? null);
    if (given.value === undefined) {
      ownChoice = choice;
      batch(() => (selected = chosen));
    }
    settings.onChange?.(choice, settings.multiple ? chosen : (chosen[0] ?? null));
  }

  function reset(): void {
    dismiss(false);
    change(
      valuesOf(
        given.defaultValue === undefined ? firstChoice : given.defaultValue,
        settings.multiple,
      ),
    );
  }

  function edit(values: SelectValue[]): void {
    if (!isLocked(settings)) change(values);
  }

  const actions: SelectActions = {
    open: () => batch(show),
    close: () => dismiss(true),
    focus: () => elements.focus(),
    search: (next) =>
      batch(() => {
        show();
        if (open && settings.filterable) setText(next);
      }),
    highlight: (index, reveal = true) =>
      batch(() => highlight(index, reveal ? 'nearest' : undefined)),
    choose(index) {
      if (!isChoosable(list.rows[index])) return;
      const { value } = list.rows[index] as SelectOption;
      const values = chosenValues();
      batch(() => {
        if (!settings.multiple) {
          // Before closing, as the option may be in no list but this one.
          optionsOf([value]);
          dismiss(true);
          edit([value]);
        } else {
          edit(
            values.includes(value) ? values.filter((other) => other !== value) : [...values, value],
          );
          if (!text) return;
          // The input is emptied for the next search.
          setText('');
          if (indexOf(value) >= 0) highlight(indexOf(value), 'center');
        }
      });
    },
    remove: (value) => edit(chosenValues().filter((other) => other !== value)),
    clear: () => edit([]),
    retry: source.retry,
  };

  return {
    ...actions,
    ...createPropGetters(
      store.get,
      actions,
      createKeyHandler(store.get, actions, source.foldedLabel),
      () => dismiss(false),
    ),
    ...store.readable,
    sync: elements.sync,
    setOptions(changes) {
      const next = applyOptions(SCOPE, selectRules, changes, given);
      const previous = settings;
      if (next.options !== given.options) checkRows('options', next.options ?? []);
      // A value that is taken away leaves nothing, and not what was chosen before it came.
      if (given.value !== undefined) ownChoice = null;
      given = next;
      settings = settingsOf(given);
      const changed = (...names: (keyof SelectOptions)[]): boolean =>
        names.some((name) => previous[name] !== settings[name]);
      batch(() => {
        if (isLocked(settings) || changed('filterable')) dismiss(false);
        if (changed('options', 'fuzzySearch')) source.reset();
        if (changed('options', 'value', 'multiple')) selected = optionsOf(chosenValues());
        if ((open || settings.filterable) && changed('options')) source.warm();
        if (open && changed('optionHeight')) highlight(active);
      });
    },
    destroy() {
      store.clear();
      dismiss(false);
      source.stop();
      elements.sync(null);
    },
  };
}
