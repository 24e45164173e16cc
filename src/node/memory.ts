import { setImmediate as nextTurn } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** Below this many pixels, what lingers is not worth a collection. */
const WORTH_COLLECTING = 4e6;

let lingering = 0;
let collect: (() => void) | undefined;

/**
 * Frees the copies of pictures that renders have let go of, `pixels` in the last stage. They lie
 * outside V8's heap, so it feels no need to collect, and each stage would pile its copies on the last's.
 */
export async function reclaimMemory(pixels: number): Promise<void> {
  lingering += pixels;
  if (lingering < WORTH_COLLECTING) return;
  lingering = 0;
  if (!collect) {
    // The flag reaches new contexts only: the program's own globals stay as they are.
    setFlagsFromString('--expose-gc');
    collect = runInNewContext('gc') as () => void;
  }
  await nextTurn();
  collect();
  // Native finalisers run on the turn after a collection.
  await nextTurn();
}
