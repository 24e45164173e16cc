import { showPopup } from './popup.js';
import type { VirtualList } from './virtual-list.js';

interface Reactions {
  dismiss(refocus: boolean): void;
  reset(): void;
}

export interface Elements {
  /** Brings the popup, the scroller and the focus in line with what was rendered in `root`. */
  sync(root: HTMLElement | null): void;
  /** Focuses the input or the opener, and with `afterRender` does so again once they have swapped. */
  focus(afterRender?: boolean): void;
  fontSize(): number;
}

/** All that a Select does to the DOM. Parts are found by the `data-part` that the prop getters give them. */
export function createElements(virtual: VirtualList, { dismiss, reset }: Reactions): Elements {
  let root: HTMLElement | null = null;
  let popup: HTMLElement | null = null;
  let hidePopup: (() => void) | undefined;
  let rootListeners: AbortController | undefined;
  let wantsFocus = false;

  const part = (name: string): HTMLElement | null =>
    root?.querySelector(`[data-part="${name}"]`) ?? null;
  const focusNow = (): void => (part('input') ?? part('opener'))?.focus();

  function adopt(next: HTMLElement | null): void {
    rootListeners?.abort();
    root = next;
    rootListeners = new AbortController();
    // Heard above the form, so that its own handlers have had their chance to cancel.
    next
      ?.getRootNode()
      .addEventListener(
        'reset',
        (event) => event.target === next.closest('form') && !event.defaultPrevented && reset(),
        { signal: rootListeners.signal },
      );
  }

  return {
    sync(next) {
      if (next !== root) adopt(next);
      const rendered = part('popup');
      if (rendered !== popup) {
        hidePopup?.();
        popup = rendered;
        hidePopup =
          root && popup ? showPopup(root, part('control') ?? root, popup, dismiss) : undefined;
        virtual.attach(part('list'));
      }
      if (wantsFocus) {
        wantsFocus = false;
        focusNow();
      }
    },
    focus(afterRender = false) {
      wantsFocus ||= afterRender;
      focusNow();
    },
    fontSize: () => (root && parseFloat(getComputedStyle(root).fontSize)) || 16,
  };
}
