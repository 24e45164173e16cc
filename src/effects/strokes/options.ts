import { choiceRule, numberRule } from '../../core/options.js';
import { booleanRule } from '../../core/plain-rules.js';
import type { OptionDefinitions } from '../../pipeline/effect.js';
import { colorRule } from '../option-rules.js';

export interface StrokesOptions {
  /** `photo` draws edges and shading, and `lines` follows the middle of each line of a signature or drawing. Default: `auto`, which tells them apart. */
  subject: 'auto' | 'photo' | 'lines';
  /** How finely the picture is traced, from 0.25 to 2. More gives more and thinner strokes, and takes longer. Default: 1. */
  detail: number;
  /** How many of the picture's edges are drawn, from 0 to 2. Default: 1. */
  outlines: number;
  /** What carries the tones. Default: `hatching`. */
  shading: 'hatching' | 'engraving' | 'none';
  /** How dark the shading is, from 0 to 2. Default: 1. */
  darkness: number;
  /** Of the shading, where the picture's forms give it no direction, in degrees from -360 to 360. Default: 55. */
  angle: number;
  /** The strength of the watercolour under the lines, from 0 to 2. Default: 0, for none. */
  wash: number;
  /** A pencil leaves soft, grainy greys, and ink solid lines. Default: `pencil`. */
  tool: 'pencil' | 'ink';
  /** Multiplies the width of each line, from 0.5 to 3. Default: 1. */
  weight: number;
  /** How far the hand strays, from 0 to 1. Default: 0.5. */
  looseness: number;
  /** The uneven edge of bare paper, as a share of the shorter side from 0 to 0.25. Default: 0.02. */
  margin: number;
  /** Any CSS colour. If it is lighter than the paper, it draws the lights. Default: #25232b. */
  color: string;
  /** Any CSS colour, or `transparent`. Default: #faf7f0. */
  paper: string;
  /** Gives plain lines of one width, in an order with little travel between them. Default: false. */
  plotter: boolean;
  /** How much is drawn, from 0 to 1. Default: all of it, or with a motion, more as that plays. */
  drawn: number | undefined;
}

const share = numberRule(0, 1);
const amount = numberRule(0, 2);

export const options: OptionDefinitions<StrokesOptions> = {
  subject: { ...choiceRule(['auto', 'photo', 'lines']), default: 'auto' },
  detail: { ...numberRule(0.25, 2), default: 1 },
  outlines: { ...amount, default: 1 },
  shading: { ...choiceRule(['hatching', 'engraving', 'none']), default: 'hatching' },
  darkness: { ...amount, default: 1 },
  angle: { ...numberRule(-360, 360), default: 55 },
  wash: { ...amount, default: 0 },
  tool: { ...choiceRule(['pencil', 'ink']), default: 'pencil' },
  weight: { ...numberRule(0.5, 3), default: 1 },
  looseness: { ...share, default: 0.5 },
  margin: { ...numberRule(0, 0.25), default: 0.02 },
  color: { ...colorRule, default: '#25232b' },
  paper: { ...colorRule, default: '#faf7f0' },
  plotter: { ...booleanRule, default: false },
  drawn: { ...share, default: undefined },
};
