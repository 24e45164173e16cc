import type { Curve } from '../../../svg/geometry/curve.js';
import { type Bounds, boundsOf, type Point, transformPoint } from '../../../svg/geometry/matrix.js';
import { numbersIn, toPixels } from '../../../svg/geometry/units.js';
import { opacityOf } from '../paint.js';
import { paperOf } from '../paper.js';
import type { Part, SvgDocument } from '../svg-document.js';
import {
  type Color,
  colorOf,
  contrastOf,
  distanceOf,
  luminanceOf,
  over,
  readColor,
  WHITE,
} from './color.js';
import { type Figure, isText } from './figure.js';
import { contains } from './hatch.js';

/** How a filled shape is coloured beneath its hatching. */
export interface Tone {
  /** The opacity of a wash of its own colour, from 0 to 1. */
  wash: number;
  /** The opacity of its hatching, which is faint where it would strike text through. */
  hatching: number;
  /** Whether paper lies beneath, to hide what its fill hid. */
  isBacked: boolean;
}

/** The wash of a shape that has nothing on it, and the least of one that has text. */
const WASH = { pale: 0.36, dark: 0.07, underText: 0.42, underUnknown: 0.9 };
/** What lies on a shape keeps this contrast with the wash, or this share of what it had if that is less. */
const CONTRAST = { text: 5, shape: 1.8, share: 0.8 };
/** Hatching that has less contrast than this with the text on it is made faint. */
const STRIKING = { contrast: 7, opacity: 0.4 };
/** What a browser puts behind a page with a dark colour scheme. */
const DARK_PAGE: Color = { r: 18, g: 18, b: 18, a: 1 };
/** The most by which a channel may differ for a colour to be the paper's. */
const PAPER_LIKE = 6;
/** A plain rectangle that covers this share of the picture each way is its paper. */
const BACKDROP = 0.97;

/** The background of the SVG or, in a page, of what it lies on. */
export function paperBehind(artwork: SvgDocument): Color {
  for (let part: Part | null = artwork.root; part; part = part.parentElement) {
    const color = readColor(paperOf(artwork.ownStyleOf(part)) ?? '');
    if (color && color.a > 0.5) return { ...color, a: 1 };
  }
  const ink = colorOf(artwork.styleOf(artwork.root), 'color');
  return artwork.isLive && ink && luminanceOf(ink) > 0.6 ? DARK_PAGE : WHITE;
}

/** Whether a shape hides what is behind it. */
function isOpaque({ shape: { style }, fill }: Figure): boolean {
  return (fill.color?.a ?? 1) * opacityOf(style, 'fill-opacity') * opacityOf(style) === 1;
}

/** The colour of a shape that is there only to be the background. */
export function backdropColor(figure: Figure, view: Bounds): Color | undefined {
  const { box, lines, region, fill } = figure;
  const isCovering = box.width >= BACKDROP * view.width && box.height >= BACKDROP * view.height;
  const isUpright = ([x, y, endX, endY, more]: Curve): boolean =>
    more === undefined && (x === endX || y === endY);
  const isRectangle =
    lines.length === 1 && lines[0].curves.length <= 5 && lines[0].curves.every(isUpright);
  return region && isCovering && isRectangle && isOpaque(figure) ? fill.color : undefined;
}

export function isPaperColored({ fill }: Figure, paper: Color): boolean {
  return !!fill.color && distanceOf(fill.color, paper) <= PAPER_LIKE;
}

/** The stronger a colour, the weaker its wash, or black would turn its paper grey. */
function bareWash({ fill }: Figure, paper: Color): number {
  const contrast = fill.color ? contrastOf({ ...fill.color, a: 1 }, paper) : 1;
  return WASH.dark + (WASH.pale - WASH.dark) / contrast;
}

/** The innermost element that holds the first words of a label. */
function wordsOf(part: Part): Part {
  const inner = [...part.children].find(({ localName }) => !/^(title|desc|br)$/.test(localName));
  return inner ? wordsOf(inner) : part;
}

