import { listen, type Stop, stopAll } from '../../core/listen.js';

/** Raised on the window when the address has changed, or is about to. */
export const ADDRESS_CHANGED = 'limner:url';

/**
 * Safari throws past 100 history writes in 10 s, and Chromium ignores those past 200. These allow
 * 75, which leaves some for a router.
 */
const BURST = 25;
const MS_PER_WRITE = 200;
/** The wait after the browser has refused a write, in ms. */
const REFUSAL_PAUSE = 1000;

type Edit = (url: URL) => void;

export interface AddressBar {
  /** The address, with the edits that still wait. */
  read(): URL;
  /** Makes an edit now if the browser's limit allows, and otherwise as soon as it does. */
  write(edit: Edit, pushes: boolean): void;
  /** Counts a user until the returned function is called. As the last goes, edits get a last try. */
  attend(): Stop;
}

function createAddressBar(view: Window): AddressBar {
  let edits: Edit[] = [];
  let pushesEntry = false;
  let users = 0;
  /** When the writes so far will have been paid for, at the steady rate. */
  let paidUntil = 0;
  let stopWaiting: Stop | undefined;

  function read(): URL {
    const url = new URL(view.location.href);
    for (const edit of edits) edit(url);
    return url;
  }

  function forget(): void {
    stopWaiting?.();
    [edits, pushesEntry, stopWaiting] = [[], false, undefined];
  }

  /** Returns whether the address bar has the edits. */
  function tryWriting(): boolean {
    const { href } = read();
    if (href === view.location.href) return true;
    paidUntil = Math.max(paidUntil, performance.now()) + MS_PER_WRITE;
    try {
      view.history[pushesEntry ? 'pushState' : 'replaceState'](view.history.state, '', href);
    } catch (error) {
      if ((error as Error).name !== 'SecurityError') throw error;
    }
    return href === view.location.href;
  }

  function settle(): void {
    tryWriting();
    forget();
  }

  function writeOrWait(): void {
    const wait = paidUntil - performance.now() - (BURST - 1) * MS_PER_WRITE;
    if (wait <= 0 && tryWriting()) return forget();
    stopWaiting?.();
    const timer = setTimeout(writeOrWait, wait > 0 ? wait : REFUSAL_PAUSE);
    stopWaiting = stopAll(
      () => clearTimeout(timer),
      // Back has left the entry that the edits were for. Captured, to come before those who read.
      listen(view, 'popstate', forget, true),
      listen(view, 'pagehide', settle),
    );
  }

  return {
    read,
    attend() {
      users++;
      return () => --users || settle();
    },
    write(edit, pushes) {
      edits.push(edit);
      pushesEntry ||= pushes;
      if (!stopWaiting) writeOrWait();
      view.dispatchEvent(new Event(ADDRESS_CHANGED));
    },
  };
}

const bars = /* @__PURE__ */ new WeakMap<Window, AddressBar>();

/** A window's one address bar, since the browser's limit is on the window. */
export function addressBarOf(view: Window): AddressBar {
  if (!bars.has(view)) bars.set(view, createAddressBar(view));
  return bars.get(view)!;
}
