import type { Canvas, SKRSContext2D } from '@napi-rs/canvas';
import { invalid } from '../../core/errors.js';
import {
  coverScale,
  NOISE_BLEND,
  NOISE_SIDE,
  noiseFilter,
  paintNoise,
} from '../../effects/rolls/layers.js';
import { SCOPE } from '../../effects/rolls/options.js';
import type { RolledNoise, RolledStyle } from '../../effects/rolls/stack.js';
import type { Backend } from '../backend.js';

const NUMBER = String.raw`\s*(-?[\d.]+)`;
const ROTATE = new RegExp(String.raw`^rotate\(${NUMBER}deg\s*\)$`);
const SCALE = new RegExp(String.raw`^scale([XY]?)\(${NUMBER}\s*(?:,${NUMBER}\s*)?\)$`);

/** Applies a CSS transform of turns and scalings, which are all that the built-in rolls make. */
function applyTransform(context: SKRSContext2D, transform: string): void {
  for (const part of transform === 'none' ? [] : transform.split(/(?<=\))\s*(?!$)/)) {
    const degrees = ROTATE.exec(part.trim())?.[1];
    const [, axis, x, y = x] = SCALE.exec(part.trim()) ?? [];
    if (degrees) context.rotate((+degrees * Math.PI) / 180);
    else if (x) context.scale(axis === 'Y' ? 1 : +x, axis === 'X' ? 1 : +y);
    else throw invalid(SCOPE, 'a transform to bake', 'rotate() in deg, or scale()', part);
  }
}

function drawNoise(backend: Backend, context: SKRSContext2D, noise: RolledNoise): void {
  const { width, height } = context.canvas;
  const square = backend.createCanvas(NOISE_SIDE, NOISE_SIDE);
  const image = square.getContext('2d').createImageData(NOISE_SIDE, NOISE_SIDE);
  paintNoise(noise.seed, image.data);
  square.getContext('2d').putImageData(image, 0, 0);
  const side = Math.max(width, height);
  context.resetTransform();
  context.filter = noiseFilter(noise);
  context.globalAlpha = noise.opacity;
  context.globalCompositeOperation = NOISE_BLEND;
  context.drawImage(square, (width - side) / 2, (height - side) / 2, side, side);
}

/** Draws what a browser shows for `style`, with the photo at its own size. */
export function bakeRoll(backend: Backend, photo: Canvas, style: RolledStyle): Canvas {
  const { width, height } = photo;
  const canvas = backend.createCanvas(width, height);
  const context = canvas.getContext('2d');
  context.translate(width / 2, height / 2);
  applyTransform(context, style.transform);
  const scale = coverScale(context.getTransform(), width, height);
  context.scale(scale, scale);
  context.filter = style.filter;
  context.drawImage(photo, -width / 2, -height / 2);
  if (style.noise) drawNoise(backend, context, style.noise);
  return canvas;
}
