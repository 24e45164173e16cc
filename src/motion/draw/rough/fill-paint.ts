import { opacityOf } from '../paint.js';
import type { Part, Style, SvgDocument } from '../svg-document.js';
import { type Color, colorOf, readColor } from './color.js';

/** What a fill is, as far as a sketch must know. */
export interface FillPaint {
  /** `soft` is a gradient that fades away, as a glow or a shadow does. */
  kind: 'color' | 'gradient' | 'soft' | 'pattern';
  /** Of a gradient, the mean of its stops. */
  color: Color | undefined;
}

/** How many gradients may take their stops from one another. */
const MAX_LINKS = 8;
/** A stop that is less opaque than this lets its gradient fade away. */
const FADED = 0.3;

function targetOf(artwork: SvgDocument, link: string | null): Part | undefined {
  const id = /#([^"')]+)/.exec(link ?? '')?.[1];
  return (id && artwork.byId(id)) || undefined;
}

function stopsOf(artwork: SvgDocument, gradient: Part | undefined, links = 0): Color[] {
  if (!gradient || links > MAX_LINKS) return [];
  const stops = [...gradient.children].filter(({ localName }) => localName === 'stop');
  const link = gradient.getAttribute('href') ?? gradient.getAttribute('xlink:href');
  if (!stops.length) return stopsOf(artwork, targetOf(artwork, link), links + 1);
  return stops.map((stop) => {
    const style = artwork.ownStyleOf(stop);
    const color = readColor(style('stop-color')) ?? { r: 0, g: 0, b: 0, a: 1 };
    return { ...color, a: color.a * opacityOf(style, 'stop-opacity') };
  });
}

export function fillPaintOf(artwork: SvgDocument, style: Style): FillPaint {
  if (!style('fill').startsWith('url')) return { kind: 'color', color: colorOf(style, 'fill') };
  const stops = stopsOf(artwork, targetOf(artwork, style('fill')));
  if (!stops.length) return { kind: 'pattern', color: undefined };
  const mean = (channel: keyof Color): number =>
    stops.reduce((sum, stop) => sum + stop[channel], 0) / stops.length;
  return {
    kind: stops.some(({ a }) => a < FADED) ? 'soft' : 'gradient',
    color: { r: mean('r'), g: mean('g'), b: mean('b'), a: mean('a') },
  };
}

/** Whether a filter does nothing but blur, which makes its shape a shadow or a glow. */
export function isBlurred(artwork: SvgDocument, style: Style): boolean {
  const filter = style('filter');
  const steps = [...(targetOf(artwork, filter)?.children ?? [])];
  return filter.startsWith('blur') || steps.at(-1)?.localName === 'feGaussianBlur';
}
