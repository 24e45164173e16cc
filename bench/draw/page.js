import { animate, svg as animeSvg } from 'animejs';
import { gsap } from 'gsap';
import { DrawSVGPlugin } from 'gsap/DrawSVGPlugin';
import { draw } from 'limner/draw';
import Vivus from 'vivus';

gsap.registerPlugin(DrawSVGPlugin);

const DURATION = 4000;
const SHAPES = 'path, circle, rect, ellipse, line, polyline, polygon';

/** Each starts all shapes at once, for four seconds, and calls `done` at the end. */
const starters = {
  Limner: (svg, done) => draw(svg, { type: 'sync', duration: DURATION, onComplete: done }),
  // Vivus counts frames, not time.
  Vivus: (svg, done) =>
    new Vivus(svg, { type: 'sync', duration: (DURATION * 60) / 1000, start: 'autostart' }, done),
  GSAP: (svg, onComplete) =>
    gsap.from(svg.querySelectorAll(SHAPES), {
      drawSVG: 0,
      duration: DURATION / 1000,
      ease: 'none',
      lazy: false,
      onComplete,
    }),
  'anime.js': (svg, onComplete) =>
    animate(animeSvg.createDrawable(svg.querySelectorAll(SHAPES)), {
      draw: ['0 0', '0 1'],
      duration: DURATION,
      ease: 'linear',
      onComplete,
    }),
};

const nextFrame = () => new Promise(requestAnimationFrame);
let finished;

export async function show(markup) {
  Object.assign(document.body, { innerHTML: markup }).style.margin = 0;
  await nextFrame();
  await nextFrame();
  return document.querySelectorAll(SHAPES).length;
}

/** Returns the ms until the first state is laid out. */
export function start(name) {
  const svg = document.querySelector('svg');
  const before = performance.now();
  finished = new Promise((resolve) => starters[name](svg, resolve));
  svg.getBBox();
  return performance.now() - before;
}

/** The same, and then the ms until two frames have passed, which shows any work that was put off. */
export async function startMoving(name) {
  const before = performance.now();
  const setUp = start(name);
  await nextFrame();
  await nextFrame();
  document.querySelector('svg').getBBox();
  return { setUp, moving: performance.now() - before };
}

/** Resolves at the end, to the number of frames. */
export async function countFrames() {
  let frames = 0;
  let isDone = false;
  void finished.then(() => (isDone = true));
  for (; !isDone; frames++) await nextFrame();
  return frames;
}
