import { createHash } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { invalid } from '../core/errors.js';
import { familyNames, isGenericFamily } from '../effects/letters/font.js';
import type { Backend } from './backend.js';
import { readInput } from './files.js';
import { packageFile } from './package-files.js';
import { SCOPE } from './scope.js';

/** The face that we bring, under a name that no installed font has. */
const BUNDLED_FAMILY = 'Limner Mono';

const registered = new Set<string>();

function registerBundledFont({ GlobalFonts }: Backend): void {
  if (registered.has(BUNDLED_FAMILY)) return;
  // As with `@font-face`, a face that is given no weight replaces the one before it.
  for (const [weight, name] of [
    ['400', 'DejaVuSansMono.ttf'],
    ['700', 'DejaVuSansMono-Bold.ttf'],
  ]) {
    GlobalFonts.registerFromPath(fileURLToPath(packageFile(`fonts/${name}`)), BUNDLED_FAMILY, {
      weight,
    });
  }
  registered.add(BUNDLED_FAMILY);
}

export interface FontFile {
  family: string;
  /** An `@font-face` rule that holds the whole file. */
  css(): string;
}

/** Makes a font available, under a name that comes from its content. It gives no name to what is not a font. */
export function registerFont({ GlobalFonts }: Backend, bytes: Buffer): string | undefined {
  const family = `Limner ${createHash('sha256').update(bytes).digest('hex').slice(0, 12)}`;
  if (!registered.has(family) && !(bytes.length && GlobalFonts.register(bytes, family)))
    return undefined;
  registered.add(family);
  return family;
}

async function registerFontFile(backend: Backend, path: string): Promise<FontFile> {
  const bytes = Buffer.from(await readInput(path));
  const family = registerFont(backend, bytes);
  if (!family) throw invalid(SCOPE, 'fontFile', 'a TTF, OTF, WOFF or WOFF2 font', path);
  return {
    family,
    css: () =>
      `@font-face{font-family:'${family}';src:url(data:font/sfnt;base64,${bytes.toString('base64')})}`,
  };
}

/** Our own face stands for `monospace`, so every machine draws the same, and ends every list. */
function withBundledFont({ GlobalFonts }: Backend, fontFamily: string): string {
  const names = familyNames(fontFamily);
  const installed = (name: string): boolean =>
    GlobalFonts.families.some(({ family }) => family.toLowerCase() === name.toLowerCase());
  if (!names.some((name) => isGenericFamily(name) || installed(name))) {
    throw invalid(
      'letters',
      'fontFamily',
      'a font that is installed (or give a font file)',
      fontFamily,
    );
  }
  const generic = names.findIndex((name) => /^(ui-)?monospace$/i.test(name));
  return [...(generic < 0 ? names : names.slice(0, generic)), BUNDLED_FAMILY, 'monospace'].join();
}

/** Readies the fonts, and gives the list of families to draw with. */
export async function loadFonts(
  backend: Backend,
  fontFamily: string,
  fontFile: string | undefined,
): Promise<{ families: string; file: FontFile | undefined }> {
  registerBundledFont(backend);
  const file = fontFile ? await registerFontFile(backend, fontFile) : undefined;
  const families = withBundledFont(backend, fontFamily);
  return { families: file ? `${file.family},${families}` : families, file };
}
