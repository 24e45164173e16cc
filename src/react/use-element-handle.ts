import { type ForwardedRef, type ForwardRefExoticComponent, type Ref, useCallback } from 'react';
import { asHandle, type Handle } from '../core/controller.js';

/** A component whose ref is its element, and may be typed as just that. */
export type WithElementRef<Props, Root, Bound = never> = ForwardRefExoticComponent<
  Props & { ref?: Ref<Root> | Ref<Root & Handle<Root, Bound>> | Ref<Handle<Root, Bound>> }
>;

/** The ref for a component's root. It hands the element on to `ref`, with `element` and `controller` on it. */
export function useElementHandle<Root extends Element>(
  ref: ForwardedRef<Root>,
  controller: unknown = null,
): (root: Root | null) => void {
  return useCallback(
    (root) => setRef(ref, root && ref && asHandle(root, controller)),
    [ref, controller],
  );
}

function setRef<Value>(ref: ForwardedRef<Value>, value: Value | null): void {
  // In React 19, a callback may return its clean-up.
  if (typeof ref === 'function') return ref(value);
  if (ref) ref.current = value;
}
