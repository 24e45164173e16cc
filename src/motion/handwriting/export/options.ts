import {
  choiceRule,
  numberRule,
  type OptionChanges,
  type Rules,
  textRule,
} from '../../../core/options.js';
import { colorRule, loopRule, timeRule } from '../../playback-options.js';

/** Every stroke is an animation of its own in an SVG, so a file holds less text than a page. */
export const textToWriteRule = /* @__PURE__ */ textRule(1000);

/** How text is set and written in a file. */
export interface WritingLook {
  /** The colour of the ink. Default: #1c1917. */
  color: string;
  /** In px, which gives an SVG its size: a number from 8 to 1000. Default: 96. */
  fontSize: number;
  /** For a variable font: a number from 1 to 1000. Default: 400. */
  fontWeight: number;
  /** Where the shorter lines stand. Default: center. */
  align: 'left' | 'center' | 'right';
  /** From one line to the next, in em: a number from 0.5 to 4. Default: 1.3. */
  lineHeight: number;
  /** A longer line is wrapped, in em: a number from 1 to 100. Default: 16. */
  lineWidth: number;
  /** The whole text, in ms: a number from 0 to 3600000. Default: about 2000 for two words, and more for more. */
  durationMs?: number;
  /** The wait before it starts, in ms: a number from 0 to 3600000. Default: 0. */
  delayMs: number;
  /** How long the finished text stays before a loop starts again or a film ends, in ms: a number from 0 to 3600000. Default: 1000. */
  holdMs: number;
  /** True to play for ever, or how many times to play in all. Default: false. */
  loop: boolean | number;
}

export type WritingOptions = OptionChanges<WritingLook>;

export const writingDefaults = {
  color: '#1c1917',
  fontSize: 96,
  fontWeight: 400,
  align: 'center',
  lineHeight: 1.3,
  lineWidth: 16,
  delayMs: 0,
  holdMs: 1000,
  loop: false,
} as const satisfies WritingLook;

export const writingRules: Rules<WritingLook> = {
  color: colorRule,
  fontSize: numberRule(8, 1000),
  fontWeight: numberRule(1, 1000, 'integer'),
  align: choiceRule(['left', 'center', 'right']),
  lineHeight: numberRule(0.5, 4),
  lineWidth: numberRule(1, 100),
  durationMs: timeRule,
  delayMs: timeRule,
  holdMs: timeRule,
  loop: loopRule,
};
