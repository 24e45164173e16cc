import { stopAll } from '../../core/listen.js';
import { ADDED_ATTRIBUTE } from '../../motion/draw/applied-plan.js';
import { type DrawOptions, hostRules } from '../../motion/draw/host-options.js';
import { hostDrawing } from '../../motion/draw/host.js';
import { allowCopies } from '../copies.js';
import { declareElement } from '../run.js';

export const code = declareElement<DrawOptions>({
  name: 'draw',
  rules: hostRules,
  methods: ['play', 'pause', 'reset', 'reverse', 'seek', 'playStartAnimation', 'playEndAnimation'],
  needsChildren: true,
  start({ element }, options) {
    const added = options.src ? ':scope > svg:last-of-type' : `[${ADDED_ATTRIBUTE}]`;
    const unmark = allowCopies(element, added);
    const host = hostDrawing(element, options);
    return {
      get controller() {
        return host.drawing;
      },
      methods: host,
      setOptions: host.setOptions,
      destroy: stopAll(host.destroy, unmark),
    };
  },
});
