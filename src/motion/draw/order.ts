import { invalid } from '../../core/errors.js';
import { boundsOf, type Point } from '../../svg/geometry/matrix.js';
import { rounded } from '../../svg/geometry/units.js';
import { type Look, SCOPE } from './options.js';
import type { Subject } from './schedule.js';

/** How many starts to each side are tried, so that a column of many thousands stays prompt. */
const MAX_NEIGHBOURS = 500;

/** From the first shape, always on to the one that starts nearest to where the last has ended. */
function nearestFirst(subjects: readonly Subject[]): number[] {
  const routes = subjects.map((subject) => subject.points());
  const startOf = (index: number): Point => routes[index][0];
  // Sorted from left to right, the search can stop where the distance across alone is too great.
  const waiting = [...routes.keys()].slice(1).sort((a, b) => startOf(a).x - startOf(b).x);
  const order = subjects.length ? [0] : [];
  while (waiting.length) {
    const pen = routes[order[order.length - 1]].at(-1) as Point;
    let middle = 0;
    for (let step = 2 ** 20; step >= 1; step /= 2)
      if (middle + step < waiting.length && startOf(waiting[middle + step]).x < pen.x)
        middle += step;
    let best = middle;
    let least = Infinity;
    for (const side of [-1, 1]) {
      for (let tried = side < 0 ? 0 : 1; tried < MAX_NEIGHBOURS; tried++) {
        const at = middle + side * tried;
        if (at < 0 || at >= waiting.length) break;
        const { x, y } = startOf(waiting[at]);
        const across = (x - pen.x) ** 2;
        if (across >= least) break;
        const distance = across + (y - pen.y) ** 2;
        if (distance < least) [best, least] = [at, distance];
      }
    }
    order.push(waiting.splice(best, 1)[0]);
  }
  return order;
}

/** The indices of the shapes, in the order of their turns. Equals keep the order of the file. */
export function orderOf(subjects: readonly Subject[], order: Look['order']): number[] {
  if (order === 'nearest') return nearestFirst(subjects);
  const ranks = subjects.map((subject, index) => {
    const length = (): number => rounded(subject.length);
    if (order === 'longest') return -length();
    if (order === 'shortest') return length();
    if (typeof order !== 'function') return order === 'reverse' ? -index : index;
    const { attribute } = subject;
    const rank = order({ index, length: length(), attribute, ...boundsOf(subject.points()) });
    if (typeof rank === 'number' && !Number.isNaN(rank)) return rank;
    throw invalid(SCOPE, 'the result of order', 'a number', rank);
  });
  return [...ranks.keys()].sort((a, b) => ranks[a] - ranks[b] || 0);
}
