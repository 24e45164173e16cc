import type { Controller } from '../../core/controller.js';
import { applyOptions, type Given } from '../../core/options.js';
import { createStore } from '../../core/store.js';
import { createChoice } from './choice.js';
import { createElements } from './elements.js';
import { createKeyHandler } from './keyboard.js';
import { type SelectOptions, selectRules, settingsOf } from './options.js';
import type { OuterLabel } from './outer-labels.js';
import { createPropGetters, type SelectPropGetters } from './props.js';
import {
  checkRows,
  isChoosable,
  isOption,
  SCOPE,
  type SelectOption,
  type SelectValue,
} from './rows.js';
import { createSlicer } from './search/slices.js';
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
export function createSelect(options: Given<SelectOptions> = {}): SelectController {
  let given = applyOptions(SCOPE, selectRules, options);
  checkRows('options', given.options ?? []);
  let settings = settingsOf(given);
  let outerLabel: OuterLabel | undefined;
  let open = false;
  let text = '';
  let active = -1;
  let fontSize = 16;
  let depth = 0;

  const slicer = createSlicer();
  const source = createSource(() => settings, slicer, onResults);
  const virtual = createVirtualList();
  let { list } = source.get();
  const choice = createChoice(
    () => settings,
    () => list.rows,
    {
      publish: batch,
      reset: () => dismiss(elements.hasFocus()),
    },
  );
  const { field } = choice;
  const elements = createElements(virtual, field, { dismiss, type });

  const snapshot = (): SelectState => ({
    failure: undefined,
    ...source.get(),
    settings,
    open,
    text,
    active,
    selected: choice.get(),
    view: virtual.get(),
    firstEntries: choice.firstEntries,
    outerLabel,
  });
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

  function readOuterLabel(): void {
    const next = elements.outerLabel();
    if (JSON.stringify(next) !== JSON.stringify(outerLabel)) batch(() => (outerLabel = next));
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
    const chosen = text ? -1 : indexOf(choice.get()[0]?.value);
    highlight(chosen < 0 ? list.rows.findIndex(isChoosable) : chosen, 'center');
  }

  function onResults(best?: number): void {
    batch(() => {
      const previous = list;
      list = source.get().list;
      if (list !== previous && !text) choice.refresh();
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

  function setText(next: string, inSlices?: boolean): void {
    text = next;
    source.search(next, inSlices);
  }

  function search(next: string, inSlices?: boolean): void {
    batch(() => {
      show();
      if (open && settings.filterable) setText(next, inSlices);
    });
  }

  /** A user's search, which must not hold up the next key. */
  function type(next: string): void {
    if (next !== text) search(next, true);
  }

  function show(): void {
    if (open || isLocked(settings)) return;
    source.dropOldPages();
    open = true;
    readOuterLabel();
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

  const actions: SelectActions = {
    open: () => batch(show),
    close: () => dismiss(true),
    focus: () => elements.focus(),
    blur: elements.blur,
    search: (next) => search(next),
    highlight: (index, reveal = true) =>
      batch(() => highlight(index, reveal ? 'nearest' : undefined)),
    choose(index) {
      if (!isChoosable(list.rows[index])) return;
      const option = list.rows[index] as SelectOption;
      const { value } = option;
      batch(() => {
        if (!settings.multiple) {
          dismiss(true);
          choice.take(option);
        } else {
          choice.take(option);
          if (!text) return;
          // The input is emptied for the next search.
          setText('');
          if (indexOf(value) >= 0) highlight(indexOf(value), 'center');
        }
      });
    },
    remove: choice.remove,
    clear: choice.clear,
    retry: source.retry,
    checkValidity: () => field.element()?.checkValidity() ?? true,
    reportValidity: () => field.element()?.reportValidity() ?? true,
    setCustomValidity: (message) => field.element()?.setCustomValidity(message),
  };
  const userActions = { ...actions, search: type };

  return {
    ...actions,
    ...createPropGetters(
      store.get,
      userActions,
      createKeyHandler(store.get, userActions, source.starting, slicer),
      () => dismiss(false),
    ),
    ...store.readable,
    sync(root) {
      elements.sync(root);
      choice.sync();
      if (root && !open) readOuterLabel();
    },
    setOptions(changes) {
      const next = applyOptions(SCOPE, selectRules, changes, given);
      const previous = settings;
      if (next.options !== given.options) checkRows('options', next.options ?? []);
      given = next;
      settings = settingsOf(given);
      const changed = (...names: (keyof SelectOptions)[]): boolean =>
        names.some((name) => previous[name] !== settings[name]);
      batch(() => {
        if (changed('options', 'value', 'defaultValue', 'multiple')) choice.refresh(previous);
        if (isLocked(settings) || changed('filterable')) dismiss(false);
        if (changed('options', 'fuzzySearch')) source.reset();
        if ((open || settings.filterable) && changed('options')) source.warm();
        if (open && changed('optionHeight')) highlight(active);
      });
    },
    destroy() {
      store.clear();
      dismiss(false);
      source.stop();
      elements.sync(null);
      choice.sync();
    },
  };
}
