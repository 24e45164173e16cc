import { onTestFinished } from 'vitest';
import sans from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url';
import greek from '@fontsource-variable/inter/files/inter-greek-wght-normal.woff2?url';
import script from '@fontsource/dancing-script/files/dancing-script-latin-400-normal.woff2?url';
import cyrillic from '@fontsource/lora/files/lora-cyrillic-400-normal.woff2?url';
import serif from '@fontsource/lora/files/lora-latin-400-normal.woff2?url';
import arabic from '@fontsource/noto-naskh-arabic/files/noto-naskh-arabic-arabic-400-normal.woff2?url';
import devanagari from '@fontsource/noto-sans-devanagari/files/noto-sans-devanagari-devanagari-400-normal.woff2?url';
import hebrew from '@fontsource/noto-sans-hebrew/files/noto-sans-hebrew-hebrew-400-normal.woff2?url';
import chinese from '@fontsource/zcool-xiaowei/files/zcool-xiaowei-chinese-simplified-400-normal.woff2?url';

/** The address of each, by the name of its family in the tests. */
export const fonts = { script, serif, sans, cyrillic, greek, arabic, hebrew, devanagari, chinese };

/** Adds a font to the page for the length of the test, as `my-<name>`, without loading it. */
export function addFont(name, url = fonts[name]) {
  const face = new FontFace(`my-${name}`, `url(${url})`);
  document.fonts.add(face);
  onTestFinished(() => void document.fonts.delete(face));
  return face;
}
