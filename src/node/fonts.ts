import { createHash } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { invalid } from '../core/errors.js';
import type { Backend } from './backend.js';
import { readInput } from './files.js';
import { packageFile } from './package-files.js';
import { SCOPE } from './scope.js';

/** The face that we bring, under a name that no installed font has. */
export const BUNDLED_FAMILY = 'Limner Mono';

const registered = new Set<string>();

export function registerBundledFont({ GlobalFonts }: Backend): void {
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

/** Makes a font file available, under a name that comes from its content. */
export async function registerFontFile({ GlobalFonts }: Backend, path: string): Promise<FontFile> {
  const bytes = Buffer.from(await readInput(path));
  const family = `Limner ${createHash('sha256').update(bytes).digest('hex').slice(0, 12)}`;
  if (!registered.has(family) && !(bytes.length && GlobalFonts.register(bytes, family))) {
    throw invalid(SCOPE, 'fontFile', 'a TTF, OTF, WOFF or WOFF2 font', path);
  }
  registered.add(family);
  return {
    family,
    css: () =>
      `@font-face{font-family:'${family}';src:url(data:font/sfnt;base64,${bytes.toString('base64')})}`,
  };
}
