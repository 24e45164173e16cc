import { art } from 'limner/art';
import { film } from '../film.js';
import { watchFrames } from '../frames.js';

const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** For each look, the frames that `art` shows each second at the film's size, from a film with 60. */
export async function videoRates(photo, width, height, names) {
  const src = await film(photo, width, height, 60, 6);
  document.body.style.margin = 0;
  const results = {};
  for (const look of names) {
    const canvas = document.body.appendChild(document.createElement('canvas'));
    canvas.style.display = 'block';
    await wait(100);
    const seen = watchFrames(canvas);
    const controller = art(canvas, { src, look, onError: reportError });
    await wait(1500);
    seen.frames = 0;
    const start = performance.now();
    await wait(4000);
    results[look] = {
      rate: (seen.frames * 1000) / (performance.now() - start),
      longest: seen.longest,
    };
    seen.stop();
    controller.destroy();
    canvas.remove();
  }
  return results;
}
