export interface Serializer<Value> {
  /** Throws on text that it cannot read. */
  read(text: string): Value;
  write(value: Value): string;
}

function checked<Value>(value: Value, isValid: boolean): Value {
  if (!isValid) throw new TypeError('not of the same type as the default');
  return value;
}

/** The stored format, which is VueUse's: the default's type decides it. */
export function serializerFor(sample: unknown): Serializer<unknown> {
  const entries = (value: unknown): string => JSON.stringify([...(value as Iterable<unknown>)]);
  if (sample instanceof Set)
    return { read: (text) => new Set(JSON.parse(text) as []), write: entries };
  if (sample instanceof Map)
    return { read: (text) => new Map(JSON.parse(text) as []), write: entries };
  if (sample instanceof Date) {
    return {
      read: (text) => checked(new Date(text), !isNaN(Date.parse(text))),
      write: (value) => (value as Date).toISOString(),
    };
  }
  if (sample && typeof sample === 'object') {
    return {
      read(text) {
        const value: unknown = JSON.parse(text);
        return checked(
          value,
          Object(value) === value && Array.isArray(value) === Array.isArray(sample),
        );
      },
      write: JSON.stringify,
    };
  }
  return {
    read(text) {
      if (typeof sample === 'boolean') return checked(text === 'true', /^(true|false)$/.test(text));
      return typeof sample === 'number'
        ? checked(parseFloat(text), !isNaN(parseFloat(text)))
        : text;
    },
    write: String,
  };
}
