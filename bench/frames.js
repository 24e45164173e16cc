/** Counts the frames that are put on `canvas`, and keeps the length of the longest task from now on. */
export function watchFrames(canvas) {
  const context = canvas.getContext('2d');
  const tasks = new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) seen.longest = Math.max(seen.longest, duration);
  });
  const seen = { frames: 0, longest: 0, stop: () => tasks.disconnect() };
  context.putImageData = (...args) => {
    seen.frames++;
    CanvasRenderingContext2D.prototype.putImageData.apply(context, args);
  };
  tasks.observe({ type: 'longtask' });
  return seen;
}
