import { clamp } from '../../core/clamp.js';
import { channels, lightness, luma, type Rgba } from '../../core/color.js';

export interface Inks {
  paper: Rgba;
  inks: Rgba[];
}

/** Whether the inks take light away, as on white paper, or add it, as on a screen. */
export function isSubtractive({ paper, inks }: Inks): boolean {
  const mean = inks.reduce((sum, ink) => sum + lightness(ink), 0) / inks.length;
  return mean < (paper >>> 31 ? lightness(paper) : 0.75);
}

/** Where one of the inks is black, it takes over from the others in greys darker than this. */
const BLACK_START = 0.3;
const ROUNDS = 6;
/** How much an error in red, green and blue shows. */
const WEIGHTS = [0.33, 0.5, 0.17];

/**
 * Makes a function that gives the coverage of each ink for a colour, a byte each. Inks are taken
 * as filters, each of which dims the light by its coverage. With the others held still, that is a
 * straight line in one ink's coverage, so each is solved in turn by least squares. On dark paper
 * the same is done with every colour inverted.
 */
export function createSeparation(given: Inks): (color: Rgba) => number {
  const flip = isSubtractive(given) ? 0 : -1;
  if (given.inks.length === 1) return (color) => 255 - luma(color ^ flip);

  const absorbed = given.inks.map((ink) => channels(ink ^ flip).map((value) => 1 - value / 255));
  const black = absorbed.findIndex((ink) => Math.min(ink[0], ink[1], ink[2]) > 0.8);
  const coverages = new Float32Array(absorbed.length);

  function solve(color: Rgba): number {
    const wanted = channels(color ^ flip);
    const grey = 1 - Math.max(wanted[0], wanted[1], wanted[2]) / 255;
    coverages.fill(0);
    coverages[black] = Math.max(0, (grey - BLACK_START) / (1 - BLACK_START));
    for (let turn = 0; turn < ROUNDS * absorbed.length; turn++) {
      const ink = turn % absorbed.length;
      if (ink === black && absorbed.length > 3) continue;
      let pull = 0;
      let stiffness = 1e-6;
      for (let channel = 0; channel < 3; channel++) {
        let light = 1;
        for (let other = 0; other < absorbed.length; other++)
          if (other !== ink) light *= 1 - coverages[other] * absorbed[other][channel];
        const slope = light * absorbed[ink][channel];
        pull += WEIGHTS[channel] * slope * (light - wanted[channel] / 255);
        stiffness += WEIGHTS[channel] * slope * slope;
      }
      coverages[ink] = clamp(pull / stiffness, 0, 1);
    }
    return coverages.reduce((word, share, ink) => word | ((share * 255 + 0.5) << (ink * 8)), 0);
  }

  // Answers are kept for six bits a channel. Repeating the top bits keeps white white.
  const answers = new Int32Array(1 << 18);
  return (color) => {
    const key = ((color >> 2) & 63) | ((color >> 4) & 0xfc0) | ((color >> 6) & 0x3f000);
    return ~(answers[key] ||= ~solve((color & 0xfcfcfc) | ((color >> 6) & 0x030303)));
  };
}
