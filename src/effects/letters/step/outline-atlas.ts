import type { Size } from '../../../pipeline/frame.js';
import type { Atlas } from '../atlas.js';
import type { OutlineGlyphs } from './prepare.js';

/** The height of the built-in face's capitals, in ems. */
const CAP_HEIGHT = 0.73;

/** How far below a cell's top the baseline lies. Capitals are centred, as `findBaseline` has them. */
export function outlineBaseline(cell: Size, fontSize: number): number {
  return (cell.height + CAP_HEIGHT * fontSize) / 2;
}

/** A closed polygon: x and y of each corner. */
type Polygon = number[];

/** Path data of relative moves, lines and quadratic curves, as polygons scaled by `scale`. */
function flatten(path: string, scale: number, originX: number, originY: number): Polygon[] {
  const polygons: Polygon[] = [];
  let [x, y] = [originX, originY];
  for (const [, command, numbers] of path.matchAll(/([mlq])([^mlq]+)/g)) {
    const moves = (numbers.match(/-?[\d.]+/g) as string[]).map((text) => +text * scale);
    const [dx, dy] = moves.slice(-2);
    if (command === 'm') polygons.push([]);
    const polygon = polygons[polygons.length - 1];
    // A chord's distance from the curve falls with the square of the number of pieces.
    const pieces = command === 'q' ? Math.ceil(Math.sqrt(Math.hypot(dx, dy))) : 1;
    for (let piece = 1; piece < pieces; piece++) {
      const t = piece / pieces;
      const pull = 2 * t * (1 - t);
      polygon.push(x + pull * moves[0] + t * t * dx, y + pull * moves[1] + t * t * dy);
    }
    polygon.push((x += dx), (y += dy));
  }
  return polygons;
}

/**
 * Adds an edge to `changes`, which holds for each pixel how much more of it is covered than of the
 * pixel to its left. The edge is cut at each pixel's border, so the areas are exact.
 */
function addEdge(changes: Float32Array, width: number, edge: number[]): void {
  const sign = edge[1] < edge[3] ? 1 : -1;
  const [fromX, fromY, toX, toY] = sign > 0 ? edge : [edge[2], edge[3], edge[0], edge[1]];
  const slope = (toX - fromX) / (toY - fromY);
  for (let row = Math.floor(fromY); row < toY; row++) {
    const top = Math.max(row, fromY);
    const bottom = Math.min(row + 1, toY);
    const topX = fromX + (top - fromY) * slope;
    const bottomX = fromX + (bottom - fromY) * slope;
    const left = Math.min(topX, bottomX);
    const right = Math.max(topX, bottomX);
    for (let column = Math.floor(left); column <= right; column++) {
      const start = Math.max(left, column);
      const end = Math.min(right, column + 1);
      const drop = sign * (bottom - top) * (right > left ? (end - start) / (right - left) : 1);
      const middle = (start + end) / 2 - column;
      changes[row * width + column] += drop * (1 - middle);
      changes[row * width + column + 1] += drop * middle;
    }
  }
}

/** Fills outlines, each centred in a cell. No canvas is used, so every platform gets the same ink. */
export function fillOutlines(
  { paths, unitsPerEm }: OutlineGlyphs,
  fontSize: number,
  cell: Size,
): Atlas {
  const baseline = outlineBaseline(cell, fontSize);
  const shapes = paths.map((path) =>
    flatten(path, fontSize / unitsPerEm, cell.width / 2, baseline),
  );
  const least = [cell.width / 2, baseline];
  const most = [...least];
  for (const polygon of shapes.flat()) {
    for (let at = 0; at < polygon.length; at++) {
      least[at % 2] = Math.min(least[at % 2], polygon[at]);
      most[at % 2] = Math.max(most[at % 2], polygon[at]);
    }
  }
  const [left, top] = least.map(Math.floor);
  // An edge also writes to the pixel on its right.
  const width = Math.ceil(most[0]) - left + 2;
  const height = Math.ceil(most[1]) - top + 1;

  const changes = new Float32Array(width * height);
  const coverage = new Uint8Array(paths.length * changes.length);
  shapes.forEach((polygons, index) => {
    changes.fill(0);
    for (const polygon of polygons) {
      for (let at = 0; at < polygon.length; at += 2) {
        const next = (at + 2) % polygon.length;
        if (polygon[at + 1] === polygon[next + 1]) continue;
        addEdge(changes, width, [
          polygon[at] - left,
          polygon[at + 1] - top,
          polygon[next] - left,
          polygon[next + 1] - top,
        ]);
      }
    }
    for (let at = 0, covered = 0; at < changes.length; at++) {
      covered += changes[at];
      coverage[index * changes.length + at] = Math.min(1, Math.abs(covered)) * 255 + 0.5;
    }
  });
  return { width, height, left, top, coverage };
}
