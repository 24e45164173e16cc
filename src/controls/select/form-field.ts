import { listen, type Stop, stopAll } from '../../core/listen.js';
import type { SelectSettings } from './options.js';
import { isChoosable, type SelectOption, type SelectValue } from './rows.js';

/** Past this many options, a list is not offered to the browser's autofill. */
const MAX_AUTOFILL = 1000;

export interface FieldEntry {
  value: SelectValue;
  selected: boolean;
  /** Only for autofill, which may go by it. */
  text?: string;
}

/** The options of the unseen `select`: what is chosen, after the blank that makes `required` work. */
export function fieldEntries(
  chosen: SelectOption[],
  { multiple, autocomplete, options }: SelectSettings,
): FieldEntry[] {
  const entries = chosen.map(({ value }) => ({ value, selected: true }));
  if (multiple) return entries;
  const autofills =
    autocomplete && autocomplete !== 'off' && options && options.length <= MAX_AUTOFILL;
  const offered = (autofills ? options.filter(isChoosable) : []) as SelectOption[];
  return [
    { value: '', selected: !chosen.length },
    ...entries,
    ...offered.map(({ value, label }) => ({ value, selected: false, text: label })),
  ];
}

interface Reactions {
  /** The form is being reset: by its user, with a button, or else by a script. */
  reset(byUser: boolean): void;
  /** The browser's autofill has chosen a value. */
  fill(value: string): void;
}

/**
 * An unseen native `select` is what the form submits, validates and hears. It is written here and
 * not by a framework, whose render would come too late for a handler that reads the form.
 */
export interface FormField {
  /** Follows a control's field, if it has one, and its form, until the returned function is called. */
  attach(root: HTMLElement, field: HTMLSelectElement | null): Stop;
  element(): HTMLSelectElement | null;
  write(entries: FieldEntry[]): void;
  /** Raises an event on the field, as the browser does when a user changes a `select`. */
  announce(type: 'input' | 'change'): void;
}

export function createFormField({ reset, fill }: Reactions): FormField {
  let field: HTMLSelectElement | null = null;
  let written: string | undefined;
  let ownEvent: Event | undefined;

  return {
    element: () => field,
    attach(root, next) {
      [field, written] = [next, undefined];
      const formOf = (): HTMLFormElement | null => (next ? next.form : root.closest('form'));
      let press: Event | undefined;
      function onClick(event: MouseEvent): void {
        const button = (event.target as Element).closest?.<HTMLButtonElement>('[type="reset" i]');
        press = button?.form === formOf() ? event : undefined;
      }
      function onReset(event: Event): void {
        const byUser = !!press && !press.defaultPrevented;
        press = undefined;
        if (event.target === formOf() && !event.defaultPrevented) reset(byUser);
      }
      function onChange(event: Event): void {
        if (event === ownEvent) return;
        written = undefined;
        fill(next!.value);
      }
      return stopAll(
        listen(root.getRootNode(), 'click', onClick, true),
        // Heard above the form, so that its own handlers have had their chance to cancel.
        listen(root.getRootNode(), 'reset', onReset),
        listen(next, 'change', onChange),
        () => (field = null),
      );
    },
    write(entries) {
      const signature = JSON.stringify([entries, field?.multiple]);
      if (!field || signature === written) return;
      written = signature;
      // The choice is also the default, so that a reset changes the field only when we do.
      // happy-dom, in which users test, has no `Option`.
      const options = entries.map(({ value, selected, text = '' }) =>
        Object.assign(document.createElement('option'), {
          textContent: text,
          value,
          defaultSelected: selected,
          selected,
        }),
      );
      field.replaceChildren(...options);
    },
    announce(type) {
      // A custom element raises the events of its field itself, outside its shadow root.
      const composed = type === 'input' && !field?.dataset.relayed;
      ownEvent = new Event(type, { bubbles: true, composed });
      field?.dispatchEvent(ownEvent);
    },
  };
}
