import { spinner } from '../../controls/progress/mount.js';
import { type SpinnerOptions, spinnerRules } from '../../controls/progress/options.js';
import ringStyles from '../../controls/progress/ring.css?raw';
import { declareElement } from '../run.js';
import { indicatorSheets, namingRules, startIndicator } from './indicator.js';

export const code = declareElement<SpinnerOptions>({
  name: 'spinner',
  rules: { ...spinnerRules, ...namingRules },
  ...indicatorSheets(ringStyles),
  start: (host, options) => startIndicator(spinner, host, options),
});
