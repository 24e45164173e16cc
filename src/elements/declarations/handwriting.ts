import { stopAll } from '../../core/listen.js';
import { handwrite } from '../../motion/handwriting/handwrite.js';
import { type HandwritingOptions, rules } from '../../motion/handwriting/options.js';
import { LAYER_TAG } from '../../motion/handwriting/page/find-text.js';
import { allowCopies } from '../copies.js';
import { viewOf } from '../declaration.js';
import { declareElement } from '../run.js';

export const code = declareElement<HandwritingOptions>({
  name: 'handwriting',
  rules,
  methods: ['play', 'pause', 'reset', 'reverse', 'seek'],
  needsChildren: true,
  start({ element }, options) {
    const unmark = allowCopies(element, LAYER_TAG);
    const view = viewOf(handwrite(element, options));
    return { ...view, destroy: stopAll(view.destroy, unmark) };
  },
});
