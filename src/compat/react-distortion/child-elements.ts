import '#styles/react-distortion';
import { createElement, type CSSProperties, type ReactElement } from 'react';

/** The classes of the two overlays. */
export const DistortStyles = {
  border: 'limner-distort-border',
  background: 'limner-distort-background',
};

function overlay(className: string): ReactElement<{ style: CSSProperties }> {
  return createElement('div', { className, key: className, 'aria-hidden': true, style: {} });
}

/** An element for `distortChildren`. It has its parent's border width and text colour, unless `--border-width` and `--border-color` say otherwise. */
export const DistortBorder = /* @__PURE__ */ overlay(DistortStyles.border);

/** An element for `distortChildren`. It has its parent's background colour, unless `--background-color` says otherwise. */
export const DistortBackground = /* @__PURE__ */ overlay(DistortStyles.background);
