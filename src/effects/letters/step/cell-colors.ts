import { luma, mix, type Rgba, rgba } from '../../../core/color.js';
import { fromLinear, TO_LINEAR } from '../../linear-light.js';
import type { Grid } from '../grid.js';
import type { LettersStepOptions } from './options.js';
import type { PreparedLetters } from './prepare.js';

/** A dot is treated as if it inked this much, or it would glare in a dark area. */
const LEAST_COVERAGE = 0.12;
/** How much of what a channel cannot hold goes to the others, which pales the colour a little. */
const SPILL = 0.12;

/**
 * Colours each glyph so that its cell, seen from afar, gives the light that the grid's colour
 * asks for. `coverages` holds the share of a cell that each character inks.
 *
 * Amounts are in linear light and measured from the paper, so light and dark paper work alike. The
 * background takes its share of the wanted colour and the glyph supplies the rest. Where even the
 * strongest ink cannot, the background takes more, but stays well apart from the glyph.
 */
export function compensate(
  grid: Grid,
  coverages: Float32Array,
  { compensation, cellBackground }: LettersStepOptions,
  { paper, onLight }: PreparedLetters,
): void {
  const { colors, picks } = grid;
  const backgrounds = cellBackground ? new Int32Array(colors.length) : undefined;
  const limit = onLight ? 0 : 1;
  const ground = [0, 8, 16].map((shift) =>
    paper >>> 31 ? TO_LINEAR[(paper >> shift) & 255] : 1 - limit,
  );
  const room = ground.map((light) => limit - light || 1e-6);
  // On dark paper a share of light looks larger than it is, by about the power of sRGB.
  const leastShare = onLight ? cellBackground : cellBackground ** 2.2;
  const mostShare = onLight ? cellBackground ** 0.5 : cellBackground ** 1.1;
  const wanted = new Float32Array(3);
  const ink = new Float32Array(3);
  const under = new Float32Array(3);

  for (let index = 0; index < colors.length; index++) {
    const color = colors[index];
    const coverage = 1 + (Math.max(LEAST_COVERAGE, coverages[picks[index]]) - 1) * compensation;
    // How far the strongest channel lies toward the limit, from 0 to 1.
    let peak = 1e-6;
    for (let channel = 0; channel < 3; channel++) {
      wanted[channel] = TO_LINEAR[(color >> (channel * 8)) & 255] - ground[channel];
      peak = Math.max(peak, wanted[channel] / room[channel]);
    }
    const needed = (1 - coverage / peak) / (1 - coverage || 1);
    const share = Math.max(leastShare, Math.min(mostShare, needed));
    const gain = share + (1 - share) / coverage;
    const held = Math.min(gain, 1 / peak);
    const spill = Math.min(1, (gain - held) * peak * SPILL);
    for (let channel = 0; channel < 3; channel++) {
      const light = ground[channel] + wanted[channel] * held;
      ink[channel] = fromLinear(light + (limit - light) * spill);
      under[channel] = fromLinear(ground[channel] + wanted[channel] * share);
    }
    const alpha = color >>> 24;
    colors[index] = rgba(ink[0], ink[1], ink[2], alpha);
    if (backgrounds)
      backgrounds[index] = mix(paper, rgba(under[0], under[1], under[2], 255), alpha / 255);
  }
  grid.backgrounds = backgrounds;
}

/** How much ink a colour calls for, from 0 to 1. */
export function toneOf(color: Rgba, onLight: boolean): number {
  return ((onLight ? 255 - luma(color) : luma(color)) * (color >>> 24)) / (255 * 255);
}

/** Gives every glyph the one ink, fainter where the grid's colour calls for little, except on an edge. */
export function applyInk(
  grid: Grid,
  { fade, cellBackground }: LettersStepOptions,
  { paper, ink, onLight }: PreparedLetters,
  strokes: Int8Array | undefined,
): void {
  const { colors } = grid;
  const backgrounds = cellBackground ? new Int32Array(colors.length) : undefined;
  for (let index = 0; index < colors.length; index++) {
    const tone = toneOf(colors[index], onLight);
    const isStroke = strokes && strokes[index] >= 0;
    const opacity = ((colors[index] >>> 24) / 255) * (isStroke ? 1 : 1 - fade * (1 - tone));
    colors[index] = (ink & 0xffffff) | (((ink >>> 24) * opacity + 0.5) << 24);
    if (backgrounds) backgrounds[index] = mix(paper, ink, tone * tone * cellBackground);
  }
  grid.backgrounds = backgrounds;
}
