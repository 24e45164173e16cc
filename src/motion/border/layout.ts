import type { Given } from '../../core/options.js';
import { resolveFigures, type SvgBorderOptions } from './options.js';

export interface LayoutPart {
  className: string | undefined;
  style: Record<string, string>;
}

/**
 * The two boxes in a wrapper: the frame, and then one for the content. They need no measurements,
 * so a server renders the final layout. Styles are objects, which every host applies one property
 * at a time, sparing those that the controller sets.
 */
export function borderLayout(
  options: Given<SvgBorderOptions>,
): [frame: LayoutPart, content: LayoutPart] {
  const padding = Math.max(0, ...resolveFigures(options).map(({ strokeWidth }) => strokeWidth));
  return [
    {
      className: options.classes?.root,
      style: {
        position: 'absolute',
        left: '0',
        top: '0',
        width: '100%',
        height: '100%',
        pointerEvents: 'none',
      },
    },
    {
      className: options.classes?.childrenWrap,
      style: {
        position: 'relative',
        display: 'flow-root',
        boxSizing: 'border-box',
        padding: `${padding}px`,
        // With these three, the content does any scrolling that is asked of the wrapper.
        height: '100%',
        maxHeight: 'inherit',
        overflow: 'inherit',
      },
    },
  ];
}
