import { channels, rgba } from '../../core/color.js';
import type { PaintContext } from '../../pipeline/effect.js';
import type { Frame } from '../../pipeline/frame.js';
import { createGrain } from '../grain.js';
import type { HalftoneOptions } from './options.js';
import { createScreens, eachDot, measureLine, SAMPLES_PER_PITCH, type Screen } from './screen.js';
import { type Inks, isSubtractive } from './separate.js';

// While screens are drawn, each byte of an output pixel holds one ink, from 0 to `FULL`. Four such
// amounts then make one index into a table of colours.
const FULL = 15;
const GRAINS_ACROSS = 640;

function drawDots(screen: Screen, ink: number, { width, height, data }: Frame): void {
  const bytes = new Uint8Array(data.buffer, data.byteOffset, data.length);
  eachDot(screen, width, height, (centerX, centerY, radius) => {
    // Ink falls to none over a ring one pixel wide, evenly in the square of the distance. That
    // needs no square root for a pixel, and keeps the dot's area right however small it is.
    const outer = radius * radius + Math.max(radius, 0.5);
    const slope = FULL / (2 * Math.max(radius, 0.5));
    const reach = Math.sqrt(outer);
    const left = Math.max(0, Math.ceil(centerX - reach - 0.5));
    const right = Math.min(width - 1, Math.floor(centerX + reach - 0.5));
    const bottom = Math.min(height - 1, Math.floor(centerY + reach - 0.5));
    for (let y = Math.max(0, Math.ceil(centerY - reach - 0.5)); y <= bottom; y++) {
      const down = y + 0.5 - centerY;
      const peak = (outer - down * down) * slope + 0.5;
      let across = left + 0.5 - centerX;
      for (
        let at = (y * width + left) * 4 + ink, end = (y * width + right + 1) * 4;
        at < end;
        at += 4
      ) {
        const amount = (peak - across * across++ * slope) | 0;
        if (amount > bytes[at]) bytes[at] = amount < FULL ? amount : FULL;
      }
    }
  });
}

function drawLines(screen: Screen, ink: number, { width, height, pixels }: Frame): void {
  const { pitch, cos, sin, reach } = screen;
  const lines = Array.from({ length: 2 * reach + 1 }, (_, row) =>
    measureLine(screen, row - reach, width, height),
  );
  const [stepAlong, stepAcross] = [(cos / pitch) * SAMPLES_PER_PITCH, sin / pitch];
  for (let y = 0, at = 0; y < height; y++) {
    const [fromX, fromY] = [(0.5 - width / 2) / pitch, (y + 0.5 - height / 2) / pitch];
    let along = (fromX * cos + fromY * sin) * SAMPLES_PER_PITCH;
    let across = fromY * cos - fromX * sin + reach + 0.5;
    for (let x = 0; x < width; x++, at++, along += stepAlong, across -= stepAcross) {
      const row = across | 0;
      const { start, widths } = lines[row];
      const sample = (along - start) | 0;
      const half =
        widths[sample] + (widths[sample + 1] - widths[sample]) * (along - start - sample);
      const distance = Math.abs(across - row - 0.5) * pitch;
      // Most pixels lie wholly off the line, or wholly on it.
      if (distance - 0.5 >= half && distance + 0.5 <= pitch - half) continue;
      let share = 1;
      if (distance + 0.5 > half) {
        // The part of a pixel that lies on the line, which reaches on past the border with the next.
        const near = half - (distance - 0.5 > -half ? distance - 0.5 : -half);
        const beyond = distance + 0.5 - (pitch - half);
        share = (near > 0 ? near : 0) + (beyond > 0 ? beyond : 0);
      }
      pixels[at] |= (share < 1 ? (share * FULL + 0.5) | 0 : FULL) << (ink * 8);
    }
  }
}

/** The colour for each mix of inks. One ink covers the paper; several filter it, or add their light. */
function mixInks(given: Inks): Int32Array {
  const paper = channels(given.paper);
  const inks = given.inks.map(channels);
  const base = isSubtractive(given) ? 0 : 255;
  return new Int32Array(1 << 16).map((_, index) => {
    let [red, green, blue, alpha] = paper;
    for (let ink = 0; ink < inks.length; ink++) {
      const share = (((index >> [0, 8, 4, 12][ink]) & FULL) / FULL) * (inks[ink][3] / 255);
      if (!share) continue;
      const blends = inks.length > 1 ? alpha / 255 : 0;
      alpha += (255 - alpha) * share;
      const over = (under: number, own: number): number => {
        const blended = Math.abs(base - ((base - under) * (base - own)) / 255);
        return under + ((own + (blended - own) * blends - under) * share * 255) / alpha;
      };
      red = over(red, inks[ink][0]);
      green = over(green, inks[ink][1]);
      blue = over(blue, inks[ink][2]);
    }
    return rgba(red, green, blue, alpha);
  });
}

/** For each pixel, how much of its ink is left, out of 16. */
function createSpecks(output: Frame, grain: number, seed: PaintContext['seed']): Uint8Array {
  const noise = createGrain(output, GRAINS_ACROSS, seed);
  return new Uint8Array(noise.length).map(
    (_, at) => 16 - Math.min(16, Math.max(0, noise[at] * grain) / 7) + 0.5,
  );
}

export function paint(
  frame: Frame,
  options: HalftoneOptions,
  context: PaintContext<Inks> & { output: Frame },
): void {
  const { output, prepared, keep, seed, width, height } = context;
  const { pixels } = output;
  const { grain, shape } = options;
  pixels.fill(0);
  createScreens(frame, options, context).forEach((screen, ink) =>
    (shape === 'dots' ? drawDots : drawLines)(screen, ink, output),
  );
  if (grain) {
    const specks = keep('specks', [width, height, grain, seed], () =>
      createSpecks(output, grain, seed),
    );
    for (let at = 0; at < pixels.length; at++)
      pixels[at] = ((Math.imul(pixels[at], specks[at]) + 0x08080808) >> 4) & 0x0f0f0f0f;
  }
  const colors = keep('colors', prepared, () => mixInks(prepared));
  for (let at = 0; at < pixels.length; at++)
    pixels[at] = colors[(pixels[at] | (pixels[at] >> 12)) & 0xffff];
}
