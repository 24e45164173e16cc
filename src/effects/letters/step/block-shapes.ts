import type { CharacterSet } from './options.js';
import type { OutlineGlyphs } from './prepare.js';

/** Characters whose shapes are made of the parts of a cell. */
export interface ShapeSet {
  /** How many parts a cell has, across and down. */
  across: number;
  down: number;
  /** The first is blank. */
  characters: string[];
  /** For each character, whether it inks each part, in reading order. */
  masks: boolean[][];
}

type Shape = [character: string, inks: (x: number, y: number) => boolean];

/** By their bits: upper left is 1, upper right 2, lower left 4 and lower right 8. */
const QUADRANTS = [...' ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█'].map((character, bits): Shape => {
  return [character, (x, y) => !!((bits >> (+(x > 0.5) + 2 * +(y > 0.5))) & 1)];
});
const HALVES = QUADRANTS.filter(([character]) => ' ▀▄█'.includes(character));
const LOWER = [...' ▁▂▃▄▅▆▇█'].map((character, eighths): Shape => {
  return [character, (_, y) => y > 1 - eighths / 8];
});
const LEFT = [...' ▏▎▍▌▋▊▉█'].map((character, eighths): Shape => {
  return [character, (x) => x < eighths / 8];
});

/** The bit of each of braille's dots, in reading order. The lowest two were added last. */
const DOT_BITS = [0, 3, 1, 4, 2, 5, 6, 7];
const BRAILLE_BLANK = 0x2800;

function brailleShapes(): Shape[] {
  return Array.from({ length: 256 }, (_, dots): Shape => {
    const bits = DOT_BITS.reduce((sum, bit, dot) => sum | (((dots >> dot) & 1) << bit), 0);
    const inks: Shape[1] = (x, y) => !!((dots >> (Math.floor(y * 4) * 2 + Math.floor(x * 2))) & 1);
    return [String.fromCharCode(BRAILLE_BLANK + bits), inks];
  });
}

export function createShapeSet(name: CharacterSet, across: number, down: number): ShapeSet {
  const listed = {
    'half-blocks': HALVES,
    quadrants: QUADRANTS,
    eighths: [...LOWER, ...LEFT],
    blocks: [...QUADRANTS, ...LOWER, ...LEFT],
  }[name as string];
  const shapes = new Map(listed ?? brailleShapes());
  return {
    across,
    down,
    characters: [...shapes.keys()],
    masks: [...shapes.values()].map((inks) =>
      Array.from({ length: across * down }, (_, part) =>
        inks(((part % across) + 0.5) / across, (Math.floor(part / across) + 0.5) / down),
      ),
    ),
  };
}

/** A dot's radius, as a share of the distance between two. */
const DOT_RADIUS = 0.42;

/** Braille's dots as outlines, for a cell of this size in px, whose baseline lies at `baseline`. */
export function brailleOutlines(
  { masks }: ShapeSet,
  { width, height }: { width: number; height: number },
  baseline: number,
  fontSize: number,
): OutlineGlyphs {
  const radius = DOT_RADIUS * Math.min(width / 2, height / 4);
  const short = (length: number): number => +length.toFixed(3);
  // Eight quadratic curves, each from one point of the circle to the next by way of a corner.
  const corner = radius / Math.cos(Math.PI / 8);
  const circle = Array.from({ length: 8 }, (_, eighth) => {
    const from = (eighth * Math.PI) / 4;
    const moves = [
      [corner, from + Math.PI / 8],
      [radius, from + Math.PI / 4],
    ].flatMap(([reach, angle]) => [
      reach * Math.cos(angle) - radius * Math.cos(from),
      reach * Math.sin(angle) - radius * Math.sin(from),
    ]);
    return `q${moves.map(short).join(' ')}`;
  }).join('');
  const paths = masks.map((mask) => {
    let [x, y] = [width / 2, baseline];
    const dots = mask.map((isInked, dot) => {
      if (!isInked) return '';
      const [fromX, fromY] = [x, y];
      x = ((dot % 2) + 0.5) * (width / 2) + radius;
      y = ((dot >> 1) + 0.5) * (height / 4);
      return `m${short(x - fromX)} ${short(y - fromY)}${circle}`;
    });
    return dots.join('');
  });
  return { paths, unitsPerEm: fontSize };
}
