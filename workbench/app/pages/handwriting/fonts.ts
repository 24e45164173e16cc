import sans from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url';
import script from '@fontsource/dancing-script/files/dancing-script-latin-400-normal.woff2?url';
import serif from '@fontsource/lora/files/lora-latin-400-italic.woff2?url';
import arabic from '@fontsource/noto-naskh-arabic/files/noto-naskh-arabic-arabic-400-normal.woff2?url';
import devanagari from '@fontsource/noto-sans-devanagari/files/noto-sans-devanagari-devanagari-400-normal.woff2?url';
import { useEffect, useState } from 'react';
import { messageOf } from '../../parts/messages.js';

export interface FontFile {
  /** The name of its file. */
  name: string;
  /** Where it is, or the user's own file. */
  src: string | File;
}

export const SAMPLE_FONTS = {
  script: { name: 'dancing-script.woff2', src: script },
  serif: { name: 'lora-italic.woff2', src: serif },
  sans: { name: 'inter.woff2', src: sans },
  arabic: { name: 'noto-naskh-arabic.woff2', src: arabic },
  devanagari: { name: 'noto-sans-devanagari.woff2', src: devanagari },
} satisfies Record<string, FontFile>;

export async function fetchFont({ name, src }: FontFile): Promise<File> {
  if (src instanceof File) return src;
  const response = await fetch(src);
  if (!response.ok) throw new Error(`Could not open ${name}`);
  return new File([await response.blob()], name);
}

const families = new Map<FontFile['src'], Promise<string>>();

async function addToPage(font: FontFile, family: string): Promise<string> {
  const face = new FontFace(family, await (await fetchFont(font)).arrayBuffer(), {
    weight: '1 1000',
  });
  await face
    .load()
    .catch(() => Promise.reject(new Error(`${font.name} is not a TTF, OTF, WOFF or WOFF2 font.`)));
  document.fonts.add(face);
  return family;
}

/** Adds a font to the page once, and resolves to the name of its family. */
export function loadFont(font: FontFile): Promise<string> {
  if (!families.has(font.src))
    families.set(font.src, addToPage(font, `Handwriting${families.size}`));
  return families.get(font.src)!;
}

/** The family of a font once it is there, or why it is not. */
export function useFont({ name, src }: FontFile): { family?: string; problem?: string } {
  const [loaded, setLoaded] = useState<{
    src: FontFile['src'];
    family?: string;
    problem?: string;
  }>();
  useEffect(() => {
    let isWanted = true;
    loadFont({ name, src }).then(
      (family) => isWanted && setLoaded({ src, family }),
      (error: unknown) => isWanted && setLoaded({ src, problem: messageOf(error) }),
    );
    return () => void (isWanted = false);
  }, [name, src]);
  return loaded?.src === src ? loaded : {};
}
