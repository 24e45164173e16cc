import { parseNumbers } from '../core/options.js';

/**
 * The option `name`, or `nameMs`, as a page may give it: text that is a number is that number, and
 * `null` is not given. Anything else is left for the caller to refuse.
 */
export function amountOf<Options extends object, Name extends keyof Options & string>(
  options: Options,
  name: Name,
): NonNullable<Options[Name]> | undefined {
  const given = options[`${name}Ms` as Name] ?? options[name];
  return (parseNumbers(given) ?? undefined) as NonNullable<Options[Name]> | undefined;
}

/** `options` with these amounts read, and under their names without `Ms`. */
export function withAmounts<Options extends object>(
  options: Options,
  names: readonly string[],
): Options {
  const read = { ...options } as Record<string, unknown>;
  for (const name of names) {
    const spellings = [`${name}Ms`, name].filter((spelling) => read[spelling] !== undefined);
    if (!spellings.length) continue;
    // A null `timeout` lifts the limit that a client has set.
    read[name] = amountOf(read, name) ?? (name === 'timeout' ? null : undefined);
    delete read[`${name}Ms`];
  }
  return read as Options;
}
