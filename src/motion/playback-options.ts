import type { Easing } from '../core/easing.js';
import { choiceRule, numberRule, type Rule } from '../core/options.js';
import type { ReducedMotion } from '../core/reduced-motion.js';

/** The options that `Playback` itself reads. Each feature describes those that it has. */
export interface PlaybackSettings {
  start: 'auto' | 'manual' | 'inViewport' | 'scroll';
  duration?: number;
  delay: number;
  direction: 'normal' | 'reverse';
  loop: boolean | number;
  easing?: Easing;
  startTransparent?: boolean;
  pen?: Element | string | null;
  reducedMotion?: ReducedMotion;
  onStart?: () => void;
  onProgress?: (progress: number) => void;
  onComplete?: () => void;
}

export const timeRule = /* @__PURE__ */ numberRule(0, 3_600_000);

export const startRule = /* @__PURE__ */ choiceRule(['auto', 'manual', 'inViewport', 'scroll']);

export const loopRule: Rule = {
  type: 'boolean',
  allowed: 'true, false or a whole number of plays',
  accepts: (value) =>
    typeof value === 'boolean' ||
    value === Infinity ||
    (Number.isInteger(value) && (value as number) >= 0),
};

export const penRule: Rule = {
  type: 'text',
  allowed: 'an element or a selector',
  accepts: (value) =>
    value === null || typeof value === 'string' || (value as Partial<Element>).nodeType === 1,
};

/** It is written into styles, so it may hold nothing that could end a declaration or load a file. */
export const colorRule: Rule = {
  type: 'text',
  allowed: 'a CSS colour',
  accepts: (value) =>
    typeof value === 'string' &&
    /^(#[\da-f]{3,8}|[a-z]+|(?!url)[a-z-]+\((?!.*url)([\w\s#.,%/-]|\([\w\s#.,%/-]*\))*\))$/is.test(
      value,
    ),
};
