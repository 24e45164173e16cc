import { createElement, type ReactElement, type ReactNode, type SyntheticEvent } from 'react';
import type { CreatePart, PartProps } from '../controls/parts.js';

type Handler<Happening = SyntheticEvent> = (event: Happening) => void;

const RENAMED: Partial<Record<string, string>> = {
  class: 'className',
  tabindex: 'tabIndex',
  autocomplete: 'autoComplete',
  autocapitalize: 'autoCapitalize',
  spellcheck: 'spellCheck',
  onInput: 'onChange',
  onKeydown: 'onKeyDown',
  onKeyup: 'onKeyUp',
  onFocusout: 'onBlur',
  onMousedown: 'onMouseDown',
  onPointermove: 'onPointerMove',
};

/** Makes a control's part in React. Its handlers get the browser's own events, as they do in Vue. */
export const createPart: CreatePart<ReactElement> = (tag, props, ...children) => {
  const renamed: PartProps = {};
  for (const [name, value] of Object.entries(props)) {
    renamed[RENAMED[name] ?? name] =
      typeof value === 'function'
        ? (event: SyntheticEvent) => (value as Handler<Event>)(event.nativeEvent)
        : value;
  }
  return createElement(tag, renamed, ...(children as ReactNode[]));
};

/** The user's props for a root part, joined with its own class, style and handlers. */
export function withRootProps(root: ReactElement, props: object): object {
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
        for (const handler of [value, ours] as Handler[]) handler(event);
      };
    }
  }
  return merged;
}
