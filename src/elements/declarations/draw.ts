import { type DrawOptions, hostRules } from '../../motion/draw/host-options.js';
import { hostDrawing } from '../../motion/draw/host.js';
import { declareElement } from '../run.js';

export const code = declareElement<DrawOptions>({
  name: 'draw',
  rules: hostRules,
  methods: ['play', 'pause', 'reset', 'reverse', 'seek', 'playStartAnimation', 'playEndAnimation'],
  needsChildren: true,
  start({ element }, options) {
    const host = hostDrawing(element, options);
    return {
      get controller() {
        return host.drawing;
      },
      methods: host,
      setOptions: host.setOptions,
      destroy: host.destroy,
    };
  },
});
