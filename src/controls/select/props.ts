import { flag, type PartProps } from '../parts.js';
import { headingsBefore, isChoosable, isOption, type SelectOption } from './rows.js';
import { isLocked, type SelectActions, type SelectState } from './state.js';
import type { VirtualItem } from './virtual-list.js';

/** Which notes are rendered, when that is not simply those whose text is in the options. */
export interface SelectNotes {
  error?: boolean;
  help?: boolean;
}

/** The attributes and handlers of each part. */
export interface SelectPropGetters {
  getRootProps(): PartProps;
  getLabelProps(): PartProps;
  /** The box round the chips, the opener and the input. The popup is anchored to it. */
  getControlProps(): PartProps;
  /** For a `button`. */
  getOpenerProps(notes?: SelectNotes): PartProps;
  /** For an `input`, rendered only while open and filterable. */
  getInputProps(notes?: SelectNotes): PartProps;
  /** For an empty `select`, kept out of sight. The controller fills it, and it is what a form reads and hears. */
  getFieldProps(): PartProps;
  getClearProps(): PartProps;
  getRemoveProps(option: SelectOption): PartProps;
  /** Rendered only while open. */
  getPopupProps(): PartProps;
  /** The scroller. Its one child takes `view.contentStyle`, and holds the rows. */
  getListProps(): PartProps;
  getRowProps(item: VirtualItem): PartProps;
  getRetryProps(): PartProps;
  /** The help or the error. */
  getNoteProps(): PartProps;
}

