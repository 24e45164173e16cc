import { inked, mismatch } from './gallery.js';

/** At exactly a half, many icons are between two subpaths, where a moment decides if a cap shows. */
const HALFWAY = 0.49;
const SLOW = { duration: 3_600_000, staggerDelay: 300_000, seed: 0 };

/** Nothing at 0, part of it halfway, and the original at 1; the export as the live drawing. Returns what fails. */
export async function breaches(gallery, names, svgs, size, options) {
  const live = await gallery.live(svgs, size, { ...SLOW, ...options }, [0, HALFWAY, 1, 0]);
  const exported = await gallery.exported(svgs, size, { ...SLOW, ...options }, [0, HALFWAY, 1]);
  const found = live.isRestored ? [] : ['the markup is not restored'];
  names.forEach((name, index) => {
    for (const [kind, { original, frames }] of Object.entries({ live, exported })) {
      const [start, half, end, again = start] = frames.map((cells) => cells[index]);
      if (inked(start) || inked(again)) found.push(`${name}, ${kind}: painted at 0`);
      if (!inked(half) || !mismatch(half, original[index]))
        found.push(`${name}, ${kind}: not partly drawn halfway`);
      if (mismatch(end, original[index])) found.push(`${name}, ${kind}: not the original at 1`);
    }
    if (mismatch(live.frames[1][index], exported.frames[1][index], 48) > 0.004)
      found.push(`${name}: the export differs halfway`);
  });
  return found;
}
