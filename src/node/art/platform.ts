import type { ContextFactory } from '../../core/canvas.js';
import type { Rgba } from '../../core/color.js';
import { LimnerError } from '../../core/errors.js';
import { SCOPE } from '../../pipeline/define-effect.js';
import type { Platform } from '../../pipeline/effect.js';
import { readColor } from '../../pipeline/read-color.js';
import { type Backend, contextFactory, loadBackend } from '../backend.js';
import { loadFonts } from '../fonts.js';

let backend: Backend | undefined;

/** Makes a canvas, once `platform.loadCanvas()` has loaded the package for that. */
export const createContext: ContextFactory = (width, height) => {
  if (backend) return contextFactory(backend)(width, height);
  const advice = 'an effect that uses createContext must await platform.loadCanvas() in prepare';
  throw new LimnerError(SCOPE, 'MISSING_DEPENDENCY', advice);
};

/** Reads the commonest colours without the canvas, which takes longer to load than most art to paint. */
function plainColor(text: string): Rgba | undefined {
  if (text === 'transparent') return 0;
  if (!/^#([\da-f]{3}){1,2}$/i.test(text)) return undefined;
  const digits = text.length === 4 ? text.slice(1).replace(/./g, '$&$&') : text.slice(1);
  return Buffer.from(`${digits}ff`, 'hex').readInt32LE();
}

export const platform: Platform = {
  color: async (text, name) =>
    plainColor(text) ?? readColor(await platform.loadCanvas(), text, name),
  async loadCanvas() {
    backend ??= await loadBackend();
    return createContext(1, 1);
  },
  async loadFont({ fontFamily, fontFile }) {
    const { families, file } = await loadFonts(await loadBackend(), fontFamily, fontFile);
    return { fontFamily: families, ...(file && { css: file.css() }) };
  },
};
