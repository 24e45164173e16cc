import { invalid } from '../core/errors.js';
import { hashText } from '../core/random.js';
import { cssFont } from '../effects/letters/font.js';
import { SCOPE } from '../pipeline/define-effect.js';
import type { LoadedFont, Platform } from '../pipeline/effect.js';

/** The font files that have been added to the page, by their URLs. */
type Faces = Map<string, FontFace>;

async function addFontFile(url: string, faces: Faces, signal: AbortSignal): Promise<string> {
  const family = `Limner ${hashText(url)}`;
  if (faces.has(url)) return family;
  const face = new FontFace(family, `url(${JSON.stringify(url)})`);
  await face.load().catch(() => {
    throw invalid(SCOPE, 'fontFile', 'the URL of a font', url, 'LOAD_FAILED');
  });
  signal.throwIfAborted();
  faces.set(url, face);
  document.fonts.add(face);
  signal.addEventListener('abort', () => document.fonts.delete(face));
  return family;
}

export async function loadFont(
  { fontFamily, fontWeight, fontFile }: Parameters<Platform['loadFont']>[0],
  text: string,
  faces: Faces,
  signal: AbortSignal,
): Promise<LoadedFont> {
  if (fontFile) fontFamily = `${await addFontFile(fontFile, faces, signal)},${fontFamily}`;
  // As in CSS, a font that fails to load gives way to the next one.
  await document.fonts.load(cssFont({ fontFamily, fontWeight }, 16), text).catch(() => undefined);
  return { fontFamily };
}
