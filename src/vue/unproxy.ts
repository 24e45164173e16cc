import { toRaw, unref } from 'vue';

/** A copy without Vue's proxies, at any depth: structured cloning refuses them. */
export function unproxy<Value>(value: Value, copies = new Map<unknown, unknown>()): Value {
  const raw: unknown = toRaw(unref(value));
  if (copies.has(raw)) return copies.get(raw) as Value;
  const copyOf = (item: unknown): unknown => unproxy(item, copies);
  if (raw instanceof Map) {
    const copy = new Map();
    copies.set(raw, copy);
    raw.forEach((item, key) => copy.set(copyOf(key), copyOf(item)));
  } else if (raw instanceof Set) {
    const copy = new Set();
    copies.set(raw, copy);
    raw.forEach((item) => copy.add(copyOf(item)));
  } else if (Array.isArray(raw) || Object.prototype.toString.call(raw) === '[object Object]') {
    const copy = Array.isArray(raw)
      ? new Array<unknown>(raw.length)
      : (Object.create(Object.getPrototypeOf(raw) as object) as object);
    copies.set(raw, copy);
    for (const [key, item] of Object.entries(raw as object)) {
      // Not assigned, as a key may be `__proto__`.
      Object.defineProperty(copy, key, {
        value: copyOf(item),
        enumerable: true,
        writable: true,
        configurable: true,
      });
    }
  }
  return (copies.get(raw) ?? raw) as Value;
}
