import type { Context2D } from '../../../core/canvas.js';
import { isRightToLeft, scriptOf } from '../script.js';
import { splitWords } from '../split-words.js';
import { createTimeline, type Timeline } from '../timeline.js';
import { applyStyle, measureWord, type PlacedWord, type TextStyle } from '../word.js';
import type { WritingLook } from './options.js';

/** Text that is set on a sheet of its own, with no page to do it. Lengths are in px. */
export interface SetText {
  words: PlacedWord[];
  width: number;
  height: number;
  timeline: Timeline;
  /** The writing alone, and one whole play with its delay and its hold, in ms. */
  durationMs: number;
  playMs: number;
}

type Direction = PlacedWord['direction'];

/** Round the ink, in em. */
const PADDING = 0.2;

/** The direction of the first letter, if there is one. */
function directionOf(text: string): Direction | undefined {
  const letter = /\p{L}/u.exec(text)?.[0];
  return letter === undefined ? undefined : isRightToLeft(scriptOf(letter)) ? 'rtl' : 'ltr';
}

/** Gives a line its places from the left. Words that run against the line keep their own order among themselves. */
function placeLine(line: PlacedWord[], base: Direction, width: number): void {
  for (let first = 0, last = 0; first < line.length; first = ++last) {
    if (line[first].direction === base) continue;
    while (line[last + 1]?.direction === line[first].direction) last++;
    const [start, end] = [line[first].x, line[last].x + line[last].width];
    for (const word of line.slice(first, last + 1)) word.x = start + end - word.x - word.width;
  }
  if (base === 'rtl') for (const word of line) word.x = width - word.x - word.width;
}

function setParagraph(
  text: string,
  context: Context2D,
  style: TextStyle,
  look: WritingLook,
): PlacedWord[][] {
  const base = directionOf(text) ?? 'ltr';
  const space = context.measureText('x x').width - context.measureText('xx').width;
  const lines: PlacedWord[][] = [[]];
  let [end, x] = [0, 0];
  let previous = base;
  for (const stretch of splitWords(text)) {
    // A number goes with the words before it, and a sign with the paragraph.
    const direction = directionOf(stretch.text) ?? (/\p{N}/u.test(stretch.text) ? previous : base);
    const word = measureWord(context, {
      text: stretch.text,
      style,
      direction,
      script: scriptOf(stretch.text),
    });
    if (x > 0) x += text.slice(end, stretch.index).replaceAll('\u200b', '').length * space;
    if (x > 0 && x + word.width > look.lineWidth * style.size && /[\p{L}\p{N}]/u.test(word.text)) {
      lines.push([]);
      x = 0;
    }
    lines[lines.length - 1].push({ ...word, x, y: 0 });
    [end, x, previous] = [stretch.index + stretch.text.length, x + word.width, direction];
  }
  for (const line of lines) {
    const width = Math.max(0, ...line.map((word) => word.x + word.width));
    placeLine(line, base, width);
    for (const word of line) word.x -= width * { left: 0, center: 0.5, right: 1 }[look.align];
  }
  return lines;
}

/** `families` is a CSS list of fonts that `context` knows. */
export function setText(
  text: string,
  families: string,
  context: Context2D,
  look: WritingLook,
): SetText {
  const { fontSize: size, fontWeight, color, lineHeight, delayMs, holdMs } = look;
  const style = { font: `${fontWeight} ${size}px ${families}`, size, color };
  applyStyle(context, style);
  const lines = text
    .split(/\r\n?|[\n\u2028\u2029]/)
    .flatMap((paragraph) => setParagraph(paragraph, context, style, look));
  const placed = lines.flatMap((line, index) =>
    line.map((word) => ({ ...word, y: Math.round(index * lineHeight * size) })),
  );

  const padding = PADDING * size;
  const edge = (pick: (...values: number[]) => number, of: (word: PlacedWord) => number): number =>
    placed.length > 0 ? pick(...placed.map(of)) : 0;
  const left = Math.floor(edge(Math.min, ({ x, box }) => x + box.x) - padding);
  const top = Math.floor(edge(Math.min, ({ y, box }) => y + box.y) - padding);
  const words = placed.map((word) => ({ ...word, x: word.x - left, y: word.y - top }));
  const timeline = createTimeline(words);
  const durationMs = look.durationMs ?? timeline.durationMs;
  return {
    words,
    width: Math.ceil(edge(Math.max, ({ x, box }) => x + box.x + box.width) + padding - left),
    height: Math.ceil(edge(Math.max, ({ y, box }) => y + box.y + box.height) + padding - top),
    timeline,
    durationMs,
    playMs: Math.max(1, delayMs + durationMs + holdMs),
  };
}
