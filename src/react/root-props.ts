import type { EventHandler, HTMLAttributes, ReactElement, SyntheticEvent } from 'react';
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

/** The user's props for a root part, joined with its own class, style and handlers. */
export function partRootProps(root: ReactElement, props: object): object {
  const own = root.props as Record<string, unknown>;
  const merged: Record<string, unknown> = { ...props };
  for (const [name, value] of Object.entries(merged)) {
    const ours = own[name];
    if (ours === undefined) continue;
    if (value === undefined) merged[name] = ours;
    else if (name === 'className') merged[name] = ([ours, value] as string[]).join(' ');
    else if (name === 'style') merged[name] = { ...ours, ...value };
    else if (typeof ours === 'function' && typeof value === 'function') {
      merged[name] = (event: SyntheticEvent) => {
        for (const handler of [value, ours] as EventHandler<SyntheticEvent>[]) handler(event);
      };
    }
  }
  return merged;
}
