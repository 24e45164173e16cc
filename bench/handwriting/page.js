import { handwrite } from 'limner/handwriting';

const WORDS =
  'Dear friend the garden has come through a long winter and every morning brings something new to look at so please visit before the tulips are over'.split(
    ' ',
  );

let element;

/** Every word differs from the others, so that nothing is saved by a cache. */
export function paragraph(count) {
  return Array.from({ length: count }, (_, index) => {
    const round = Math.floor(index / WORDS.length);
    return WORDS[index % WORDS.length] + (round ? (round + 9).toString(36) : '');
  }).join(' ');
}

export async function show(font, text, size) {
  document.fonts.add(await new FontFace('Script', new Uint8Array(font)).load());
  element = document.body.appendChild(document.createElement('p'));
  element.style.cssText = `font:${size}px/1.3 Script;width:1100px;margin:0`;
  element.textContent = text;
  await new Promise(requestAnimationFrame);
}

/** The time from the call until the first stroke is on a canvas, and the longest wait for the main thread until then. */
export async function start() {
  const before = performance.now();
  const writing = handwrite(element);
  let [last, task] = [before, 0];
  const isInked = () =>
    [...element.querySelectorAll('canvas')].some(({ style }) => style.display === 'block');
  // A message gets its turn between any two tasks.
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.onmessage = () => {
      const now = performance.now();
      [last, task] = [now, Math.max(task, now - last)];
      if (isInked()) resolve();
      else port2.postMessage(null);
    };
    port2.postMessage(null);
  });
  writing.destroy();
  return { ready: last - before, task };
}

/** Plays to the end, and gives the frame rate and the number of tasks over 50 ms. */
export async function play(durationMs) {
  const tasks = [];
  new PerformanceObserver((list) => tasks.push(...list.getEntries())).observe({ type: 'longtask' });
  const writing = handwrite(element, { durationMs });
  const times = [];
  while (writing.get().status !== 'finished') times.push(await new Promise(requestAnimationFrame));
  await new Promise((resolve) => setTimeout(resolve, 100));
  return { fps: (1000 * (times.length - 1)) / (times.at(-1) - times[0]), longTasks: tasks.length };
}

/** Traces every word, and keeps the writing alive so that its memory can be read. */
export function traceAll(count) {
  const before = performance.now();
  const writing = (window.writing = handwrite(element, { start: 'manual' }));
  for (let step = 1; step < count * 3; step++) writing.seek(step / count / 3);
  const canvases = [...element.querySelectorAll('canvas')];
  return {
    ms: performance.now() - before,
    bytes: canvases.reduce((sum, { width, height }) => sum + width * height * 4, 0),
  };
}
