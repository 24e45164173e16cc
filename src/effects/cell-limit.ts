import { LimnerError } from '../core/errors.js';

const MAX_CELLS = 2e6;

/** Refuses a grid so fine, on a picture so tall, that it would take minutes. */
export function checkCellCount(effect: string, columns: number, rows: number): void {
  if (columns * rows <= MAX_CELLS) return;
  const message = `${columns} columns need ${Math.round(rows)} rows, and the limit is ${MAX_CELLS} cells`;
  throw new LimnerError(effect, 'TOO_LARGE', message);
}
