import { createElement, type ReactElement, type ReactNode, type SyntheticEvent } from 'react';
import type { CreatePart, PartProps } from '../controls/parts.js';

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
    // React marks the options itself, from their select's `defaultValue`.
    if (name === 'selected') continue;
    renamed[RENAMED[name] ?? name] =
      typeof value === 'function'
        ? (event: SyntheticEvent) => (value as EventListener)(event.nativeEvent)
        : value;
  }
  return createElement(tag, renamed, ...(children as ReactNode[]));
};
