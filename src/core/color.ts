import { type Context2D, readWords } from './canvas.js';

/**
 * A colour as one 32-bit word with red in the lowest byte and alpha, not premultiplied, in the
 * highest: the layout of `ImageData` on little-endian machines, which all supported ones are.
 */
export type Rgba = number;

/** Rounds and packs four channels, each from 0 to 255. */
export function rgba(red: number, green: number, blue: number, alpha: number): Rgba {
  return (red + 0.5) | ((green + 0.5) << 8) | ((blue + 0.5) << 16) | ((alpha + 0.5) << 24);
}

export function channels(color: Rgba): [red: number, green: number, blue: number, alpha: number] {
  return [color & 255, (color >> 8) & 255, (color >> 16) & 255, color >>> 24];
}

/** Red, green and blue together, from 0 to 765. */
export function channelSum(color: Rgba): number {
  return (color & 255) + ((color >> 8) & 255) + ((color >> 16) & 255);
}

/** The mean of red, green and blue, from 0 to 1. */
export function lightness(color: Rgba): number {
  return channelSum(color) * (1 / 765);
}

export function toHex(color: Rgba): string {
  const digits = channels(color).map((channel) => channel.toString(16).padStart(2, '0'));
  return `#${digits.slice(0, color >>> 24 === 255 ? 3 : 4).join('')}`;
}

/** Reads any CSS colour by painting it. Returns `undefined` for text that is not a colour. */
export function parseColor(context: Context2D, text: string): Rgba | undefined {
  // A canvas ignores a bad colour, which then fails to replace two different ones.
  const [first, second] = ['#000', '#fff'].map((before) => {
    context.fillStyle = before;
    context.fillStyle = text;
    context.clearRect(0, 0, 1, 1);
    context.fillRect(0, 0, 1, 1);
    return readWords(context, 1, 1)[0];
  });
  return first === second ? first : undefined;
}

/** How bright a colour looks, from 0 to 255, by the weights of ITU-R BT.709. */
export function luma(color: Rgba): number {
  return ((color & 255) * 54 + ((color >> 8) & 255) * 183 + ((color >> 16) & 255) * 19 + 128) >> 8;
}

/** The colour at `share` of the way from one to another. Each counts as much as it is opaque. */
export function mix(from: Rgba, to: Rgba, share: number): Rgba {
  const toWeight = (to >>> 24) * share;
  const alpha = (from >>> 24) * (1 - share) + toWeight;
  const part = alpha && toWeight / alpha;
  const rest = 1 - part;
  return rgba(
    (from & 255) * rest + (to & 255) * part,
    ((from >> 8) & 255) * rest + ((to >> 8) & 255) * part,
    ((from >> 16) & 255) * rest + ((to >> 16) & 255) * part,
    alpha,
  );
}

/** The most by which any channel of two colours differs, alpha included. */
export function distance(a: Rgba, b: Rgba): number {
  return Math.max(
    Math.abs((a & 255) - (b & 255)),
    Math.abs(((a >> 8) & 255) - ((b >> 8) & 255)),
    Math.abs(((a >> 16) & 255) - ((b >> 16) & 255)),
    Math.abs((a >>> 24) - (b >>> 24)),
  );
}
