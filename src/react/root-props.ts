import type { HTMLAttributes } from 'react';
import type { ElementNode } from '../svg/element-tree.js';
import { toReactProps } from './to-react.js';

/** The user's props for a view's root, with their class and style added to the view's own. */
export function rootProps(
  view: ElementNode,
  props: Pick<HTMLAttributes<Element>, 'className' | 'style'>,
): object {
  const own = toReactProps(view.attrs) as typeof props;
  return {
    ...props,
    className: [own.className, props.className].join(' ').trim() || undefined,
    style: { ...own.style, ...props.style },
  };
}
