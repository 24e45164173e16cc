import { listen } from '../../core/listen.js';
import {
  type ClickOutsideOptions,
  type EventOf,
  type KeyFilter,
  type KeyStrokeOptions,
  watchClickOutside,
  watchKeys,
} from '../../data/browser/input.js';
import { useLatest } from '../use-store.js';
import { elementOf, type Target, useTarget } from './targets.js';

type Listening<Name> = [
  event: Name | Name[],
  listener: (event: EventOf<Name>) => void,
  options?: boolean | AddEventListenerOptions,
];

/** Listens on a target, or on `window`, for as long as the component is mounted. */
export function useEventListener<Name extends string>(...args: Listening<Name>): void;
export function useEventListener<Name extends string>(
  target: Target,
  ...args: Listening<Name>
): void;
export function useEventListener(...args: unknown[]): void {
  const [target, event, listener, options] = (
    typeof args[1] === 'function' ? [() => window, ...args] : args
  ) as [Target, ...Listening<string>];
  const latest = useLatest({ listener });
  useTarget(
    target,
    (found) => listen(found, event, (heard) => latest.listener(heard), options),
    () => [JSON.stringify([event, options])],
  );
}

/** Hears clicks outside an element. */
export function useClickOutside(
  target: Target,
  handler: (event: PointerEvent) => void,
  { ignore = [], capture }: ClickOutsideOptions<Target> = {},
): void {
  const latest = useLatest({ handler, ignore });
  const ignored = (): unknown[] =>
    latest.ignore.map((one) => (typeof one === 'string' ? one : elementOf(one)));
  useTarget(
    target,
    (found) => watchClickOutside(found, (event) => latest.handler(event), ignored, capture),
    () => [capture],
  );
}

/** Hears some keys, or with `true` all of them. */
export function useKeyStroke(
  key: KeyFilter,
  handler: (event: KeyboardEvent) => void,
  { target = () => window, ...options }: KeyStrokeOptions & { target?: Target } = {},
): void {
  const latest = useLatest({ handler });
  useTarget(
    target,
    (found) => watchKeys(found, key, (event) => latest.handler(event), options),
    () => [typeof key === 'function' && key, JSON.stringify([key, options])],
  );
}
