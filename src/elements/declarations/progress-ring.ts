import { progressRing } from '../../controls/progress/mount.js';
import { type ProgressRingOptions, ringRules } from '../../controls/progress/options.js';
import ringStyles from '../../controls/progress/ring.css?raw';
import { stopAll } from '../../core/listen.js';
import { declareElement } from '../run.js';
import { watchContent } from '../watch-content.js';
import { indicatorSheets, namingRules, startIndicator } from './indicator.js';

export const code = declareElement<ProgressRingOptions>({
  name: 'progress-ring',
  rules: { ...ringRules, ...namingRules },
  ...indicatorSheets(ringStyles),
  start(host, options) {
    const slot = host.root.firstElementChild!;
    const view = startIndicator(progressRing, host, options);
    const { center } = view.controller;
    // An empty centre may show the percentage, so it has the slot only while there is content.
    const stop = watchContent(host.element, (hasContent) => {
      if (!hasContent) slot.remove();
      else if (!slot.parentNode) center.append(slot);
    });
    return { ...view, destroy: stopAll(stop, view.destroy) };
  },
});
