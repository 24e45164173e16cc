import { autoUpdate, computePosition, offset, shift, size } from '@floating-ui/dom';
import { isComposing } from './keyboard.js';

const GAP = 6;
const MARGIN = 8;
/** With this many px below the control, the list shrinks rather than flips. */
const ROOM_ENOUGH = 240;

/**
 * Shows `popup` in the top layer, where no overflow or modal dialog can clip it, and keeps it by
 * `anchor`. `dismiss` is told whether the focus should come back. Returns a function that stops.
 */
export function showPopup(
  root: Element,
  anchor: Element,
  popup: HTMLElement,
  dismiss: (refocus: boolean) => void,
): () => void {
  const { style } = popup;
  const host = root.ownerDocument.defaultView;

  /** The side goes by the room, and not by the list's height, which changes with each letter. */
  function findRoom(): { side: 'top' | 'bottom'; height: number; width: number } {
    const { top, bottom, width } = anchor.getBoundingClientRect();
    const below =
      (host?.visualViewport?.height ?? Infinity) + (host?.visualViewport?.offsetTop ?? 0) - bottom;
    const side = below < ROOM_ENOUGH && top > below ? 'top' : 'bottom';
    return { side, height: (side === 'top' ? top : below) - GAP - MARGIN, width };
  }

  function fit(width: number, height: number): void {
    style.minWidth = `${width}px`;
    style.setProperty('--limner-room', `${Math.max(0, Math.floor(height))}px`);
  }

  // Sized before it shows, so that its rows are styled and laid out once.
  const room = findRoom();
  fit(room.width, room.height);
  popup.showPopover?.();

  async function place(): Promise<void> {
    const { x, y, placement } = await computePosition(anchor, popup, {
      strategy: 'fixed',
      placement: `${findRoom().side}-start`,
      middleware: [
        offset(GAP),
        shift({ padding: MARGIN }),
        size({
          padding: MARGIN,
          apply({ availableHeight, availableWidth, rects }) {
            fit(Math.min(availableWidth, rects.reference.width), availableHeight);
            style.maxWidth = `${availableWidth}px`;
          },
        }),
      ],
    });
    style.left = `${x}px`;
    style.top = `${y}px`;
    popup.dataset.placement = placement;
  }
  const stopPlacing = autoUpdate(anchor, popup, () => void place());

  const listening = new AbortController();
  const first = { capture: true, signal: listening.signal };
  host?.addEventListener(
    'pointerdown',
    (event) => event.composedPath().includes(root) || dismiss(false),
    first,
  );
  // Heard at the window, as some dialogs listen for Escape at the document before it gets to us.
  host?.addEventListener(
    'keydown',
    (event) => {
      if (event.key !== 'Escape') return;
      event.stopPropagation();
      if (isComposing(event)) return;
      event.preventDefault();
      dismiss(true);
    },
    first,
  );

  return () => {
    stopPlacing();
    listening.abort();
  };
}
