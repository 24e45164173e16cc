import type { TextStyle } from '../word.js';

/** How a page sets some text. */
export interface PageStyle extends TextStyle {
  /** What a canvas has no property for. Chromium takes these from the canvas's own style. */
  css: string;
  language: string;
  /** `text-shadow`, and the opacity of inline elements, as a filter. */
  filter: string;
  transform: string;
  direction: 'ltr' | 'rtl';
}

const FONT_PROPERTIES = [
  'font-feature-settings',
  'font-variation-settings',
  'font-optical-sizing',
  'font-variant-ligatures',
  'font-variant-numeric',
  'font-variant-east-asian',
  'font-variant-alternates',
  'font-synthesis',
  'font-size-adjust',
  'font-palette',
  '-webkit-font-smoothing',
];

const STRETCHES: Partial<Record<string, CanvasFontStretch>> = {
  '50%': 'ultra-condensed',
  '62.5%': 'extra-condensed',
  '75%': 'condensed',
  '87.5%': 'semi-condensed',
  '112.5%': 'semi-expanded',
  '125%': 'expanded',
  '150%': 'extra-expanded',
  '200%': 'ultra-expanded',
};

export function fontOf({
  fontStyle,
  fontVariantCaps,
  fontWeight,
  fontSize,
  fontFamily,
}: CSSStyleDeclaration): string {
  return `${fontStyle} ${fontVariantCaps === 'small-caps' ? 'small-caps ' : ''}${fontWeight} ${fontSize} ${fontFamily}`;
}

/** A filter's blur is a standard deviation, which is half of a shadow's. */
function toFilter(textShadow: string): string {
  return Array.from(
    textShadow.matchAll(/([a-z]+\([^)]*\)) (\S+ \S+) ([\d.]+)px/g),
    ([, color, offset, blur]) => `drop-shadow(${color} ${offset} ${+blur / 2}px)`,
  ).join(' ');
}

function fadeWithin(element: HTMLElement | null, box: HTMLElement): string {
  if (!element || element === box) return '';
  const { opacity } = getComputedStyle(element);
  return (opacity === '1' ? '' : ` opacity(${opacity})`) + fadeWithin(element.parentElement, box);
}

/** `box` is the element that will hold the ink. */
export function readStyle(element: HTMLElement, box: HTMLElement): PageStyle {
  const style = getComputedStyle(element);
  const outlineWidth = parseFloat(style.webkitTextStrokeWidth);
  return {
    font: fontOf(style),
    size: parseFloat(style.fontSize),
    color: style.webkitTextFillColor,
    settings: {
      letterSpacing: `${parseFloat(style.letterSpacing) || 0}px`,
      fontKerning: style.fontKerning as CanvasFontKerning,
      fontStretch: STRETCHES[style.getPropertyValue('font-stretch')] ?? 'normal',
      fontVariantCaps: style.fontVariantCaps as CanvasFontVariantCaps,
      textRendering: style.textRendering.replace(
        /speed|legibility|precision/,
        (word) => word[0].toUpperCase() + word.slice(1),
      ) as CanvasTextRendering,
    },
    outline: outlineWidth
      ? {
          width: outlineWidth,
          color: style.webkitTextStrokeColor,
          isUnder: style.paintOrder.startsWith('stroke'),
        }
      : undefined,
    css: FONT_PROPERTIES.map((name) => `${name}:${style.getPropertyValue(name)}`).join(';'),
    language: element.closest('[lang]')?.getAttribute('lang') ?? '',
    filter: toFilter(style.textShadow) + fadeWithin(element, box),
    transform: style.textTransform,
    direction: style.direction as 'ltr' | 'rtl',
  };
}
