/** A value that is read each time it is needed: itself, a getter, or a Vue ref. */
export type Live<Value> = Value | (() => Value) | { readonly value: Value };

/** Knows a ref by Vue's own mark, so that React and plain pages need no Vue. */
export function current<Value>(live: Live<Value>): Value {
  if (typeof live === 'function') return (live as () => Value)();
  const ref = live as { __v_isRef?: boolean; value: Value } | undefined;
  return ref?.__v_isRef ? ref.value : (live as Value);
}
