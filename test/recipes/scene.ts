import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { picturePath, scratchFolder } from '../support/node.js';

export const VERSIONS = join(import.meta.dirname, 'versions');
export const PHOTO = picturePath('forms/reference.png');
export const LETTERS = { version: 1, effect: 'letters', source: 'photo.png' };

/** A scratch folder with `art/photo.png` in it, and ways to fill `art` and to read `out`. */
export function scene() {
  const root = scratchFolder();
  const [art, out] = [join(root, 'art'), join(root, 'out')];
  mkdirSync(art);
  copyFileSync(PHOTO, join(art, 'photo.png'));
  return {
    root,
    art,
    out,
    /** Writes a recipe: text as it is, or changes to a plain letters recipe. */
    put(name, recipe = {}) {
      const path = join(art, `${name}.limner.json`);
      mkdirSync(dirname(path), { recursive: true });
      const isText = typeof recipe === 'string' || recipe instanceof Uint8Array;
      writeFileSync(path, isText ? recipe : JSON.stringify({ ...LETTERS, ...recipe }));
      return path;
    },
    outputs: () =>
      readdirSync(out, { recursive: true })
        .filter((name) => !name.startsWith('.limner'))
        .sort(),
    read: (name) => readFileSync(join(out, name)),
  };
}
