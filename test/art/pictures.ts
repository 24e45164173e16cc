import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { root } from '../../scripts/run-command.js';
import { renderArt } from '../../src/node/art/render.js';

export const photo = (name = 'coffee') =>
  readFileSync(join(root, `workbench/app/public/samples/${name}.jpg`));

/** A PNG whose pixels are `color(x, y)`: a grey, or three or four channels. */
export function pictureOf(width, height, color) {
  const data = new Uint8Array(width * height * 4).fill(255);
  for (let at = 0; at < width * height; at++) {
    const value = color(at % width, Math.floor(at / width));
    data.set(Array.isArray(value) ? value : [value, value, value], at * 4);
  }
  return sharp(data, { raw: { width, height, channels: 4 } })
    .png()
    .toBuffer();
}

export const flat = (color, width = 120, height = 80) => pictureOf(width, height, () => color);

/** Any file that sharp reads, as an `ImageData` would hold it. */
export async function pixelsIn(file, resize) {
  const image = resize ? sharp(file).resize({ ...resize, fit: 'fill' }) : sharp(file);
  const { data, info } = await image
    .toColourspace('srgb')
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { data, width: info.width, height: info.height };
}

export async function paint(input, steps, options = {}) {
  return pixelsIn(await renderArt(await input, { steps, width: 400, ...options }));
}

export async function write(input, steps, format, options = {}) {
  return Buffer.from(await renderArt(await input, { steps, format, ...options })).toString();
}

export function colorAt({ data, width }, x, y) {
  return [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];
}

export function colorsIn({ data }) {
  const colors = new Set();
  for (let at = 0; at < data.length; at += 4) colors.add(data.subarray(at, at + 4).join());
  return colors;
}
