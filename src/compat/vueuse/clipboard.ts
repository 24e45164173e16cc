import {
  computed,
  type ComputedRef,
  type MaybeRefOrGetter,
  type ShallowRef,
  shallowRef,
} from 'vue';
import type { ClipboardOptions } from '../../data/browser/index.js';
import { useClipboard as useOwnClipboard } from '../../vue/browser/index.js';

export interface UseClipboardOptions extends ClipboardOptions {
  source?: MaybeRefOrGetter<string>;
  /** Falls back on `document.execCommand`, as on a page without HTTPS. Default false. */
  legacy?: boolean;
}

interface UseClipboardReturn extends Omit<
  ReturnType<typeof useOwnClipboard>,
  'isSupported' | 'copy'
> {
  isSupported: ComputedRef<boolean>;
  copyPending: ShallowRef<boolean>;
  copy(text?: string | (() => Promise<string | undefined>)): Promise<void>;
}

async function writeWithFallback(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch (refusal) {
    const focused = document.activeElement as HTMLElement | null;
    const field = Object.assign(document.createElement('textarea'), {
      value: text,
      readOnly: true,
    });
    Object.assign(field.style, { position: 'fixed', top: '0', opacity: '0' });
    document.body.append(field);
    field.select();
    const isCopied = document.execCommand('copy');
    field.remove();
    focused?.focus();
    if (!isCopied) throw refusal;
  }
}

/** Copies text. `copy()` without any copies `source`. */
export function useClipboard({
  legacy = false,
  ...options
}: UseClipboardOptions = {}): UseClipboardReturn {
  const clipboard = useOwnClipboard({
    ...(legacy && { writeText: writeWithFallback }),
    ...options,
  });
  const copyPending = shallowRef(false);
  return {
    ...clipboard,
    copyPending,
    isSupported: computed(() => legacy || clipboard.isSupported.value),
    async copy(given) {
      copyPending.value = true;
      try {
        const text = typeof given === 'function' ? await given() : given;
        if (text !== undefined || !given) await clipboard.copy(text);
      } finally {
        copyPending.value = false;
      }
    },
  };
}
