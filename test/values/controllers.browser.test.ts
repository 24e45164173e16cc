import { expect, onTestFinished, test } from 'vitest';
import { Drawing } from '../../src/motion/draw/index.js';
import { Wave } from '../../src/motion/wave/index.js';
import { svg, toDOM, toMarkup } from '../../src/svg/index.js';
import { attach } from '../support/browser.js';

const lines = () =>
  attach(
    toDOM(
      svg.svg(
        { viewBox: '0 0 100 9', stroke: 'red' },
        [1, 2].map((y) => svg.path({ d: `M0 ${y}h100` })),
      ),
    ),
  );

function drawingOf(element, options) {
  const drawing = new Drawing(element, { start: 'manual', ...options });
  onTestFinished(() => drawing.destroy());
  return drawing;
}

test('a wave takes its times in ms, in seconds or as text', () => {
  const lengthWith = (options) => {
    const wave = new Wave({ svgEl: lines(), ...options });
    wave.init();
    onTestFinished(() => wave.destroy());
    return wave.totalDurationMs();
  };
  expect([
    lengthWith({ durationMs: 400, delayPathsMs: '100' }),
    lengthWith({ duration: '0.4', delayPaths: 0.1 }),
    lengthWith({ durationMs: null }),
  ]).toEqual([500, 500, 1250]);
});

test("a drawing seeks to a slider's text", () => {
  expect(drawingOf(lines()).seek('0.25').get().progress).toBe(0.25);
});

test('a drawing follows a schedule of its own, and refuses a wrong one', () => {
  const element = lines();
  drawingOf(element, {
    schedule: () => [
      [0.5, 1],
      [0, 0.5],
    ],
  }).seek(0.5);
  expect([...element.children].map(({ style }) => parseInt(style.strokeDashoffset) || 0)).toEqual([
    100, 0,
  ]);
  expect(() => drawingOf(lines(), { schedule: () => [[0, 1]] })).toThrow(
    'the result of schedule must be 2 pairs',
  );
});

test('xlink:href draws, as DOM nodes and as a file', () => {
  const tree = svg.svg(
    {},
    svg.defs({}, svg.circle({ id: 'c', r: 5 })),
    svg.use({ 'xlink:href': '#c' }),
  );
  const built = attach(toDOM(tree));
  expect(built.lastChild.getBBox().width).toBe(10);
  for (const markup of [toMarkup(tree), new XMLSerializer().serializeToString(built)]) {
    const file = new DOMParser().parseFromString(markup, 'image/svg+xml');
    expect([file.querySelector('parsererror'), file.querySelector('use').href.baseVal]).toEqual([
      null,
      '#c',
    ]);
  }
});
