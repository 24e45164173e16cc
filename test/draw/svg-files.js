import { readdirSync, readFileSync } from 'node:fs';

/** The SVGs of a folder beside this file, by name, each made `size` px square. */
export function filesIn(folder, size) {
  const url = new URL(`${folder}/`, import.meta.url);
  const resize = (root) =>
    root
      .replace(/\s(width|height)="[^"]*"|max-width:[^;"]*;?/g, '')
      .replace('<svg', `<svg width="${size}" height="${size}"`);
  return Object.fromEntries(
    readdirSync(url)
      .filter((name) => name.endsWith('.svg'))
      .map((name) => [
        name.slice(0, -4),
        readFileSync(new URL(name, url), 'utf8').replace(/<svg[^>]*>/, resize),
      ]),
  );
}
