import { type Context2D, createBrowserContext } from '../core/canvas.js';
import type { Platform } from '../pipeline/effect.js';
import { readColor } from '../pipeline/read-color.js';

/** The platform of a page. Fonts that it adds to the page are taken out when `signal` aborts. */
export function createBrowserPlatform(signal: AbortSignal): Platform {
  const faces = new Map<string, FontFace>();
  let scratch: Context2D | undefined;
  const loadCanvas = (): Promise<Context2D> =>
    Promise.resolve((scratch ??= createBrowserContext(1, 1)));
  return {
    color: async (text, name) => readColor(await loadCanvas(), text, name),
    loadCanvas,
    loadFont: async (font, text) =>
      (await import('./browser-font.js')).loadFont(font, text, faces, signal),
  };
}
