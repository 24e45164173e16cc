import type { Handle } from '../../core/controller.js';
import type { PartProps } from '../parts.js';
import type { SelectController } from './select.js';
import type { SelectActions } from './state.js';

const HANDLE = [
  'open',
  'close',
  'focus',
  'blur',
  'clear',
  'checkValidity',
  'reportValidity',
  'setCustomValidity',
] as const;
/** Attributes that mean something only on the element with the focus, as React and Vue spell them. */
const FOR_COMBOBOX = /^(aria-(?!hidden$).*|tabindex|autofocus|accesskey|title)$/i;

/** What a ref to `<Select>` or `<Typeahead>` holds. */
export interface SelectHandle
  extends Pick<SelectActions, (typeof HANDLE)[number]>, Handle<HTMLElement, SelectController> {}

export function selectHandle(
  controller: SelectController,
  root: () => HTMLElement | null,
): SelectHandle {
  return {
    ...Object.fromEntries(HANDLE.map((name) => [name, controller[name]])),
    controller,
    get element() {
      return root();
    },
  } as SelectHandle;
}

/** Parts a user's attributes into those of the combobox and those of the root. Both get a `title`. */
export function splitAttributes(attributes: object): [combobox: PartProps, root: PartProps] {
  const entries = Object.entries(attributes);
  return [
    Object.fromEntries(entries.filter(([name]) => FOR_COMBOBOX.test(name))),
    Object.fromEntries(entries.filter(([name]) => name === 'title' || !FOR_COMBOBOX.test(name))),
  ];
}

/** The combobox's own attributes, joined with the user's. */
export function withAttributes(own: PartProps, given: PartProps): PartProps {
  const descriptions = [given['aria-describedby'], own['aria-describedby']].filter(Boolean);
  return {
    ...given,
    ...Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined)),
    'aria-describedby': descriptions.join(' ') || undefined,
  };
}
