import type { Context2D, ContextFactory } from '../../core/canvas.js';
import { invalid } from '../../core/errors.js';
import { applyColorFilter } from './color-filter.js';
import { coverScale, NOISE_BLEND, NOISE_SIDE, noiseFilter, paintNoise } from './layers.js';
import { SCOPE } from './options.js';
import type { RolledNoise, RolledStyle } from './stack.js';

const NUMBER = String.raw`\s*(-?[\d.]+)`;
const ROTATE = new RegExp(String.raw`^rotate\(${NUMBER}deg\s*\)$`);
const SCALE = new RegExp(String.raw`^scale([XY]?)\(${NUMBER}\s*(?:,${NUMBER}\s*)?\)$`);

/** Applies a CSS transform of turns and scalings, which are all that the built-in rolls make. */
function applyTransform(context: Context2D, transform: string): void {
  for (const part of transform === 'none' ? [] : transform.split(/(?<=\))\s*(?!$)/)) {
    const degrees = ROTATE.exec(part.trim())?.[1];
    const [, axis, x, y = x] = SCALE.exec(part.trim()) ?? [];
    if (degrees) context.rotate((+degrees * Math.PI) / 180);
    else if (x) context.scale(axis === 'Y' ? 1 : +x, axis === 'X' ? 1 : +y);
    else throw invalid(SCOPE, 'a transform to bake', 'rotate() in deg, or scale()', part);
  }
}

/** Has `context` draw `source` through a CSS filter. Where it cannot, `source` itself is filtered. */
function setFilter(context: Context2D, source: Context2D, filter: string): void {
  if ('filter' in Object.getPrototypeOf(context)) {
    context.filter = filter;
    return;
  }
  const image = source.getImageData(0, 0, source.canvas.width, source.canvas.height);
  applyColorFilter(image.data, filter);
  source.putImageData(image, 0, 0);
}

function drawNoise(createContext: ContextFactory, context: Context2D, noise: RolledNoise): void {
  const { width, height } = context.canvas;
  const square = createContext(NOISE_SIDE, NOISE_SIDE);
  const image = square.createImageData(NOISE_SIDE, NOISE_SIDE);
  paintNoise(noise.seed, image.data);
  square.putImageData(image, 0, 0);
  const side = Math.max(width, height);
  context.resetTransform();
  setFilter(context, square, noiseFilter(noise));
  context.globalAlpha = noise.opacity;
  context.globalCompositeOperation = NOISE_BLEND;
  context.drawImage(square.canvas, (width - side) / 2, (height - side) / 2, side, side);
}

/** Draws what a browser shows for `style`, with the photo at its own size. */
export function bakeRoll(
  createContext: ContextFactory,
  photo: Context2D,
  style: RolledStyle,
): Context2D {
  const { width, height } = photo.canvas;
  const context = createContext(width, height);
  context.translate(width / 2, height / 2);
  applyTransform(context, style.transform);
  const scale = coverScale(context.getTransform(), width, height);
  context.scale(scale, scale);
  setFilter(context, photo, style.filter);
  context.drawImage(photo.canvas, -width / 2, -height / 2);
  if (style.noise) drawNoise(createContext, context, style.noise);
  return context;
}
