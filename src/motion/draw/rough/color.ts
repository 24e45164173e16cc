import { colord, extend, type RgbaColor } from 'colord';
import names from 'colord/plugins/names';
import { inLightScheme } from '../paper.js';
import type { Style } from '../svg-document.js';

extend([names]);

export type Color = RgbaColor;

export const WHITE: Color = { r: 255, g: 255, b: 255, a: 1 };

/** Gives nothing for a gradient, a pattern, or a colour outside sRGB's notations. */
export function readColor(text: string): Color | undefined {
  const color = colord(inLightScheme(text));
  return color.isValid() ? color.toRgb() : undefined;
}

/** The colour of `fill`, `stroke` or `color`. An export's styles may still say `currentColor`. */
export function colorOf(style: Style, property: string): Color | undefined {
  const value = style(property);
  const isCurrent = property === 'color' || /^currentcolor$/i.test(value);
  return readColor(isCurrent ? style('color') || 'black' : value);
}

export function toCss(color: Color): string {
  return colord(color).toHex();
}

/** `top` laid over an opaque `ground`. */
export function over(ground: Color, top: Color, opacity = 1): Color {
  const mixed = (channel: 'r' | 'g' | 'b'): number =>
    ground[channel] + (top[channel] - ground[channel]) * top.a * opacity;
  return { r: mixed('r'), g: mixed('g'), b: mixed('b'), a: 1 };
}

/** Relative luminance, as WCAG 2 defines it. */
export function luminanceOf({ r, g, b }: Color): number {
  const linear = (value: number): number =>
    value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
}

/** WCAG 2's contrast ratio, from 1 to 21. */
export function contrastOf(one: Color, other: Color): number {
  const ratio = (luminanceOf(one) + 0.05) / (luminanceOf(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** The most by which a channel differs, from 0 to 255. */
export function distanceOf(one: Color, other: Color): number {
  return Math.max(Math.abs(one.r - other.r), Math.abs(one.g - other.g), Math.abs(one.b - other.b));
}

/** A colour that is near the paper's, moved away from that until a thin line of it shows. Its hue stays. */
export function deepened(color: Color, paper: Color, leastContrast: number): Color {
  const towards = luminanceOf(paper) > 0.2 ? -0.02 : 0.02;
  let deeper = color;
  for (let step = 1; step <= 12 && contrastOf(deeper, paper) < leastContrast; step++)
    deeper = colord(color)
      .desaturate(0.035 * step)
      .lighten(towards * step)
      .toRgb();
  return deeper;
}
