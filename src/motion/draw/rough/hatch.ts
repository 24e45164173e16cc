import type { Bounds, Point } from '../../../svg/geometry/matrix.js';

export type Segment = [from: Point, to: Point];

/** What a shape fills, in sketch units. */
export interface Region {
  polygons: Point[][];
  isEvenOdd: boolean;
}

/** Where an edge crosses a row, and whether it goes up or down. */
type Crossing = [along: number, winding: 1 | -1];

function isInside(winding: number, { isEvenOdd }: Region): boolean {
  return isEvenOdd ? winding % 2 !== 0 : winding !== 0;
}

export function contains(region: Region, { x, y }: Point): boolean {
  let winding = 0;
  for (const polygon of region.polygons) {
    polygon.forEach((to, index) => {
      const from = polygon.at(index - 1) as Point;
      if (from.y > y === to.y > y) return;
      if (x < from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y))
        winding += to.y > from.y ? 1 : -1;
    });
  }
  return isInside(winding, region);
}

/**
 * The parallel lines that fill a region, row by row, as far as they are near `view`. roughjs has
 * hatching too, but only by the even-odd rule, which would cut holes where subpaths overlap.
 */
export function hatchLines(region: Region, degrees: number, gap: number, view: Bounds): Segment[] {
  const cos = Math.cos((degrees * Math.PI) / 180);
  const sin = Math.sin((degrees * Math.PI) / 180);
  const middle = { x: view.x + view.width / 2, y: view.y + view.height / 2 };
  const reach = Math.hypot(view.width, view.height);
  const lastRow = Math.ceil(reach / gap);
  const turned = ({ x, y }: Point): Point => ({
    x: (x - middle.x) * cos - (y - middle.y) * sin,
    y: (x - middle.x) * sin + (y - middle.y) * cos,
  });
  const turnedBack = (x: number, y: number): Point => ({
    x: middle.x + x * cos + y * sin,
    y: middle.y - x * sin + y * cos,
  });

  const rows = new Map<number, Crossing[]>();
  for (const polygon of region.polygons) {
    const points = polygon.map(turned);
    points.forEach((to, index) => {
      const from = points.at(index - 1) as Point;
      const first = Math.max(-lastRow, Math.ceil(Math.min(from.y, to.y) / gap));
      const end = Math.min(lastRow, Math.ceil(Math.max(from.y, to.y) / gap));
      for (let row = first; row < end; row++) {
        const along = from.x + ((row * gap - from.y) * (to.x - from.x)) / (to.y - from.y);
        if (!rows.has(row)) rows.set(row, []);
        rows.get(row)?.push([Math.max(-reach, Math.min(reach, along)), to.y > from.y ? 1 : -1]);
      }
    });
  }

  const segments: Segment[] = [];
  for (const [row, crossings] of [...rows].sort(([a], [b]) => a - b)) {
    let winding = 0;
    let start = 0;
    for (const [along, turn] of crossings.sort(([a], [b]) => a - b)) {
      const wasInside = isInside(winding, region);
      winding += turn;
      if (!wasInside) start = along;
      else if (!isInside(winding, region) && along > start)
        segments.push([turnedBack(start, row * gap), turnedBack(along, row * gap)]);
    }
  }
  return segments;
}

export function lengthOf([from, to]: Segment): number {
  return Math.hypot(to.x - from.x, to.y - from.y);
}
