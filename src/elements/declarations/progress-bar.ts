import barStyles from '../../controls/progress/bar.css?raw';
import { progressBar } from '../../controls/progress/mount.js';
import { barRules, type ProgressBarOptions } from '../../controls/progress/options.js';
import { rulesWithout } from '../declaration.js';
import { declareElement } from '../run.js';
import { indicatorSheets, namingRules, startIndicator } from './indicator.js';

/** The page's classes do not reach into a shadow root, so `::part(fill)` stands in for `barClassName`. */
const rules = rulesWithout(barRules, 'barClassName');

export const code = declareElement<ProgressBarOptions>({
  name: 'progress-bar',
  rules: { ...rules, ...namingRules },
  ...indicatorSheets(barStyles),
  start(host, options) {
    const view = startIndicator(progressBar, host, options);
    host.setState('vertical', !!options.vertical);
    return {
      ...view,
      setOptions(changes) {
        view.setOptions(changes);
        if ('vertical' in changes) host.setState('vertical', !!changes.vertical);
      },
    };
  },
});
