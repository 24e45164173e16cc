import { element, type ElementNode } from '../../svg/element-tree.js';
import { ASPECT, type Cloud, CSS_UNIT } from './layout.js';
import { skies, type SkyOptions } from './options.js';

/**
 * A component's own style. A named sky has its gradient already in the server's HTML. It fills its
 * parent, unless it has a class, whose height an inline one would beat.
 */
export function hostStyle(sky: SkyOptions['sky'] = 'day', classes?: unknown): object {
  const stops = typeof sky === 'string' ? skies[sky]?.background : undefined;
  return {
    ...(!classes && { height: '100%' }),
    ...(!!stops?.length && { backgroundImage: `linear-gradient(${stops.join()})` }),
  };
}

/** The layer behind the host's content. Clouds are measured against it, so they follow its size. */
export function skyView(): ElementNode {
  return element('div', {
    'aria-hidden': 'true',
    style:
      'position:absolute;inset:0;z-index:-1;overflow:hidden;container-type:size;border-radius:inherit;pointer-events:none',
  });
}

export function cloudView({ size, y }: Cloud): ElementNode {
  return element('canvas', {
    style: `position:absolute;left:0;top:${y * 100}%;max-width:none;width:calc(${size} * ${CSS_UNIT});height:calc(${size * ASPECT} * ${CSS_UNIT})`,
  });
}

/** From wholly outside on the left to wholly outside on the right, so that starting again is unseen. */
export const CROSSING = { transform: ['translate(-100%,-50%)', 'translate(100cqw,-50%)'] };
