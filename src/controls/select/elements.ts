import { listen, type Stop, stopAll } from '../../core/listen.js';
import type { FormField } from './form-field.js';
import { isLabelClick, type OuterLabel, readOuterLabel } from './outer-labels.js';
import { showPopup } from './popup.js';
import type { VirtualList } from './virtual-list.js';

interface Reactions {
  dismiss(refocus: boolean): void;
  type(text: string): void;
}

export interface Elements {
  /** Brings the popup, the scroller and the focus in line with what was rendered in `root`. */
  sync(root: HTMLElement | null): void;
  /** Focuses the input or the opener, and with `afterRender` does so again once they have swapped. */
  focus(afterRender?: boolean): void;
  blur(): void;
  hasFocus(): boolean;
  fontSize(): number;
  outerLabel(): OuterLabel | undefined;
}

/** Has `start` follow the element that it is given, for as long as that stays the same. */
function follower<Followed>(
  start: (element: Followed) => Stop,
): (element: Followed | null) => void {
  let followed: Followed | null = null;
  let stop: Stop | undefined;
  return (element) => {
    if (element === followed) return;
    stop?.();
    followed = element;
    stop = element ? start(element) : undefined;
  };
}

/** All that a Select does to its visible parts, which are found by the `data-part` that the prop getters give them. */
export function createElements(
  virtual: VirtualList,
  field: FormField,
  { dismiss, type }: Reactions,
): Elements {
  let root: HTMLElement | null = null;
  let wantsFocus = false;
  let isSwapping = false;

  const part = <Part extends HTMLElement>(name: string): Part | null =>
    root?.querySelector<Part>(`[data-part="${name}"]`) ?? null;
  const combobox = (): HTMLElement | null => part('input') ?? part('opener');
  const hasFocus = (): boolean =>
    !!root && (root.getRootNode() as Document).activeElement === combobox();
  const isFieldPart = (target: EventTarget | null): boolean =>
    ['opener', 'input', 'field', 'list'].some((name) => target && target === part(name));

  /** To the page the control is one field, so the focus moving between its parts is kept from it. */
  function filterFocus(event: FocusEvent): void {
    const { type, target, relatedTarget } = event;
    if (!isFieldPart(target)) return;
    const isDropped = type === 'focusout' && wantsFocus && !relatedTarget;
    if (isSwapping || isDropped || isFieldPart(relatedTarget)) event.stopPropagation();
    // A handler has sent the focus on, and it must not be taken back.
    else if (type === 'focusout') wantsFocus = false;
    // The browser focuses a field that it finds invalid.
    if (type === 'focusin' && target === part('field')) combobox()?.focus();
  }

  /** A label gives a native select the focus, and does not open it. */
  function onPageClick(event: MouseEvent): void {
    if (!isLabelClick(event, part('opener'))) return;
    event.preventDefault();
    combobox()?.focus();
  }

  const followRoot = follower((element: HTMLElement) => {
    // Browsers obey `autofocus` once a page, and so miss a control that comes later.
    if (
      part('opener')?.autofocus &&
      element.ownerDocument.activeElement === element.ownerDocument.body
    )
      combobox()?.focus();
    return stopAll(
      listen(element, ['focusin', 'focusout'], filterFocus, true),
      listen(element.getRootNode(), 'click', onPageClick),
      field.attach(element, part('field')),
    );
  });
  // What is typed is a search, and no value of the form's, so the form does not hear it.
  const followInput = follower((input: HTMLInputElement) =>
    listen(input, ['input', 'change'], (event) => {
      event.stopPropagation();
      if (event.type === 'input' || !event.isTrusted) type(input.value);
    }),
  );
  const followPopup = follower((popup: HTMLElement) => {
    // The opener takes the focus from an input that goes, so that the page hears it leave.
    const hide = showPopup(root!, part('control') ?? root!, popup, (refocus) =>
      dismiss(refocus || hasFocus()),
    );
    virtual.attach(part('list'));
    return stopAll(hide, () => virtual.attach(null));
  });

  return {
    sync(next) {
      root = next;
      followRoot(root);
      followInput(part('input'));
      if (wantsFocus) {
        [wantsFocus, isSwapping] = [false, true];
        combobox()?.focus({ preventScroll: true });
        isSwapping = false;
      }
      followPopup(part('popup'));
    },
    focus(afterRender = false) {
      combobox()?.focus({ preventScroll: hasFocus() });
      wantsFocus ||= afterRender;
    },
    blur() {
      wantsFocus = false;
      combobox()?.blur();
    },
    hasFocus,
    fontSize: () => (root && parseFloat(getComputedStyle(root).fontSize)) || 16,
    outerLabel: () => (root ? readOuterLabel(root, part('opener')) : undefined),
  };
}
