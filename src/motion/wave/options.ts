import { msAliasOfSeconds } from '../../core/durations.js';
import { choiceRule, numberRule, type Rules, seedRule } from '../../core/options.js';
import { booleanRule, customRule, finiteRule, stringRule } from '../../core/plain-rules.js';
import type { Seed } from '../../core/random.js';
import { type ReducedMotion, reducedMotionRule } from '../../core/reduced-motion.js';

/** How a wave looks and moves. */
export interface WaveMotion {
  /** Points along the edge, clamped to 3..8. Default 4. */
  numberPoints?: number;
  /** Height of the waves, clamped to 0..100. 0 is a straight edge. Default 30. */
  waveAmplitude?: number;
  /** The wait between one layer and the next, from 0 to 60000. Default 250. */
  delayPathsMs?: number;
  /** The time that each layer takes, from 0 to 60000. Default 1000. */
  durationMs?: number;
  /** `delayPathsMs` in seconds. */
  delayPaths?: number;
  /** `durationMs` in seconds. */
  duration?: number;
  /** The side that it comes in from. It leaves by the opposite one. Default `bottom`. */
  from?: 'top' | 'right' | 'bottom' | 'left';
  /** One seed gives one series of shapes. Default: a new one each time. */
  seed?: Seed;
  /** With reduced motion, a sweep ends at once. Default `user`. */
  reducedMotion?: ReducedMotion;
}

export interface WaveOptions extends WaveMotion {
  /** The `<svg>`, or a selector for it. */
  svgEl: string | Element;
  /** Selects the layers in the `<svg>`. Default `path`. */
  pathEl?: string;
  /** Whether it starts out covering. Changing it later starts a sweep. Default false. */
  isOpened?: boolean;
}

export const defaults = {
  pathEl: 'path',
  numberPoints: 4,
  waveAmplitude: 30,
  delayPaths: 0.25,
  duration: 1,
  from: 'bottom',
} satisfies Partial<WaveOptions>;

export type ResolvedWaveOptions = WaveOptions & Required<Pick<WaveOptions, keyof typeof defaults>>;

const secondsRule = /* @__PURE__ */ numberRule(0, 60);

export const rules: Rules<WaveOptions> = {
  svgEl: /* @__PURE__ */ customRule(
    'an <svg> or a selector that finds one',
    (value) => typeof value === 'string' || (value as Element | null)?.localName === 'svg',
  ),
  pathEl: stringRule,
  isOpened: booleanRule,
  numberPoints: finiteRule,
  waveAmplitude: finiteRule,
  delayPaths: secondsRule,
  duration: secondsRule,
  delayPathsMs: /* @__PURE__ */ msAliasOfSeconds('delayPaths', secondsRule),
  durationMs: /* @__PURE__ */ msAliasOfSeconds('duration', secondsRule),
  from: /* @__PURE__ */ choiceRule(['top', 'right', 'bottom', 'left']),
  seed: seedRule,
  reducedMotion: reducedMotionRule,
};
