import type * as Skia from '@napi-rs/canvas';
import type { Context2D, ContextFactory } from '../core/canvas.js';
import { missingPackage } from './missing-package.js';

export type Backend = typeof Skia;

/** Loads the raster back end, which is optional, so that `limner/node` imports without it. */
export async function loadBackend(): Promise<Backend> {
  try {
    return await import('@napi-rs/canvas');
  } catch (cause) {
    throw missingPackage('drawing', '@napi-rs/canvas', cause);
  }
}

/** The back end has the browser's Canvas API under types of its own. */
export function contextFactory(backend: Backend): ContextFactory {
  return (width, height) =>
    backend.createCanvas(width, height).getContext('2d') as unknown as Context2D;
}

/** Frees a canvas's pixels at once. They lie outside V8's heap, so it feels no need to collect them. */
export function freeCanvas(canvas: Skia.Canvas): void {
  canvas.width = 1;
}
