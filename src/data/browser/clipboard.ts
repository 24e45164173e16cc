import { listen } from '../../core/listen.js';
import { warnOfUnknown } from '../../core/unknown-options.js';
import { amountOf } from '../amounts.js';
import { type BrowserReadable, createBrowserStore } from '../browser-store.js';

export interface ClipboardOptions {
  /** How long `copied` stays true, in ms. Default 1500. */
  copiedDuringMs?: number;
  /** Another name for `copiedDuringMs`. */
  copiedDuring?: number;
  /** Keeps `text` up with the user's own copying, which needs their permission. Default false. */
  read?: boolean;
  /** Copies in place of the browser's `navigator.clipboard.writeText`. */
  writeText?: (text: string) => void | Promise<void>;
}

export interface ClipboardState {
  text: string;
  copied: boolean;
  isSupported: boolean;
  /** Why the browser refused. */
  error: Error | null;
}

/** Copies text, and says so for a moment. */
export function createClipboard(
  options: ClipboardOptions = {},
): BrowserReadable<ClipboardState> & { copy(text: string): Promise<void> } {
  warnOfUnknown('browser', 'the clipboard', options, [
    'copiedDuringMs',
    'copiedDuring',
    'read',
    'writeText',
  ]);
  let timer: ReturnType<typeof setTimeout>;
  let isHeard = false;
  const fail = (error: unknown): void => store.update({ error: error as Error, copied: false });
  const store = createBrowserStore<ClipboardState>(
    { text: '', copied: false, isSupported: false, error: null },
    () => store.update({ isSupported: !!navigator.clipboard }),
    () => {
      const { isSupported } = store.get();
      isHeard = true;
      store.update({ copied: false });
      const stop = listen(isSupported && options.read ? window : null, ['copy', 'cut'], () => {
        navigator.clipboard.readText().then((text) => store.update({ text }), fail);
      });
      return () => {
        isHeard = false;
        clearTimeout(timer);
        stop();
      };
    },
  );

  return {
    ...store.readable,
    async copy(text) {
      try {
        await (options.writeText ? options.writeText(text) : navigator.clipboard.writeText(text));
      } catch (error) {
        return fail(error);
      }
      clearTimeout(timer);
      if (isHeard)
        timer = setTimeout(
          () => store.update({ copied: false }),
          amountOf(options, 'copiedDuring') ?? 1500,
        );
      store.update({ text, copied: isHeard, error: null });
    },
  };
}
