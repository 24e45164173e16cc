import { createReporter } from './terminal.js';

const REDRAW_MS = 100;
/** A log gets a line this often, so a short render leaves none. */
const LOG_MS = 5000;

function clock(ms: number): string {
  const seconds = Math.ceil(ms / 1000);
  return `${Math.floor(seconds / 60)}:${`${seconds % 60}`.padStart(2, '0')}`;
}

/** Returns a function that shows how many frames are written, and the time left. It serves one file after another. */
export function frameProgress(): (done: number, total: number) => void {
  const reporter = createReporter();
  const { isTTY } = process.stderr;
  let [began, shown] = [0, 0];
  return (done, total) => {
    const now = performance.now();
    // The first frame also pays for the set-up, so the pace is measured from its end.
    if (done === 1) began = shown = now;
    if (now - shown < (isTTY ? REDRAW_MS : LOG_MS)) return;
    shown = now;
    const rest = ` frames, ${clock(((now - began) / (done - 1)) * (total - done))} left`;
    if (isTTY) reporter.progress(done, total, rest);
    else reporter.line(`${done}/${total}${rest}`);
  };
}
