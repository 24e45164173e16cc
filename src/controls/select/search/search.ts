import { invalid } from '../../../core/errors.js';
import { listRule, SCOPE } from '../rows.js';
import { createLabelIndex } from './label-index.js';
import { finish } from './slices.js';

export interface Search<Option> {
  /** The options that match, best first. Empty text gives them all, in their own order. */
  find(text: string): Option[];
}

/** A ranked search of labels that forgives case, accents and a typo. Group headings are left out. */
export function createSearch<Option extends { label: string; kind?: string }>(
  options: readonly Option[],
): Search<Option> {
  if (!listRule.accepts(options))
    throw invalid(SCOPE, 'options', listRule.allowed, options, 'INVALID_ARGUMENT');
  const wrong = options.findIndex((option) => typeof option?.label !== 'string');
  if (wrong >= 0)
    throw invalid(
      SCOPE,
      `options[${wrong}].label`,
      'a string',
      options[wrong]?.label,
      'INVALID_ARGUMENT',
    );
  const searched = options.filter(({ kind }) => kind !== 'label');
  const index = createLabelIndex(searched);
  return {
    find(text) {
      if (typeof text !== 'string')
        throw invalid(SCOPE, 'text', 'a string', text, 'INVALID_ARGUMENT');
      return Array.from(finish(index.rank(text)), (at) => searched[at]);
    },
  };
}
