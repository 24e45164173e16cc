import { invalid } from '../../core/errors.js';
import { packageVersion } from '../package-files.js';
import { asObject, type Fields } from './checks.js';
import { type JsonDocument, readDocument } from './document.js';
import { type AnyRecipe, type Recipe, SCOPE, VERSION } from './recipe.js';
import { readVersion1 } from './version-1.js';
import { readVersion2 } from './version-2.js';

/** The version is read before all else, since a later format may have other fields. */
function checkVersion(file: JsonDocument): void {
  const version = (file.value as Fields | null)?.version;
  if (typeof version === 'number' && version > VERSION)
    throw file.fault(
      ['version'],
      `version ${version} is newer than version ${VERSION}, which Limner ${packageVersion()} reads; update Limner`,
      'NEWER_VERSION',
    );
}

/**
 * Reads and checks the content of a recipe's file, of any version. `name` stands for the file in
 * errors. The result is typed as version 1, so that programs written for that still compile; ask for
 * `parseRecipe<AnyRecipe>` to tell the versions apart.
 */
export function parseRecipe<Parsed extends AnyRecipe = Recipe>(
  content: string | Uint8Array,
  name?: string,
): Parsed;
// `ReturnType` reads the last signature.
export function parseRecipe(content: string | Uint8Array, name?: string): Recipe;
export function parseRecipe(content: string | Uint8Array, name = 'the recipe'): AnyRecipe {
  if (typeof content !== 'string' && !(content instanceof Uint8Array))
    throw invalid(SCOPE, 'the content', 'text or a Uint8Array', content, 'INVALID_ARGUMENT');
  const file = readDocument(content, name);
  checkVersion(file);
  const fields = asObject(file, [], file.value);
  // A file whose version is missing or wrong is told so by the reader of the version that it looks like.
  const isVersion2 = fields.version === 2 || (fields.version !== 1 && !('effect' in fields));
  return (isVersion2 ? readVersion2 : readVersion1)(file, fields);
}
