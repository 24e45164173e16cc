import { useEffect, useState } from 'react';
import type { Artwork } from './samples.js';

export const ICON_PREFIX = 'lucide-';

/** Lucide's icons, by their names with `ICON_PREFIX`. */
export type IconSet = ReadonlyMap<string, Artwork & { source: string; label: string }>;

async function loadIcons(): Promise<IconSet> {
  const { default: json } = await import('@iconify-json/lucide/icons.json?raw');
  const { icons } = JSON.parse(json) as {
    icons: Record<string, { body: string; hidden?: boolean }>;
  };
  return new Map(
    Object.entries(icons)
      // Iconify keeps withdrawn icons, and marks them so.
      .filter(([, { hidden }]) => !hidden)
      .map(([name, { body }]) => [
        ICON_PREFIX + name,
        {
          name: `${name}.svg`,
          label: name.replaceAll('-', ' '),
          source: `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">${body}</svg>`,
        },
      ]),
  );
}

/** The icons, once their chunk has come. If it cannot be had, there are none. */
export function useIcons(): IconSet | undefined {
  const [icons, setIcons] = useState<IconSet>();
  useEffect(() => void loadIcons().then(setIcons, () => setIcons(new Map())), []);
  return icons;
}
