/** Gives the value of the last call while `key` stays the same, else computes a new one. */
export type Memo<Value> = (key: string, compute: () => Value) => Value;

export function createMemo<Value>(): Memo<Value> {
  let last: [key: string, value: Value] | undefined;
  return (key, compute) => {
    if (last?.[0] !== key) last = [key, compute()];
    return last[1];
  };
}
