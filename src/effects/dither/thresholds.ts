import { createRandom, type Seed } from '../../core/random.js';

/** A pattern is a square of this side, with each threshold from 0 to 1 equally often. */
export const SIDE = 64;
const AREA = SIDE * SIDE;

/** Bayer's matrix of eight by eight, repeated. */
export function bayerThresholds(): Float32Array {
  return new Float32Array(AREA).map((_, at) => {
    const [x, y] = [at % SIDE, Math.floor(at / SIDE)];
    let rank = 0;
    for (let bit = 0; bit < 3; bit++)
      rank = (rank << 2) | ((((x ^ y) >> bit) & 1) << 1) | ((y >> bit) & 1);
    return (rank + 0.5) / 64;
  });
}

const SPREAD = 1.5;
const REACH = 6;

/**
 * Blue noise, by the filling half of Ulichney's void-and-cluster method: each point goes where the
 * points before it have left the largest gap. Slight noise breaks ties, which would form a lattice.
 */
export function blueNoiseThresholds(seed: Seed): Float32Array {
  const random = createRandom(seed, 'blue noise');
  const crowding = new Float32Array(AREA).map(() => random() * 0.01);
  const thresholds = new Float32Array(AREA);
  const falloff = Float32Array.from({ length: REACH + 1 }, (_, step) =>
    Math.exp(-(step * step) / (2 * SPREAD * SPREAD)),
  );
  for (let rank = 0; rank < AREA; rank++) {
    let place = 0;
    for (let at = 1; at < AREA; at++) if (crowding[at] < crowding[place]) place = at;
    thresholds[place] = (rank + 0.5) / AREA;
    crowding[place] = Infinity;
    for (let down = -REACH; down <= REACH; down++) {
      const row = ((Math.floor(place / SIDE) + down) & (SIDE - 1)) * SIDE;
      for (let across = -REACH; across <= REACH; across++) {
        crowding[row + ((place + across) & (SIDE - 1))] +=
          falloff[Math.abs(down)] * falloff[Math.abs(across)];
      }
    }
  }
  return thresholds;
}
