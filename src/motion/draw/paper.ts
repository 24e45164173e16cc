import type { Style } from './svg-document.js';

const COLOR = /^(#[\da-f]+|[a-z]+|(rgb|hsl|hwb|(ok)?l(ab|ch)|color)a?\([^()]*\))$/i;

/** Of `light-dark()`, the light one. Any other value stays as it is. */
export function inLightScheme(color: string): string {
  return color.replace(/^light-dark\((.*?\)?),\s*[#a-z].*\)$/is, '$1');
}

/** The colour of an element's background, if it has a plain one. */
export function paperOf(style: Style): string | undefined {
  return ['background-color', 'background']
    .map((property) => inLightScheme(style(property)))
    .find((value) => COLOR.test(value) && !/^(none|transparent)$/i.test(value));
}