/** A point of a text or a label, in its own units. Its extent cannot be known without a browser. */
function anchorOf(part: Part): Point {
  // A label of draw.io's fills the picture, and only its fallback says where it is.
  const siblings =
    part.parentElement?.localName === 'switch' ? [...part.parentElement.children] : [];
  const placed = siblings.at(-1) ?? part;
  const [x, y] = [
    ['x', 'width'],
    ['y', 'height'],
  ].map(([start, size]) => {
    const given = wordsOf(placed).getAttribute(start) ?? placed.getAttribute(start);
    return (numbersIn(given)[0] ?? 0) + (toPixels(placed.getAttribute(size)) || 0) / 2;
  });
  return { x, y };
}

function overlaps(a: Bounds, b: Bounds): boolean {
  // Shapes that only touch, as the bars of a stack do, hide nothing of each other.
  const margin = 0.5;
  return (
    a.x + margin < b.x + b.width &&
    b.x + margin < a.x + a.width &&
    a.y + margin < b.y + b.height &&
    b.y + margin < a.y + a.height
  );
}

/** The weakest wash on which `ink` shows well enough. On the hatching it shows as it did before. */
function washFor(
  ink: Color | undefined,
  ground: Figure,
  paper: Color,
  wanted: number,
  least: number,
): number {
  const fill = ground.fill.color;
  if (!fill || !ink) return wanted === CONTRAST.text ? WASH.underUnknown : least;
  const opacity = opacityOf(ground.shape.style, 'fill-opacity');
  const contrastAt = (wash: number): number => contrastOf(ink, over(paper, fill, wash * opacity));
  const enough = Math.min(wanted, CONTRAST.share * contrastAt(1));
  let wash = 1;
  while (wash > least && contrastAt(wash - 0.04) >= enough) wash -= 0.04;
  return Math.max(least, wash);
}

/**
 * Hatching lets the paper through. That would show what a fill hid, and lose light text on a dark
 * shape. This works out what each fill needs beneath its lines. `details` are the small shapes,
 * such as letters, that count as text.
 */
export function tonesOf(
  artwork: SvgDocument,
  figures: Figure[],
  details: Set<Figure>,
  paper: Color,
): Map<Figure, Tone> {
  const tones = new Map<Figure, Tone>();
  const grounds: Figure[] = [];
  const boxes: Bounds[] = [];

  function strengthenGround(point: Point, ink: Color | undefined, isWriting: boolean): void {
    const spot = { ...point, width: 0, height: 0 };
    const ground = grounds.findLast(
      ({ box, region }) => overlaps(box, spot) && region && contains(region, point),
    );
    if (!ground) return;
    const tone = tones.get(ground) as Tone;
    const needed = isWriting
      ? washFor(ink, ground, paper, CONTRAST.text, WASH.underText)
      : washFor(ink, ground, paper, CONTRAST.shape, tone.wash);
    tone.wash = Math.max(tone.wash, needed);
    // The text must still be read if the picture is put on paper of another colour.
    tone.isBacked ||= isWriting && isOpaque(ground);
    const { color } = ground.fill;
    if (
      isWriting &&
      ink &&
      color &&
      contrastOf(ink, color) < Math.min(STRIKING.contrast, contrastOf(ink, paper))
    )
      tone.hatching = STRIKING.opacity;
  }

  for (const figure of figures) {
    const { shape, box, region, matrix } = figure;
    const { part, style } = shape;
    if (!figure.lines.length) {
      const anchor = transformPoint(matrix, anchorOf(part));
      const ink = colorOf(
        artwork.styleOf(wordsOf(part)),
        part.localName === 'text' ? 'fill' : 'color',
      );
      if (isText(shape)) strengthenGround(anchor, ink, true);
      boxes.push(boundsOf([anchor]));
      continue;
    }
    const middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    const isDetail = details.has(figure);
    if (isDetail || !region || isPaperColored(figure, paper))
      strengthenGround(
        middle,
        colorOf(style, region ? 'fill' : 'stroke'),
        isDetail && !shape.strokeWidth,
      );
    if (region && !isDetail) {
      const isBacked =
        isOpaque(figure) &&
        (style('filter') !== 'none' || boxes.some((other) => overlaps(box, other)));
      tones.set(figure, { wash: bareWash(figure, paper), hatching: 1, isBacked });
      grounds.push(figure);
    }
    boxes.push(box);
  }
  return tones;
}
