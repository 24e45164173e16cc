import type { Context2D } from '../../core/canvas.js';
import type { Moment } from '../../pipeline/effect.js';
import type { SkyOptions } from './options.js';
import type { PlacedCloud } from './sky.js';

/** A cloud that would get this far across the sky in one loop is hurried to get all the way. */
const NEARLY_ACROSS = 0.6;

/**
 * Draws the clouds where they have drifted to. `scratch` is a canvas of the same size.
 *
 * A loop is mostly too short for a cloud to cross the sky and come round. Each is then drawn twice,
 * one loop apart. Each copy fades in, drifts at half speed and fades out over two loops. Their
 * shares add up to one, so the cloud keeps its weight and only seems to change its shape.
 */
export function drawDrifted(
  context: Context2D,
  scratch: Context2D,
  placed: PlacedCloud[],
  { speed, direction }: Required<Pick<SkyOptions, 'speed' | 'direction'>>,
  { time, durationMs, isLoop }: Moment,
): void {
  const { width: skyWidth, height: skyHeight } = context.canvas;
  for (const { cloud, bitmap, y, width, height } of placed) {
    const crossings = ((direction === 'left' ? -1 : 1) * durationMs * speed) / cloud.duration;
    const leftAt = (phase: number): number => phase * (skyWidth + width) - width;
    if (!isLoop || Math.abs(crossings) >= NEARLY_ACROSS) {
      const phase = cloud.phase + (isLoop ? Math.round(crossings) : crossings) * time;
      context.drawImage(bitmap, leftAt(phase - Math.floor(phase)), y, width, height);
      continue;
    }
    const top = Math.max(0, Math.floor(y));
    const rows = Math.min(skyHeight, Math.ceil(y + height)) - top;
    if (rows <= 0) continue;
    scratch.clearRect(0, top, skyWidth, rows);
    scratch.globalCompositeOperation = 'lighter';
    for (const lead of [0, 0.5]) {
      // The clouds take turns, so that the sky does not pulse as one.
      const age = (time / 2 + cloud.phase + lead) % 1;
      scratch.globalAlpha = Math.sin(Math.PI * age) ** 2;
      scratch.drawImage(bitmap, leftAt(cloud.phase + (age - 0.5) * crossings), y, width, height);
    }
    context.drawImage(scratch.canvas, 0, top, skyWidth, rows, 0, top, skyWidth, rows);
  }
}
