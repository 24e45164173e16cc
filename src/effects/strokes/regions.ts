import type { Size } from '../../pipeline/frame.js';

/** Pixels that touch and have one label. */
export interface Region {
  pixels: number[];
  /** Its edge and those of its holes, each as the x and y of the pixels' corners along it. */
  rings: number[][];
}

/** Down, right, up and left. */
const STEPS_X = [0, 1, 0, -1];
const STEPS_Y = [1, 0, -1, 0];
/** From a corner to the pixel that lies ahead and to the walker's left, for each of those. */
const LEFT_X = [0, 0, -1, -1];
const LEFT_Y = [0, -1, -1, 0];

/** The regions of at least `least` pixels. Label 0 has none. */
export function findRegions(labels: Uint8Array, { width, height }: Size, least: number): Region[] {
  /** For each pixel, the first pixel of its region, plus one. */
  const owners = new Int32Array(labels.length);
  const isWalked = new Uint8Array(labels.length);

  function flood(first: number): number[] {
    const pixels = [first];
    owners[first] = first + 1;
    const reach = (at: number): void => {
      if (owners[at] || labels[at] !== labels[first]) return;
      owners[at] = first + 1;
      pixels.push(at);
    };
    for (const at of pixels) {
      if (at % width) reach(at - 1);
      if ((at + 1) % width) reach(at + 1);
      if (at >= width) reach(at - width);
      if (at + width < labels.length) reach(at + width);
    }
    return pixels;
  }

  /** Walks down the left side of `first` and on round, with the region on its left. */
  function walk(first: number): number[] {
    const ring: number[] = [];
    const [startX, startY] = [first % width, Math.floor(first / width)];
    let [x, y, way] = [startX, startY, 0];
    const isOwn = (turned: number): boolean => {
      const column = x + LEFT_X[turned & 3];
      const at = (y + LEFT_Y[turned & 3]) * width + column;
      return column >= 0 && column < width && owners[at] === owners[first];
    };
    do {
      ring.push(x, y);
      if (!way) isWalked[y * width + x] = 1;
      x += STEPS_X[way];
      y += STEPS_Y[way];
      if (!isOwn(way)) way = (way + 1) & 3;
      else if (isOwn(way + 3)) way = (way + 3) & 3;
    } while (x !== startX || y !== startY || way);
    return ring;
  }

  const regions: Region[] = [];
  for (let first = 0; first < width * height; first++) {
    if (!labels[first] || owners[first]) continue;
    const pixels = flood(first);
    if (pixels.length < least) continue;
    const rings: number[][] = [];
    for (const at of pixels)
      if (!isWalked[at] && (at % width === 0 || owners[at - 1] !== owners[at]))
        rings.push(walk(at));
    regions.push({ pixels, rings });
  }
  return regions;
}
