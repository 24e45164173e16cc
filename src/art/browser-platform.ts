import { type Context2D, createBrowserContext } from '../core/canvas.js';
import { invalid } from '../core/errors.js';
import { hashText } from '../core/random.js';
import { cssFont } from '../effects/letters/font.js';
import { SCOPE } from '../pipeline/define-effect.js';
import type { Platform } from '../pipeline/effect.js';
import { readColor } from '../pipeline/read-color.js';

/** The platform of a page. Fonts that it adds to the page are taken out when `signal` aborts. */
export function createBrowserPlatform(signal: AbortSignal): Platform {
  const { fonts } = document;
  const faces = new Map<string, FontFace>();
  let scratch: Context2D | undefined;
  const loadCanvas = (): Promise<Context2D> =>
    Promise.resolve((scratch ??= createBrowserContext(1, 1)));
  signal.addEventListener('abort', () => faces.forEach((face) => fonts.delete(face)));

  async function addFont(url: string): Promise<string> {
    const family = `Limner ${hashText(url)}`;
    if (faces.has(url)) return family;
    const face = new FontFace(family, `url(${JSON.stringify(url)})`, { weight: '1 1000' });
    await face.load().catch(() => {
      throw invalid(SCOPE, 'fontFile', 'the URL of a font', url, 'LOAD_FAILED');
    });
    signal.throwIfAborted();
    faces.set(url, face);
    fonts.add(face);
    return family;
  }

  return {
    color: async (text, name) => readColor(await loadCanvas(), text, name),
    loadCanvas,
    async loadFont({ fontFamily, fontWeight, fontFile }, text) {
      if (fontFile) fontFamily = `${await addFont(fontFile)},${fontFamily}`;
      // As in CSS, a font that fails to load gives way to the next one.
      await fonts.load(cssFont({ fontFamily, fontWeight }, 16), text).catch(() => undefined);
      return { fontFamily };
    },
  };
}