export function createPropGetters(
  get: () => SelectState,
  actions: SelectActions,
  onKeydown: (event: KeyboardEvent) => void,
  leave: () => void,
): SelectPropGetters {
  let pointer = '';

  const idOf = (part: string | number): string => `${get().settings.id ?? 'limner-select'}-${part}`;
  const isIn = (event: Event, selector: string): boolean =>
    Boolean((event.target as Element).closest(selector));

  function keepFocus(event: MouseEvent): void {
    if (!isIn(event, 'input')) event.preventDefault();
  }

  function naming(isOpener = false): PartProps {
    const { settings, outerLabel } = get();
    const labelledBy = settings['aria-labelledby'] ?? (settings.label ? idOf('label') : undefined);
    // A `label` with `for` names the opener by itself. The placeholder is a last resort.
    const isNamedNatively = isOpener && outerLabel && !outerLabel.wraps;
    const fallback = isNamedNatively ? undefined : (outerLabel?.text ?? settings.placeholder);
    return {
      'aria-labelledby': labelledBy,
      'aria-label': labelledBy ? undefined : (settings['aria-label'] ?? fallback),
    };
  }

  function combobox(notes: SelectNotes = {}): PartProps {
    const { open, active, settings } = get();
    const { error = typeof settings.error === 'string' && settings.error, help = settings.help } =
      notes;
    return {
      role: 'combobox',
      'aria-haspopup': 'listbox',
      'aria-expanded': open,
      'aria-controls': open ? idOf('list') : undefined,
      'aria-activedescendant': open && active >= 0 ? idOf(active) : undefined,
      'aria-describedby': error || help ? idOf('note') : undefined,
      'aria-required': settings.required || undefined,
      'aria-readonly': settings.readonly || undefined,
      'aria-invalid': Boolean(settings.error) || undefined,
      onKeydown,
    };
  }

  /** Out of the tab order, so that Tab leaves the control. Each has a key that does the same. */
  function sideButton(label: string, act: () => void): PartProps {
    return {
      type: 'button',
      tabindex: -1,
      'aria-label': label,
      onClick(event: MouseEvent) {
        // Tells the control that this click is spent.
        event.preventDefault();
        actions.focus();
        act();
      },
    };
  }

  return {
    getRootProps() {
      const { open, settings } = get();
      return {
        'data-open': flag(open),
        'data-invalid': flag(settings.error),
        'data-disabled': flag(settings.disabled),
        'data-readonly': flag(settings.readonly),
        'data-reduced-motion': settings.reducedMotion,
        onFocusout({ target, relatedTarget }: FocusEvent) {
          const from = target as Element;
          // When it is the window that loses the focus, the element stays active.
          const stays = (from.getRootNode() as Document).activeElement === from;
          const root = from.closest('[data-open]');
          const swapped = from.hasAttribute('hidden');
          if (root && !stays && !swapped && !root.contains(relatedTarget as Node | null)) leave();
        },
      };
    },
    getLabelProps: () => ({ id: idOf('label'), onClick: actions.focus }),
    getControlProps: () => ({
      'data-part': 'control',
      onMousedown: keepFocus,
      onClick(event: MouseEvent) {
        if (
          event.defaultPrevented ||
          isIn(event, 'input, fieldset:disabled, :is(a, button):not([role="combobox"])')
        )
          return;
        // In a user's `label`, the click would go on to the opener.
        if (isIn(event, 'label')) event.preventDefault();
        if (get().open) actions.close();
        else if (isLocked(get().settings)) actions.focus();
        else actions.open();
      },
    }),
    getOpenerProps(notes) {
      const { open, settings } = get();
      return {
        ...naming(true),
        ...combobox(notes),
        'data-part': 'opener',
        id: settings.id,
        type: 'button',
        disabled: settings.disabled,
        hidden: open && settings.filterable,
        // Firefox clicks a button on releasing Space, even if the press was handled.
        onKeyup: (event: KeyboardEvent) => event.key === ' ' && event.preventDefault(),
      };
    },
    getInputProps(notes) {
      const { text, selected, settings } = get();
      return {
        ...naming(),
        ...combobox(notes),
        'data-part': 'input',
        'aria-autocomplete': 'list',
        type: 'text',
        autocomplete: 'off',
        autocapitalize: 'none',
        spellcheck: false,
        value: text,
        placeholder: selected.length
          ? settings.multiple
            ? ''
            : selected[0].label
          : settings.placeholder,
        onInput: (event: Event) => actions.search((event.target as HTMLInputElement).value),
      };
    },
    getFieldProps() {
      const { settings } = get();
      const { name, form, autocomplete, multiple, disabled } = settings;
      return {
        'data-part': 'field',
        name,
        form,
        // Or the browser would put an old value back on reloading.
        autocomplete: autocomplete ?? 'off',
        multiple,
        disabled,
        required: settings.required && !isLocked(settings),
        tabindex: -1,
        'aria-hidden': true,
      };
    },
    getClearProps: () => sideButton(get().settings.messages.clear, actions.clear),
    getRemoveProps: ({ value, label }) =>
      sideButton(get().settings.messages.remove(label), () => actions.remove(value)),
    getRetryProps: () => sideButton(get().settings.messages.retry, actions.retry),
    getPopupProps: () => ({
      'data-part': 'popup',
      popover: 'manual',
      onMousedown: keepFocus,
      // In a user's `label`, a click would go on to the opener.
      onClick: (event: MouseEvent) => isIn(event, 'a') || event.preventDefault(),
    }),
    getListProps: () => ({
      ...naming(),
      'data-part': 'list',
      id: idOf('list'),
      role: 'listbox',
      tabindex: -1,
      'aria-multiselectable': get().settings.multiple || undefined,
      'aria-busy': get().status === 'loading' || undefined,
    }),
    getRowProps({ index, style }) {
      const { list, active, selected } = get();
      const row = list.rows[index];
      if (!isOption(row)) return { style, 'aria-hidden': true };
      const group = headingsBefore(list, index);
      return {
        style,
        id: idOf(index),
        role: 'option',
        'aria-selected': selected.some(({ value }) => value === row.value),
        'aria-disabled': !isChoosable(row) || undefined,
        'aria-setsize': list.rows.length - list.headings.length,
        'aria-posinset': index + 1 - group,
        // A group's heading may be far out of the DOM, so each option carries its words.
        'aria-description': list.rows[list.headings[group - 1]]?.label,
        'data-active': flag(index === active),
        'data-disabled': flag(row.disabled),
        onClick: () => actions.choose(index),
        onPointermove({ pointerType, screenX, screenY }: PointerEvent) {
          // Browsers may report a move when rows scroll under a pointer that is at rest.
          const place = `${screenX} ${screenY}`;
          if (pointerType !== 'touch' && place !== pointer && index !== get().active)
            actions.highlight(index, false);
          pointer = place;
        },
      };
    },
    getNoteProps: () => ({ id: idOf('note'), 'aria-live': 'polite' }),
  };
}
