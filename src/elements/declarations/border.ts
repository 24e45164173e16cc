import { rules, type SvgBorderOptions } from '../../motion/border/options.js';
import { borderAround } from '../../motion/border/svg-border.js';
import { rulesWithout, viewOf } from '../declaration.js';
import { declareElement } from '../run.js';

/** The page's classes do not reach into a shadow root, so `::part()` stands in for `classes`. */
const elementRules = rulesWithout(rules, 'classes');

export const code = declareElement<SvgBorderOptions>({
  name: 'border',
  rules: elementRules,
  start({ element, root }, options) {
    const border = borderAround(root, element, options);
    ['frame', 'content'].forEach((name, index) => root.children[index].setAttribute('part', name));
    return viewOf(border);
  },
});
