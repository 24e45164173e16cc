/** Longer text is no slip of any name, and would be slow to compare. */
const MAX_LENGTH = 80;

function plain(name: string): string {
  return name
    .slice(0, MAX_LENGTH)
    .toLowerCase()
    .replace(/[-_\s]/g, '');
}

/** Insertions, deletions, replacements and swaps of neighbours: the optimal string alignment distance. */
function editDistance(from: string, to: string): number {
  const rows = [Array.from({ length: to.length + 1 }, (_, column) => column)];
  for (let row = 1; row <= from.length; row++) {
    rows[row] = [row];
    for (let column = 1; column <= to.length; column++) {
      const isSwap =
        row > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      rows[row][column] = Math.min(
        rows[row - 1][column] + 1,
        rows[row][column - 1] + 1,
        rows[row - 1][column - 1] + (from[row - 1] === to[column - 1] ? 0 : 1),
        isSwap ? rows[row - 2][column - 2] + 1 : Infinity,
      );
    }
  }
  return rows[from.length][to.length];
}

/** The name that `written` is most like. Case and separators do not count, and a part of a name is close to it. */
export function nearest(written: string, names: readonly string[]): string {
  const wanted = plain(written);
  const distances = names.map(plain).map((name) => {
    const distance = editDistance(wanted, name);
    return wanted.length > 2 && name.includes(wanted) ? distance / 4 : distance;
  });
  return names[distances.indexOf(Math.min(...distances))];
}
