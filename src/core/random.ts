/** Any number or string. `3` and `'3'` are the same seed. */
export type Seed = number | string;

/** The one place where Limner is not repeatable. */
export function pickSeed(): number {
  // eslint-disable-next-line no-restricted-properties
  return Math.floor(Math.random() * 2 ** 31);
}

/** FNV-1a over UTF-16 code units. */
export function hashText(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  return hash >>> 0;
}

/**
 * A repeatable series of numbers in [0, 1). Each `stream` of a seed is independent, so turning one
 * random feature on does not reshuffle another.
 */
export function createRandom(seed: Seed, stream: string): () => number {
  // In a typed array, the counter is not boxed anew each time it passes V8's 31-bit integers.
  const counter = Int32Array.of(hashText(`${stream}:${seed}`));
  return () => {
    // A golden-ratio counter, scrambled by MurmurHash3's finaliser.
    let bits = (counter[0] += 0x9e3779b9 | 0) | 0;
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}
