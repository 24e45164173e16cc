import {
  type Bounds,
  invert,
  type Matrix,
  scaleOf,
  transformPoint,
} from '../../../svg/geometry/matrix.js';
import { scriptOf } from '../script.js';
import { applyStyle, measureWord, type PlacedWord } from '../word.js';
import { isClippedToText, pictureBackground } from './backdrop.js';
import { findBox, type FoundText } from './find-text.js';
import { createBare, createLayer, type Layer } from './layer.js';
import { type PageStyle, readStyle } from './read-style.js';
import { findRuns, type Neighbours } from './text-runs.js';

/** The text of one style in one box of the page. */
export interface Setting {
  style: PageStyle;
  layer: Layer;
  /** From the layer's px to the screen's, when it was laid out. */
  matrix: Matrix;
  /** Pixels of a canvas to a px. */
  scale: number;
  /** For measuring and tracing. It is never shown. */
  scratch: CanvasRenderingContext2D;
  /** Shows the word that is being written. */
  context: CanvasRenderingContext2D;
  /** The background that colours the text, and where it lies. */
  backdrop?: Bounds & { picture: HTMLImageElement };
}

/** A word whose place is in the px of its layer. */
export interface PageWord extends PlacedWord {
  setting: Setting;
  node: Text;
}

export interface Layout {
  words: PageWord[];
  layers: Layer[];
}

/** Larger text is painted at this many pixels to the em, and scaled up. */
const FINEST_EM = 512;

export function createCanvas(
  layer: Layer,
  { css, language, filter }: PageStyle,
): CanvasRenderingContext2D {
  const canvas = createBare<HTMLCanvasElement>(
    layer.plane,
    `position:absolute;${css};filter:${filter || 'none'}`,
    'canvas',
  );
  Object.assign(canvas, { width: 0, height: 0, lang: language });
  return canvas.getContext('2d', { willReadFrequently: true })!;
}

function centreOf({ x, y, width, height }: DOMRect, matrix: Matrix): { x: number; y: number } {
  return transformPoint(invert(matrix), { x: x + width / 2, y: y + height / 2 });
}

function createSetting(
  layer: Layer,
  style: PageStyle,
  colouring: HTMLElement | undefined,
): Setting {
  const matrix = layer.readMatrix();
  // What is scaled down now may be on its way to its full size.
  const scale = Math.min(devicePixelRatio * Math.max(1, scaleOf(matrix)), FINEST_EM / style.size);
  const scratch = createCanvas(layer, style);
  Object.assign(scratch.canvas.style, { width: '0', height: '0' });
  const setting = { style, layer, matrix, scale, scratch, context: createCanvas(layer, style) };
  if (!colouring) return setting;
  const { offsetWidth: width, offsetHeight: height } = colouring;
  const { x, y } = centreOf(colouring.getBoundingClientRect(), matrix);
  const picture = pictureBackground(colouring, width, height);
  return { ...setting, backdrop: { x: x - width / 2, y: y - height / 2, width, height, picture } };
}

/** A turned word's box on the screen says little of its size, but its centre is the word's own. */
function placeWords(node: Text, setting: Setting, neighbours: Neighbours): PageWord[] {
  const { style, scratch: context, matrix } = setting;
  const [zoom, skewY, skewX] = matrix;
  const isUpright = Math.abs(skewX) + Math.abs(skewY) < 1e-3;
  applyStyle(context, style);
  const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } =
    context.measureText('');
  const isSpaced =
    !('letterSpacing' in CanvasRenderingContext2D.prototype) &&
    style.settings?.letterSpacing !== '0px';
  return findRuns(node, style, neighbours, isSpaced).map(({ text, direction, rect }) => {
    const room = isUpright ? rect.width / Math.abs(zoom) : undefined;
    const word = measureWord(
      context,
      { text, style, direction, script: scriptOf(text) },
      isSpaced ? undefined : room,
    );
    const { x, y } = centreOf(rect, matrix);
    return {
      ...word,
      x: x - (room ?? word.width) / 2,
      y: y + (ascent - descent) / 2,
      setting,
      node,
    };
  });
}

/** Finds where each word lies, and adds a layer to each box that has some. The text must still have its own styles. */
export function layOut(root: HTMLElement, { nodes, elements }: FoundText): Layout {
  const clipped = elements.filter((element) => isClippedToText(getComputedStyle(element)));
  const boxes = nodes.map((node) => findBox(node.parentElement!, root));
  const layers = new Map([...new Set(boxes)].map((box) => [box, createLayer(box)]));
  const settings = new Map([...layers.keys()].map((box) => [box, new Map<string, Setting>()]));

  // Every canvas is added before any word is measured, so that the page is not laid out again in between.
  const settingOfEach = nodes.map((node, index) => {
    const style = readStyle(node.parentElement!, boxes[index]);
    const colouring = clipped.findLastIndex((element) => element.contains(node));
    const isColoured =
      colouring >= 0 && /[,/] 0\)$/.test(style.color) && !/^rgb\(/.test(style.color);
    // Grey stands in until the picture of the background is there.
    if (isColoured) style.color = '#888';
    const key = JSON.stringify([style, isColoured && colouring]);
    const known = settings.get(boxes[index])!;
    if (!known.has(key))
      known.set(
        key,
        createSetting(
          layers.get(boxes[index])!,
          style,
          isColoured ? clipped[colouring] : undefined,
        ),
      );
    return known.get(key)!;
  });
  const words = nodes.flatMap((node, index) => {
    const setting = settingOfEach[index];
    const textAt = (other: number): string =>
      boxes[other] === boxes[index] ? nodes[other].data : '';
    const isShown = scaleOf(setting.matrix) > 0 && setting.style.size > 0;
    return isShown
      ? placeWords(node, setting, [textAt(index - 1).slice(-1), textAt(index + 1).slice(0, 1)])
      : [];
  });
  return { words, layers: [...layers.values()] };
}
