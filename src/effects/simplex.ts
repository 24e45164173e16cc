/** Smooth noise from about -1 to 1, with features about one unit across. */
export type Noise = (x: number, y: number) => number;

/** (√3 − 1) / 2 and (3 − √3) / 6, which turn the lattice of triangles into squares and back. */
const SKEW = 0.3660254037844386;
const UNSKEW = 0.21132486540518713;
const PERIOD = 64;
/** Brings the sum of three corners to about -1 to 1. */
const GAIN = 99;

/** Ken Perlin's simplex noise in two dimensions. It repeats after 64 units along its lattice. */
export function createSimplex(random: () => number): Noise {
  const slopes = new Float32Array(PERIOD * PERIOD * 2);
  for (let at = 0; at < slopes.length; at += 2) {
    const angle = random() * 2 * Math.PI;
    slopes[at] = Math.cos(angle);
    slopes[at + 1] = Math.sin(angle);
  }

  function corner(column: number, row: number, x: number, y: number): number {
    const reach = 0.5 - x * x - y * y;
    if (reach <= 0) return 0;
    const at = ((row & (PERIOD - 1)) * PERIOD + (column & (PERIOD - 1))) * 2;
    return reach * reach * reach * reach * (slopes[at] * x + slopes[at + 1] * y);
  }

  return (x, y) => {
    const skew = (x + y) * SKEW;
    const column = Math.floor(x + skew);
    const row = Math.floor(y + skew);
    const dx = x - column + (column + row) * UNSKEW;
    const dy = y - row + (column + row) * UNSKEW;
    // Which of the cell's two triangles holds the point.
    const right = dx > dy ? 1 : 0;
    return (
      GAIN *
      (corner(column, row, dx, dy) +
        corner(column + right, row + 1 - right, dx - right + UNSKEW, dy - 1 + right + UNSKEW) +
        corner(column + 1, row + 1, dx - 1 + 2 * UNSKEW, dy - 1 + 2 * UNSKEW))
    );
  };
}
