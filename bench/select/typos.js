const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

/** `count` entries, evenly spread over `list`. */
export function spread(list, count) {
  return Array.from(
    { length: count },
    (_, at) => list[Math.floor(((at + 0.5) * list.length) / count)],
  );
}

/** Names of four letters or more, each with one dropped, wrong, extra or swapped letter, in turn. */
export function withTypos(names, count) {
  return spread(
    names.filter((name) => name.length >= 4),
    count,
  ).map((name, turn) => {
    const at = (turn * 7 + (turn >> 2)) % (name.length - 1);
    const letter = LETTERS[(turn * 11) % LETTERS.length];
    const [first, second] = [name[at], name[at + 1]];
    const middle = [second, letter + second, letter + first + second, second + first][turn % 4];
    return { name, text: name.slice(0, at) + middle + name.slice(at + 2) };
  });
}
