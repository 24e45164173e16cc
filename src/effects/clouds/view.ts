import { element, type ElementNode } from '../../svg/element-tree.js';
import { ASPECT, type Cloud, CSS_UNIT } from './layout.js';
import { skies, type SkyOptions } from './options.js';

/** What the user has put on a component and in it. */
interface HostParts {
  classes: unknown;
  /** In any form that a framework takes. */
  style: unknown;
  hasContent: boolean;
}

/** A natural size, as a picture has. It counts only where the parent has no height to fill. */
const NATURAL_SIZE = { contain: 'size', containIntrinsicSize: '480px 270px' };
const SIZING_PROPERTY = /height|block-?size|aspect-?ratio/i;

/**
 * A component's own style. A named sky has its gradient already in the server's HTML. It fills its
 * parent, unless it has a class, whose height an inline one would beat.
 */
export function hostStyle(
  given: SkyOptions['sky'] | null,
  { classes, style, hasContent }: HostParts,
): object {
  const sky = given ?? 'day';
  const stops = typeof sky === 'string' ? skies[sky]?.background : undefined;
  const isSized = !!classes || hasContent || SIZING_PROPERTY.test(JSON.stringify(style ?? ''));
  return {
    ...(!classes && { height: '100%' }),
    ...(!isSized && NATURAL_SIZE),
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
