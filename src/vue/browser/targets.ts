import {
  type ComponentPublicInstance,
  type MaybeRef,
  type MaybeRefOrGetter,
  toValue,
  unref,
  watch,
} from 'vue';
import type { Stop } from '../../core/listen.js';
import { whenLive } from '../use-store.js';

type One = EventTarget | ComponentPublicInstance | null | undefined;
/** An element, a component, a list of them, or a ref or getter of any of those. */
export type Target = MaybeRefOrGetter<One | MaybeRefOrGetter<One>[]>;
export type MaybeRefs<Options> = {
  [Name in keyof Options]:
    | MaybeRef<Options[Name]>
    | (NonNullable<Options[Name]> extends string | number | boolean ? () => Options[Name] : never);
};

export function elementsOf<Found = Element>(target: Target): Found[] {
  return [toValue(target)].flat().flatMap((item) => {
    const one = toValue(item);
    return ((one as ComponentPublicInstance | undefined)?.$el ?? one ?? []) as Found[];
  });
}

/** Options that are read afresh at each use. A function is a getter only under the names in `getters`. */
export function liveOptions<Options extends object>(
  options: MaybeRefs<Options>,
  ...getters: (keyof Options)[]
): Options {
  return new Proxy(options, {
    get: (_, name) =>
      (getters.includes(name as keyof Options) ? toValue : unref)(options[name as keyof Options]),
  }) as Options;
}

/** Runs `start` on the targets, and again whenever they, or what `extra` reads, change. */
export function watchTargets<Found = Element>(
  target: Target,
  start: (found: Found[]) => Stop,
  extra?: () => unknown,
): Stop {
  let stop: Stop | undefined;
  let isStopped = false;
  whenLive(() => {
    if (isStopped) return;
    stop = watch(
      () => [elementsOf<Found>(target), extra?.()] as const,
      ([found], _, onCleanup) => found.length && onCleanup(start(found)),
      { immediate: true, flush: 'post' },
    );
  });
  return () => {
    isStopped = true;
    stop?.();
  };
}
