import { msAlias } from '../../core/durations.js';
import { choiceRule, functionRule, type OptionChanges, type Rules } from '../../core/options.js';
import { type ReducedMotion, reducedMotionRule } from '../../core/reduced-motion.js';
import { loopRule, penRule, startRule, timeRule } from '../playback-options.js';

export const SCOPE = 'handwriting';

export interface Settings {
  /** The whole text, in ms: a number from 0 to 3600000. Default: about 2000 for two words, and more for more. */
  durationMs?: number;
  /** The wait before it starts, in ms: a number from 0 to 3600000. Default: 0. */
  delayMs?: number;
  /** Draw's other name for `durationMs`. */
  duration?: number;
  /** Draw's other name for `delayMs`. */
  delay: number;
  /** True to play for ever, or how many times to play in all. Default: false. */
  loop: boolean | number;
  /** `reverse` starts complete, and takes the strokes back. Default: normal. */
  direction: 'normal' | 'reverse';
  /** What starts it. With `scroll`, progress follows scrolling. Default: auto. */
  start: 'auto' | 'manual' | 'inViewport' | 'scroll';
  /** An element, or a selector for one, that rides the tip of the line. Default: none. */
  pen?: Element | string | null;
  /** Whether it jumps to its end. Default: `user`, which follows `prefers-reduced-motion`. */
  reducedMotion?: ReducedMotion;
  /** Called when a run begins, after its delay. */
  onStart?: () => void;
  /** Called with how much is written, from 0 to 1. */
  onProgress?: (progress: number) => void;
  /** Called when a run ends, after its last loop. */
  onComplete?: () => void;
}

export type HandwritingOptions = OptionChanges<Settings>;

export const defaults = { delay: 0, loop: false, direction: 'normal', start: 'auto' } as const;

export const rules: Rules<Settings> = {
  durationMs: /* @__PURE__ */ msAlias('duration', timeRule),
  delayMs: /* @__PURE__ */ msAlias('delay', timeRule),
  duration: timeRule,
  delay: timeRule,
  loop: loopRule,
  direction: /* @__PURE__ */ choiceRule(['normal', 'reverse']),
  start: startRule,
  pen: penRule,
  reducedMotion: reducedMotionRule,
  onStart: functionRule,
  onProgress: functionRule,
  onComplete: functionRule,
};

/** The name of every option, by which the bindings tell options from attributes. */
export const handwritingOptionNames = /* @__PURE__ */ Object.keys(rules) as (keyof Settings)[];
