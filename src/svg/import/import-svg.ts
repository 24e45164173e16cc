import { invalid } from '../../core/errors.js';
import { applyOptions, functionRule, type OptionChanges, type Rules } from '../../core/options.js';
import type { ElementNode } from '../element-tree.js';
import { decodeXml } from './decode.js';
import { importMarkup } from './import-markup.js';
import { SCOPE } from './limits.js';
import type { OnWarning } from './warnings.js';

/** Markup, or the bytes of a file in any encoding. */
export type SvgSource = string | Uint8Array;

interface ResolvedImportOptions {
  /** What the import's ids start with. Give one where server and client must agree. Default: a new one each call. */
  scope?: string;
  /** Called for each thing that the import leaves out, and that would have been seen. */
  onWarning?: OnWarning;
}

export type ImportOptions = OptionChanges<ResolvedImportOptions>;

const rules: Rules<ResolvedImportOptions> = {
  scope: {
    type: 'text',
    allowed: 'a name of letters, digits, - and _ that starts with a letter or _',
    accepts: (value) => typeof value === 'string' && /^[a-z_][\w-]*$/i.test(value),
  },
  onWarning: functionRule,
};

export function markupOf(source: SvgSource): string {
  if (typeof source === 'string') return source;
  if (ArrayBuffer.isView(source)) return decodeXml(source);
  throw invalid(SCOPE, 'the source', 'markup or a Uint8Array', source, 'INVALID_ARGUMENT');
}

/** Reads an SVG from outside into an element tree that is safe to put in a page. */
export function importSVG(source: SvgSource, options: ImportOptions = {}): ElementNode {
  const { scope, onWarning } = applyOptions(SCOPE, rules, options);
  return importMarkup(markupOf(source), scope, onWarning);
}
