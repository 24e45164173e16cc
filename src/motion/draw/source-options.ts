import type { LimnerError } from '../../core/errors.js';
import { functionRule, type OptionChanges, type Rules } from '../../core/options.js';
import type { OnWarning } from '../../svg/import/warnings.js';

export interface SourceSettings {
  /** The URL of an SVG, which is imported safely and put into the target. Default: none. */
  src: string | URL;
  /** Called for each thing that an import leaves out, and that would have been seen. */
  onWarning: OnWarning;
  /** Called if `src` cannot be loaded. */
  onLoadError: (error: LimnerError) => void;
}

export type SourceOptions = OptionChanges<SourceSettings>;

export const sourceRules: Rules<SourceSettings> = {
  src: {
    type: 'text',
    allowed: 'a URL',
    accepts: (value) => typeof value === 'string' || value instanceof URL,
  },
  onWarning: functionRule,
  onLoadError: functionRule,
};
