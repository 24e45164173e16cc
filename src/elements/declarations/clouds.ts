import { stopAll } from '../../core/listen.js';
import { clouds } from '../../effects/clouds/clouds.js';
import { type CloudsOptions, rules } from '../../effects/clouds/options.js';
import { element } from '../../svg/element-tree.js';
import { toDOM } from '../../svg/to-dom.js';
import { viewOf } from '../declaration.js';
import { declareElement } from '../run.js';
import { watchContent } from '../watch-content.js';

/** It has no box, so the sky lies against the element's own. */
const HOLDER = element('div', { style: 'display:contents;border-radius:inherit' });

export const code = declareElement<CloudsOptions>({
  name: 'clouds',
  rules,
  start(host, options) {
    const sky = clouds(host.root.appendChild(toDOM<HTMLElement>(HOLDER, 'html')), options);
    const stop = watchContent(host.element, (hasContent) => host.setState('empty', !hasContent));
    return { ...viewOf(sky), destroy: stopAll(stop, sky.destroy) };
  },
});
