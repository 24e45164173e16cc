import { art } from 'limner/art';
import { watchFrames } from '../frames.js';

/** The time from `art()` to its first frame, and then the frames shown each second while it draws itself. */
export async function draw(photo, look, width) {
  const canvas = document.body.appendChild(document.createElement('canvas'));
  canvas.style.cssText = `display:block;width:${width}px`;
  const src = new Blob([Uint8Array.from(photo)]);
  await new Promise((resolve) => setTimeout(resolve, 200));
  const seen = watchFrames(canvas);
  const start = performance.now();
  let controller;
  await new Promise((onLoad, onError) => {
    controller = art(canvas, { src, look, motion: { durationMs: 4000 }, onLoad, onError });
  });
  const ready = performance.now();
  seen.frames = 0;
  await controller.finished;
  const rate = (seen.frames * 1000) / (performance.now() - ready);
  seen.stop();
  controller.destroy();
  canvas.remove();
  return { ms: ready - start, rate, longest: seen.longest };
}
