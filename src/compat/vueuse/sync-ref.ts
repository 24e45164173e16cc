import { type Ref, watch } from 'vue';
import { type Stop, stopAll } from '../../core/listen.js';

export interface SyncRefOptions<Left, Right> {
  /** Default `both`. */
  direction?: 'ltr' | 'rtl' | 'both';
  transform?: { ltr?: (left: Left) => Right; rtl?: (right: Right) => Left };
  /** Copies at once, from the left first. Default true. */
  immediate?: boolean;
  deep?: boolean;
  /** Default `sync`. */
  flush?: 'pre' | 'post' | 'sync';
}

/** Keeps two refs in step, until the returned function is called. */
export function syncRef<Left, Right = Left>(
  left: Ref<Left>,
  right: Ref<Right>,
  {
    direction = 'both',
    transform,
    immediate = true,
    deep,
    flush = 'sync',
  }: SyncRefOptions<Left, Right> = {},
): Stop {
  let isCopying = false;
  /** What was copied into a ref whose watcher has yet to run. It must not be copied back. */
  const echoes = new Map<Ref, unknown>();

  function follow<From, To>(from: Ref<From>, to: Ref<To>, convert?: (value: From) => To): Stop {
    function copy(value: From): void {
      const isEcho = echoes.has(from) && Object.is(echoes.get(from), value);
      echoes.delete(from);
      if (isCopying || isEcho) return;
      const before = to.value;
      isCopying = true;
      try {
        to.value = convert ? convert(value) : (value as unknown as To);
      } finally {
        isCopying = false;
      }
      if (flush !== 'sync' && !Object.is(before, to.value)) echoes.set(to, to.value);
    }
    return watch(from, copy, { immediate, deep, flush });
  }

  return stopAll(
    ...(direction === 'rtl' ? [] : [follow(left, right, transform?.ltr)]),
    ...(direction === 'ltr' ? [] : [follow(right, left, transform?.rtl)]),
  );
}
