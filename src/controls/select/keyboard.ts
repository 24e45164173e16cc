import { clamp } from '../../core/clamp.js';
import { isChoosable, isOption, seek } from './rows.js';
import { inChunks, type Slicer, type Work } from './search/slices.js';
import { isLocked, type SelectActions, type SelectState } from './state.js';

/** A pause of this many ms starts a new word to jump to. */
const JUMP_PAUSE = 700;

/** Keys that act on the results, and so wait for a search that is still running. */
const WAITING_KEYS = ['Enter', 'ArrowDown', 'ArrowUp', 'PageDown', 'PageUp'];

/** Safari ends the composition before the key that ends it, and marks that key only by its code. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** The keys of the ARIA combobox pattern. Escape is in `popup.ts`, which must hear it first. */
export function createKeyHandler(
  get: () => SelectState,
  actions: SelectActions,
  starting: (text: string) => (index: number) => boolean,
  slicer: Slicer,
): (event: KeyboardEvent) => void {
  let typed = '';
  let typedAt = -Infinity;

  const landsOn = (): typeof isChoosable => (get().settings.skipDisabled ? isChoosable : isOption);

  /** Goes to the nearest row at or beyond `index`, or else the last one before it. */
  function moveTo(index: number, step: number): void {
    const { list } = get();
    const start = clamp(index, 0, list.rows.length - 1);
    const ahead = seek(list, start, step, landsOn());
    const found = ahead < 0 ? seek(list, start, -step, landsOn()) : ahead;
    if (found >= 0) actions.highlight(found);
  }

  function* jump(letter: string): Work<number> {
    const { list, active } = get();
    // One letter, again and again, goes round the options that begin with it.
    const cycles = typed.replaceAll(letter, '') === '';
    const isMatch = starting(cycles ? letter : typed);
    const passes = landsOn();
    let found = -1;
    yield* inChunks(list.rows.length, (from, to) => {
      if (get().list !== list) return true;
      for (let step = from; step < to && found < 0; step++) {
        const at = (Math.max(0, active + Number(cycles)) + step) % list.rows.length;
        if (isMatch(at) && passes(list.rows[at])) found = at;
      }
      return found >= 0;
    });
    return found;
  }

  /** Returns false for a key that is left to the browser. */
  function press(event: KeyboardEvent): false | void {
    const { key, altKey, ctrlKey, metaKey } = event;
    const { open, text, active, list, view, status, selected, settings } = get();
    const inInput = open && settings.filterable;
    if (event.timeStamp - typedAt > JUMP_PAUSE || !open) typed = '';

    // AltGr, which types letters, is reported as Ctrl and Alt together.
    const isLetter = [...key].length === 1 && !metaKey && (!ctrlKey || altKey);
    if (isLetter && inInput) return false;
    if (isLetter && (key !== ' ' || typed)) {
      if (settings.filterable) return actions.search(key);
      typedAt = event.timeStamp;
      actions.open();
      typed += key;
      return slicer.run(jump(key), (found) => found >= 0 && actions.highlight(found));
    }

    switch (key) {
      case 'Enter':
      case ' ':
        if (!open) return actions.open();
        return status === 'failed' && active < 0 ? actions.retry() : actions.choose(active);
      case 'ArrowDown':
      case 'PageDown':
        if (!open || altKey) return actions.open();
        if (active === list.rows.length - 1) actions.retry();
        typed = '';
        return moveTo(active + (key === 'PageDown' ? view.pageSize : 1), 1);
      case 'ArrowUp':
      case 'PageUp':
        if (!open) return actions.open();
        if (altKey) return actions.close();
        typed = '';
        return moveTo(active < 0 ? Infinity : active - (key === 'PageUp' ? view.pageSize : 1), -1);
      case 'Home':
      case 'End':
        if (text && !ctrlKey) return false;
        actions.open();
        typed = '';
        return key === 'Home' ? moveTo(0, 1) : moveTo(Infinity, -1);
      case 'Backspace':
      case 'Delete':
        // A held key that has emptied the input must not go on to eat the choice.
        if (text || event.repeat || !selected.length) return false;
        if (settings.multiple) return actions.remove(selected[selected.length - 1].value);
        return settings.clearable && !inInput ? actions.clear() : false;
      default:
        return false;
    }
  }

  return (event) => {
    // Autofill sends a `keydown` with no key.
    if (!event.key || event.defaultPrevented || isComposing(event) || isLocked(get().settings))
      return;
    if (WAITING_KEYS.includes(event.key) && slicer.defer(() => press(event)))
      return event.preventDefault();
    slicer.hurry();
    if (press(event) !== false) event.preventDefault();
  };
}
