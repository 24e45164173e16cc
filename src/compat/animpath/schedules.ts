import { createRandom } from '../../core/random.js';
import type { DrawType } from '../../motion/draw/options.js';
import type { Span } from '../../motion/draw/schedule.js';

// animpath goes by a shape's place in the markup, where Limner goes by its length or its position.

interface Timing {
  type: DrawType;
  duration: number;
  staggerDelay: number;
}

const indexes = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/** As in animpath, one number of shapes always gives one order. */
function shuffledTurns(count: number): number[] {
  const random = createRandom(count, 'order');
  return indexes(count)
    .map((turn) => ({ turn, lot: random() }))
    .sort((a, b) => a.lot - b.lot)
    .map(({ turn }) => turn);
}

/** How many staggers each shape waits, and how many are taken off the time that each has. */
function staggersOf(type: DrawType, count: number): [waits: number[], reserved: number] {
  const last = count - 1;
  const fromMiddle = indexes(count).map((index) => Math.abs(index - last / 2));
  if (type === 'fromCenter') return [fromMiddle, Math.ceil(count / 2)];
  if (type === 'converge') return [fromMiddle.map((away) => last / 2 - away), Math.ceil(count / 2)];
  if (type === 'wave')
    return [indexes(count).map((index) => last && last * Math.sin((Math.PI * index) / last)), last];
  return [indexes(count), last];
}

export function animpathSchedule({ type, duration, staggerDelay }: Timing, count: number): Span[] {
  if (type === 'sync') return indexes(count).map(() => [0, 1]);
  if (type === 'oneByOne' || type === 'randomOrder') {
    const turns = type === 'oneByOne' ? indexes(count) : shuffledTurns(count);
    return turns.map((turn) => [turn / count, (turn + 1) / count]);
  }
  const [waits, reserved] = staggersOf(type, count);
  // The stagger shrinks where it would leave a shape less than an equal share, or no time at all.
  const stagger = Math.min(staggerDelay / duration || 0, (1 - 1 / count) / (reserved || 1));
  return waits.map((wait) => [wait * stagger, Math.min(1, 1 - (reserved - wait) * stagger)]);
}
