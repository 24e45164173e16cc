import type { Point } from '../../../svg/geometry/matrix.js';
import { createReveal } from '../reveal.js';
import type { PenPath } from '../strokes/pace.js';
import { paintAlone, paintWord } from '../word.js';
import { createCanvas, type PageWord, type Setting } from './lay-out.js';

/** The canvases that stand in for hidden text. */
export interface Ink {
  /** Shows `done` whole words, and a share of the next if that is traced. */
  show(done: number, share: number): void;
  /** Paints everything again at the next `show`. */
  clear(): void;
}

/** In pixels. */
interface Edges {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** The words of one setting on one line, which share a canvas once they are complete. */
interface Row extends Edges {
  context?: CanvasRenderingContext2D | undefined;
}

/** Pixels are counted from the screen's corner, so that a canvas's pixels are the screen's own. */
function toPixels({ x, y }: Point, { matrix, scale }: Setting): Point {
  return {
    x: x * scale + matrix[4] * devicePixelRatio,
    y: y * scale + matrix[5] * devicePixelRatio,
  };
}

/** Browsers put a baseline on a whole pixel. */
function originOf(word: PageWord): Point {
  const { x, y } = toPixels(word, word.setting);
  return { x, y: Math.round(y) };
}

/** Gives a canvas the size and the place for some pixels, and returns where its first pixel is. A browser may put a canvas on whole px. */
function place(
  { canvas }: CanvasRenderingContext2D,
  { left, top, right, bottom }: Edges,
  setting: Setting,
): Point {
  const step = Number.isInteger(devicePixelRatio) ? devicePixelRatio : 1;
  const [x, y] = [left, top].map((edge) => Math.floor(edge / step) * step);
  const [width, height] = [right - x, bottom - y].map((side) => Math.ceil(side / step) * step);
  Object.assign(canvas, { width, height });
  const zero = toPixels({ x: 0, y: 0 }, setting);
  for (const [name, length] of Object.entries({ left: x - zero.x, top: y - zero.y, width, height }))
    canvas.style.setProperty(name, `${length / setting.scale}px`);
  return { x, y };
}

/** Gives the ink on a canvas the colours of the background that is clipped to it. */
function colour(
  context: CanvasRenderingContext2D,
  left: number,
  top: number,
  setting: Setting,
): void {
  const { backdrop, scale } = setting;
  if (!backdrop?.picture.naturalWidth) return;
  const { x, y } = toPixels(backdrop, setting);
  context.globalCompositeOperation = 'source-atop';
  context.drawImage(
    backdrop.picture,
    x - left,
    y - top,
    backdrop.width * scale,
    backdrop.height * scale,
  );
  context.globalCompositeOperation = 'source-over';
}

function findRows(words: PageWord[]): Row[] {
  const rows: Row[] = [];
  words.forEach((word, index) => {
    const { box, setting } = word;
    const { x, y } = originOf(word);
    const isSameRow =
      words[index - 1]?.setting === setting && Math.abs(words[index - 1].y - word.y) < 1;
    const row = isSameRow
      ? rows[index - 1]
      : { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
    row.left = Math.min(row.left, Math.floor(x + box.x * setting.scale));
    row.top = Math.min(row.top, Math.floor(y + box.y * setting.scale));
    row.right = Math.max(row.right, Math.ceil(x + (box.x + box.width) * setting.scale));
    row.bottom = Math.max(row.bottom, Math.ceil(y + (box.y + box.height) * setting.scale));
    rows.push(row);
  });
  return rows;
}

export function createInk(words: PageWord[], pathAt: (index: number) => PenPath | undefined): Ink {
  const rows = findRows(words);
  let painted = 0;
  let current: { word: PageWord; show(share: number): void } | undefined;

  function paintComplete(index: number, isLast: boolean): void {
    const [word, row] = [words[index], rows[index]];
    const { setting } = word;
    if (!row.context) {
      row.context = createCanvas(setting.layer, setting.style);
      ({ x: row.left, y: row.top } = place(row.context, row, setting));
    }
    const { x, y } = originOf(word);
    paintWord(row.context, word, x - row.left, y - row.top, setting.scale);
    if (isLast || rows[index + 1] !== row) colour(row.context, row.left, row.top, setting);
  }

  /** Clears the rows from that of a word on. */
  function takeBack(index: number): void {
    while (painted > index || (painted > 0 && rows[painted - 1] === rows[index])) {
      const row = rows[--painted];
      row.context?.canvas.remove();
      row.context = undefined;
    }
  }

  function begin(word: PageWord, path: PenPath): typeof current {
    const { setting } = word;
    const { context } = setting;
    const { x, y } = originOf(word);
    const alone = paintAlone(setting.scratch, word, x, y, setting.scale);
    const reveal = createReveal(alone, path);
    const { left, top, image } = alone;
    const corner = place(
      context,
      { left, top, right: left + image.width, bottom: top + image.height },
      setting,
    );
    context.canvas.style.display = 'block';
    return {
      word,
      show(share) {
        reveal(share);
        context.putImageData(image, left - corner.x, top - corner.y);
        colour(context, corner.x, corner.y, setting);
      },
    };
  }

  function end(): void {
    if (current) current.word.setting.context.canvas.style.display = 'none';
    current = undefined;
  }

  return {
    show(done, share) {
      if (done < painted) takeBack(done);
      for (; painted < done; painted++) paintComplete(painted, painted === done - 1);
      const word = words[done] as PageWord | undefined;
      if (current?.word !== word) end();
      const path = pathAt(done);
      if (word && path) (current ??= begin(word, path))?.show(share);
    },
    clear: () => takeBack(0),
  };
}
