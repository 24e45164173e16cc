import { art } from 'limner/art';
import { film } from '../film.js';

const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** For each look, the frames that `art` shows each second at the film's size, from a film with 60. */
export async function videoRates(photo, width, height, names) {
  const src = await film(photo, width, height, 60, 6);
  document.body.style.margin = 0;
  const results = {};
  for (const look of names) {
    const canvas = document.body.appendChild(document.createElement('canvas'));
    canvas.style.display = 'block';
    const context = canvas.getContext('2d');
    let [frames, longest] = [0, 0];
    context.putImageData = (...args) => {
      frames++;
      CanvasRenderingContext2D.prototype.putImageData.apply(context, args);
    };
    const tasks = new PerformanceObserver((list) => {
      for (const { duration } of list.getEntries()) longest = Math.max(longest, duration);
    });
    await wait(100);
    tasks.observe({ type: 'longtask' });
    const controller = art(canvas, { src, look, onError: reportError });
    await wait(1500);
    frames = 0;
    const start = performance.now();
    await wait(4000);
    results[look] = { rate: (frames * 1000) / (performance.now() - start), longest };
    tasks.disconnect();
    controller.destroy();
    canvas.remove();
  }
  return results;
}
