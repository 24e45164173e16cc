import { art } from 'limner/art';

/** The time from `art()` to its first frame, and then the frames shown each second while it draws itself. */
export async function draw(photo, look, width) {
  const canvas = document.body.appendChild(document.createElement('canvas'));
  canvas.style.cssText = `display:block;width:${width}px`;
  const context = canvas.getContext('2d');
  let [frames, longest] = [0, 0];
  context.putImageData = (...args) => {
    frames++;
    CanvasRenderingContext2D.prototype.putImageData.apply(context, args);
  };
  const tasks = new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) longest = Math.max(longest, duration);
  });
  const src = new Blob([Uint8Array.from(photo)]);
  await new Promise((resolve) => setTimeout(resolve, 200));
  tasks.observe({ type: 'longtask' });
  const start = performance.now();
  let controller;
  await new Promise((onLoad, onError) => {
    controller = art(canvas, { src, look, motion: { durationMs: 4000 }, onLoad, onError });
  });
  const ready = performance.now();
  frames = 0;
  await controller.finished;
  const rate = (frames * 1000) / (performance.now() - ready);
  tasks.disconnect();
  controller.destroy();
  canvas.remove();
  return { ms: ready - start, rate, longest };
}
