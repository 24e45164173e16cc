import { type MaybeRef, type MaybeRefOrGetter, toValue, unref } from 'vue';
import { listen, type Stop, stopAll } from '../../core/listen.js';
import { warnOfUnknown } from '../../core/unknown-options.js';
import {
  type EventOf,
  type KeyFilter,
  type KeyStrokeOptions,
  watchClickOutside,
  watchKeys,
} from '../../data/browser/input.js';
import { elementsOf, liveOptions, type MaybeRefs, type Target, watchTargets } from './targets.js';

type Listener<Heard> = (event: Heard) => void;
type Listening<Name> = [
  event: MaybeRefOrGetter<Name | Name[]>,
  listener: MaybeRef<Listener<EventOf<Name>> | Listener<EventOf<Name>>[]>,
  options?: MaybeRefOrGetter<boolean | AddEventListenerOptions | undefined>,
];

/** Listens on a target, or on `window`, for the life of the current scope. */
export function useEventListener<Name extends string>(...args: Listening<Name>): Stop;
export function useEventListener<Name extends string>(
  target: Target,
  ...args: Listening<Name>
): Stop;
export function useEventListener(...args: unknown[]): Stop {
  const hasTarget = typeof [unref(args[0])].flat()[0] !== 'string';
  const [target, event, listener, options] = (hasTarget ? args : [() => window, ...args]) as [
    Target,
    ...Listening<string>,
  ];
  const hear = (heard: Event): void => [unref(listener)].flat().forEach((one) => one(heard));
  return watchTargets(
    target,
    (found) => stopAll(...found.map((one) => listen(one, toValue(event), hear, toValue(options)))),
    () => [toValue(event), toValue(options)],
  );
}

/** Hears clicks outside an element. */
export function onClickOutside(
  target: Target,
  handler: Listener<PointerEvent>,
  options: { ignore?: MaybeRefOrGetter<(Target | string)[]>; capture?: boolean } = {},
): Stop {
  warnOfUnknown('browser', 'clicks outside', options, ['ignore', 'capture']);
  const ignored = (): unknown[] =>
    (toValue(options.ignore) ?? []).flatMap((one) => elementsOf(one as Target));
  return watchTargets(target, ([first, ...others]) =>
    watchClickOutside(first, handler, () => [...others, ...ignored()], options.capture),
  );
}

type KeyOptions = MaybeRefs<KeyStrokeOptions> & { target?: Target };

/** Hears some keys, or all of them. */
export function onKeyStroke(
  key: KeyFilter,
  handler: Listener<KeyboardEvent>,
  options?: KeyOptions,
): Stop;
export function onKeyStroke(handler: Listener<KeyboardEvent>, options?: KeyOptions): Stop;
export function onKeyStroke(...args: unknown[]): Stop {
  const [key, handler, options = {}] = (typeof args[1] === 'function' ? args : [true, ...args]) as [
    KeyFilter,
    Listener<KeyboardEvent>,
    KeyOptions?,
  ];
  const { target = () => window } = options;
  return watchTargets(target, ([found]) =>
    watchKeys(found, key, handler, liveOptions<KeyStrokeOptions>(options, 'dedupe')),
  );
}
