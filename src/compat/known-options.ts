/** The options that `rules` names. The originals pass over any other, where Limner refuses it. */
export function knownOptions<Options extends object>(rules: object, given: Options): Options {
  return Object.fromEntries(
    Object.entries(given).filter(([name]) => Object.hasOwn(rules, name)),
  ) as Options;
}
