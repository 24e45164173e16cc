import { handwrite } from '../../motion/handwriting/handwrite.js';
import { type HandwritingOptions, rules } from '../../motion/handwriting/options.js';
import { viewOf } from '../declaration.js';
import { declareElement } from '../run.js';

export const code = declareElement<HandwritingOptions>({
  name: 'handwriting',
  rules,
  methods: ['play', 'pause', 'reset', 'reverse', 'seek'],
  needsChildren: true,
  start: ({ element }, options) => viewOf(handwrite(element, options)),
});
