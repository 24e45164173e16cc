import { WriteStream } from 'node:tty';
import { printable } from '../core/printable.js';
import type { ColorDepth } from '../pipeline/effect.js';

const MAX_WIDTH = 1000;

/** The width of standard output in cells: the terminal's, else `COLUMNS`, else 80. */
export function terminalWidth(): number {
  const width = process.stdout.columns || Number.parseInt(process.env.COLUMNS ?? '', 10);
  return width > 0 ? Math.min(width, MAX_WIDTH) : 80;
}

/** `NO_COLOR` always wins. A pipe gets colour only with `FORCE_COLOR`. */
export function terminalColorDepth(): ColorDepth {
  const { NO_COLOR, ...env } = process.env;
  if (NO_COLOR || (!process.stdout.isTTY && env.FORCE_COLOR === undefined)) return 1;
  return WriteStream.prototype.getColorDepth(env) as ColorDepth;
}

export interface Reporter {
  /** Prints a line of its own, above the bar. */
  line(text: string): void;
  /** `note` follows the count. */
  progress(done: number, total: number, note?: string): void;
}

const BAR_WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';

/** Reports on standard error. The bar is for people, so it is drawn only in a terminal. */
export function createReporter(): Reporter {
  const { stderr } = process;
  const clear = stderr.isTTY ? CLEAR_LINE : '';
  return {
    line: (text) => void stderr.write(`${clear}${printable(text)}\n`),
    progress(done, total, note = '') {
      if (!stderr.isTTY) return;
      const filled = Math.round((done / total) * BAR_WIDTH);
      stderr.write(
        `${clear}${'█'.repeat(filled)}${'░'.repeat(BAR_WIDTH - filled)} ${done}/${total}${note}`,
      );
    },
  };
}

/** Many errors do not say which input they are about. */
export function describeFailure(input: string, error: Error): string {
  return input === '-' || error.message.includes(input)
    ? error.message
    : `${error.message} (${input})`;
}
