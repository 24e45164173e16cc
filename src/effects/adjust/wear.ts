import { hashText } from '../../core/random.js';
import type { PaintContext } from '../../pipeline/effect.js';
import type { Size } from '../../pipeline/frame.js';
import { chance, tickCount, tickOf } from '../ticks.js';

/** Frames a second of a silent film. */
const RATE = 12.5;
/** At a flicker of 1, the light strays by up to this many stops. */
const MAX_STOPS = 0.3;
// Lengths are shares of the picture's width.
const SCRATCH_WIDTH = 0.0011;
const SPECK_RADIUS = 0.0032;
const MAX_SCRATCHES = 3;
const MAX_SPECKS = 14;

/** Gives numbers from 0 to 1 that are the same throughout one frame of the projector. */
export type Dice = () => number;

export function diceFor(context: PaintContext<unknown>): Dice {
  const frame = hashText(`${context.seed}`) + tickOf(context, tickCount(context, RATE));
  let thrown = 0;
  return () => chance(frame, thrown++);
}

/** The lamp's change of exposure, in stops. */
export function flickerStops(flicker: number, dice: Dice): number {
  return flicker * MAX_STOPS * (dice() + dice() - 1);
}

/** Draws this frame's scratches and dust on a plane of tones. */
export function addWear(
  tones: Uint8Array,
  { width, height }: Size,
  flicker: number,
  dice: Dice,
): void {
  function stain(x: number, y: number, tone: number, share: number): void {
    if (x < 0 || y < 0 || x >= width || y >= height || share <= 0) return;
    tones[y * width + x] += (tone - tones[y * width + x]) * Math.min(1, share);
  }

  for (let count = Math.floor(dice() * (MAX_SCRATCHES * flicker + 0.7)); count > 0; count--) {
    const [start, lean, tone] = [dice() * width, (dice() - 0.5) * 0.02, dice() < 0.5 ? 20 : 235];
    const [half, fadeAt, depth] = [SCRATCH_WIDTH * width * (0.4 + dice()), dice(), dice()];
    for (let y = 0; y < height; y++) {
      const middle = start + lean * y;
      const strength = (0.2 + 0.3 * depth) * Math.sin(Math.PI * (y / height + fadeAt)) ** 2;
      for (let x = Math.floor(middle - half); x <= middle + half + 1; x++)
        stain(x, y, tone, strength * Math.min(1, half + 0.5 - Math.abs(x - middle)));
    }
  }

  for (let count = Math.floor(dice() * MAX_SPECKS * flicker); count > 0; count--) {
    const [middleX, middleY, tone] = [dice() * width, dice() * height, dice() < 0.7 ? 10 : 245];
    const [radius, stretch] = [SPECK_RADIUS * width * (0.25 + dice() ** 3), 1 + 1.5 * dice()];
    for (let y = Math.floor(middleY - radius * stretch); y <= middleY + radius * stretch + 1; y++)
      for (let x = Math.floor(middleX - radius); x <= middleX + radius + 1; x++)
        stain(
          x,
          y,
          tone,
          0.7 * Math.min(1, radius + 0.5 - Math.hypot(x - middleX, (y - middleY) / stretch)),
        );
  }
}
