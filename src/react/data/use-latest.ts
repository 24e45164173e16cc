import { useCallback, useInsertionEffect, useRef } from 'react';

/** A stable getter of the last committed `value`. It is up to date even in a child's effect. */
export function useLatest<Value>(value: Value): () => Value {
  const latest = useRef(value);
  useInsertionEffect(() => {
    latest.current = value;
  });
  return useCallback(() => latest.current, []);
}
