import { hashText } from '../../core/random.js';
import type { MarkupContext } from '../../pipeline/effect.js';
import { FADED_AT, WHOLE_AT } from './progress.js';

/** Makes parts of an SVG appear in turn, by CSS alone. */
export interface SvgTiming {
  /** How many steps the drawing is cut into. */
  steps: number;
  /** The attributes of a part that fades in between two points of the drawing, which may be one. */
  appear(from: number, to: number): { class: string; style: string };
  /** The class of the group that holds all the parts. */
  groupClass: string;
  /** Comes last. */
  css(): string;
}

const STEPS_A_SECOND = 50;
/** Each step is an element with an animation, which a browser must look at on every frame. */
const MOST_STEPS = 300;

/** `name` starts each class, and must differ between drawings, as an inline SVG's styles reach the whole page. */
export function createSvgTiming(
  { durationMs, plays = 1 }: MarkupContext<unknown>,
  key: string,
): SvgTiming {
  const name = `limner-${hashText(`${key}${durationMs}${plays}`).toString(36)}`;
  const isLoop = plays > 1;
  const percent = (share: number): string => `${+(100 * share).toFixed(2)}%`;
  const when = (progress: number): string =>
    percent(isLoop ? FADED_AT + 0.001 + progress * (WHOLE_AT - FADED_AT) : progress);
  const keyframes = new Map<string, string>();
  return {
    steps: Math.min(MOST_STEPS, Math.ceil((durationMs * STEPS_A_SECOND) / 1000)),
    groupClass: `${name}-all`,
    appear(from, to) {
      const hidden = isLoop
        ? `0%{opacity:1;animation-timing-function:step-end}${percent(FADED_AT)}`
        : '0%';
      const body = `${hidden},${when(Math.max(0, Math.min(from, to - 0.0003)))}{opacity:0}${when(Math.max(0.0003, to))},to{opacity:1}`;
      if (!keyframes.has(body)) keyframes.set(body, `${name}-${keyframes.size.toString(36)}`);
      return { class: name, style: `animation-name:${keyframes.get(body)}` };
    },
    css() {
      const timing = `${Math.round(durationMs)}ms linear ${plays === Infinity ? 'infinite' : plays}`;
      const fading = `.${name}-all{animation:${name}-all ${timing}}@keyframes ${name}-all{0%,${when(0)}{opacity:1}${percent(FADED_AT)}{opacity:0}}`;
      return [
        `@media (prefers-reduced-motion:no-preference){.${name}{animation:${timing}}${isLoop ? fading : ''}}`,
        ...[...keyframes].map(([body, own]) => `@keyframes ${own}{${body}}`),
      ].join('');
    },
  };
}
