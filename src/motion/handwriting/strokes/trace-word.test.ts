import { createCanvas, GlobalFonts } from '@napi-rs/canvas';
import { describe, expect, test } from 'vitest';
import { createReveal } from '../reveal.js';
import { isRightToLeft, scriptOf } from '../script.js';
import { applyStyle, measureWord, paintAlone } from '../word.js';
import { traceWord } from './trace-word.js';

const SIZE = 200;
const FONTS = {
  sans: '@fontsource-variable/inter/files/inter-latin-wght-normal',
  serif: '@fontsource/lora/files/lora-latin-400-normal',
  script: '@fontsource/dancing-script/files/dancing-script-latin-400-normal',
  arabic: '@fontsource/noto-naskh-arabic/files/noto-naskh-arabic-arabic-400-normal',
  devanagari: '@fontsource/noto-sans-devanagari/files/noto-sans-devanagari-devanagari-400-normal',
  chinese: '@fontsource/zcool-xiaowei/files/zcool-xiaowei-chinese-simplified-400-normal',
};
for (const [name, path] of Object.entries(FONTS))
  GlobalFonts.registerFromPath(`node_modules/${path}.woff2`, `my-${name}`);

function trace(text, font) {
  const context = createCanvas(1, 1).getContext('2d');
  const style = { font: `${SIZE}px my-${font}`, size: SIZE, color: '#000' };
  const script = scriptOf(text);
  applyStyle(context, style);
  const word = measureWord(context, {
    text,
    style,
    script,
    direction: isRightToLeft(script) ? 'rtl' : 'ltr',
  });
  return { path: traceWord(word, context), alone: paintAlone(context, word, 0, 0, 1) };
}

/** Each stroke as the way that it mainly goes. */
function waysOf(text, font) {
  return trace(text, font).path.strokes.map(({ points }) => {
    const [dx, dy] = ['x', 'y'].map((axis) => points.at(-1)[axis] - points[0][axis]);
    if (points.length < 8) return 'dot';
    return Math.abs(dx) > Math.abs(dy) ? (dx > 0 ? 'right' : 'left') : dy > 0 ? 'down' : 'up';
  });
}

describe.each(['sans', 'serif'])('in %s', (font) => {
  test.each([
    ['i', ['down', 'dot']],
    ['t', ['down', 'right']],
    ['T', ['down', 'right']],
    ['H', ['down', 'down', 'right']],
  ])('%s has its stems first', (letter, ways) => {
    expect(waysOf(letter, font)).toEqual(ways);
  });
});

test('a joined word is dotted and crossed once its letters are written', () => {
  expect(waysOf('night', 'script').slice(-2)).toEqual(['dot', 'right']);
});

test('Arabic goes leftwards, and has its dot last', () => {
  const { strokes } = trace('بحر', 'arabic').path;
  expect(strokes[0].points[0].x).toBeGreaterThan(strokes.at(-2).points.at(-1).x);
  expect(waysOf('بحر', 'arabic').at(-1)).toBe('dot');
});

test('Devanagari has the line along its top last', () => {
  const { points } = trace('कमल', 'devanagari').path.strokes.at(-1);
  expect(points.at(-1).x - points[0].x).toBeGreaterThan(1.5 * SIZE);
});

test('in Chinese a level stroke comes before the one that crosses it', () => {
  expect(waysOf('十', 'chinese')).toEqual(['right', 'down']);
});

test('the pen is slower in a curve than on a straight line', () => {
  const { points } = trace('U', 'sans').path.strokes[0];
  const stepAt = (share) => {
    const index = Math.floor(points.length * share);
    return points[index + 1].time - points[index].time;
  };
  expect(stepAt(0.5)).toBeGreaterThan(1.15 * stepAt(0.15));
});

test.each([
  ['t', 'sans'],
  ['+', 'sans'],
  ['x', 'sans'],
  ['f', 'serif'],
  ['t', 'script'],
])(
  'nothing of the stroke that crosses the first of %s in %s shows before its turn',
  (letter, font) => {
    const { path, alone } = trace(letter, font);
    const [first, second] = [path.strokes.slice(0, -1), path.strokes.at(-1)];
    createReveal(alone, path)(second.landing);
    const { data, width } = alone.image;
    const radius = second.points[second.points.length >> 2].radius;
    const isWritten = (point) =>
      first.some(({ points }) =>
        points.some((pen) => Math.hypot(pen.x - point.x, pen.y - point.y) < pen.radius + 2),
      );
    const ahead = second.points.filter((point) => !isWritten(point));
    const inkAt = ({ x, y }) =>
      data[(Math.floor(y + alone.originY) * width + Math.floor(x + alone.originX)) * 4 + 3];
    expect(ahead.length * radius).toBeGreaterThan(30);
    expect(Math.max(...ahead.map(inkAt))).toBe(0);
    expect(Math.min(...first[0].points.slice(3, -3).map(inkAt))).toBe(255);
  },
);
