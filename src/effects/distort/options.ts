import { msAlias } from '../../core/durations.js';
import {
  applyOptions,
  choiceRule,
  functionRule,
  numberRule,
  type Rule,
  type Rules,
  seedRule,
  textRule,
} from '../../core/options.js';
import { booleanRule, customRule, finiteRule, isListOf } from '../../core/plain-rules.js';
import type { Seed } from '../../core/random.js';
import { type ReducedMotion, reducedMotionRule } from '../../core/reduced-motion.js';

export const SCOPE = 'distort';

const ANIMATIONS = [
  'static',
  'endless',
  'loop',
  'alternating endless',
  'alternating loop',
] as const;
const FILTER_PROPS = ['defaultFilter', 'hoverFilter', 'focusFilter', 'activeFilter'] as const;

export type DistortAnimation = (typeof ANIMATIONS)[number];

/** The fields that may differ on odd steps. */
export interface DistortStep {
  /** Of the noise, from 0 to 10: higher is more crinkled. Default 0.015. */
  baseFrequency?: number;
  /** Layers of finer noise, from 0 to 16. Default 3. */
  numOctaves?: number;
  /** The span of the displacement in px, from -2000 to 2000. Default 5. */
  scale?: number;
  /** Leaves the element itself crisp. Overlays and `cssVariable` still distort. Never inherited. */
  disable?: boolean;
  /** The time between steps. Default: static, or 400 if another animation field is set. */
  animationIntervalMs?: number;
  /** Up to this much is added to each interval. A function returns the time to add. */
  animationJitterMs?: number | (() => number);
  /** Another name for `animationIntervalMs`. */
  animationInterval?: number;
  /** Another name for `animationJitterMs`. */
  animationJitter?: number | (() => number);
}

export interface DistortFilterOptions extends DistortStep {
  /** Goes back to `baseSeed` on entering the state. Default false. */
  resetSeed?: boolean;
  /** Counts the seed up this many steps, then loops. Default, and at 0: a fresh seed each time. */
  steps?: number;
  /** Fields for odd steps. True takes them from `defaultFilter`. */
  alternate?: boolean | DistortStep;
  /** Shorthand for the fields above. A loop has 5 steps unless `steps` says otherwise. */
  animation?: DistortAnimation;
}

export type DistortFilter = DistortFilterOptions | DistortAnimation;

/** A filter of its own or the name of one, and the events that enter (true) or leave (false) it. */
export interface DistortDOMState {
  filter?: DistortFilter;
  prop?: (typeof FILTER_PROPS)[number];
  [event: `on${string}`]: boolean | undefined;
}

export interface DistortOptions {
  /** Applies while no state does, and fills in the fields that a state's filter leaves out. */
  defaultFilter?: DistortFilter;
  hoverFilter?: DistortFilter;
  /** Wins over hover. */
  focusFilter?: DistortFilter;
  /** While pressed by pointer, touch or key. Wins over focus. */
  activeFilter?: DistortFilter;
  /** The states, in rising precedence. Default: hover, focus, active. */
  domStates?: readonly DistortDOMState[];
  /** The noise's first seed. Default: from `getDistortionSeed`. */
  baseSeed?: number;
  /** Gives each fresh seed of the noise. Default: a 16-bit integer, drawn from `seed`. */
  getDistortionSeed?: () => number;
  /** One seed gives one series of fresh seeds and jitters. Default: a random one. */
  seed?: Seed;
  /** `refreshSeed` is ignored within this many ms of the last refresh. Default 100. */
  minRefreshMs?: number;
  /** Another name for `minRefreshMs`. */
  minRefresh?: number;
  /** The id of the `<filter>`. Default: a unique one. */
  filterId?: string;
  /** The custom property that holds the filter. Default `--distortion-filter`. */
  cssVariable?: string;
  /** With reduced motion, the distortion stands still. Default `user`. */
  reducedMotion?: ReducedMotion;
}

export const filterDefaults = {
  baseFrequency: 0.015,
  numOctaves: 3,
  scale: 5,
  disable: false,
  resetSeed: false,
};

const isObject = (value: unknown): value is object =>
  typeof value === 'object' && !!value && !Array.isArray(value);

export const filterRules: Rules<DistortFilterOptions> = /* @__PURE__ */ (() => {
  const time = numberRule(0, 1e9);
  const jitter: Rule = {
    ...time,
    allowed: `${time.allowed} or a function`,
    accepts: (value) => time.accepts(value) || functionRule.accepts(value),
  };
  return {
    baseFrequency: numberRule(0, 10),
    numOctaves: numberRule(0, 16, 'integer'),
    scale: numberRule(-2000, 2000),
    disable: booleanRule,
    resetSeed: booleanRule,
    animation: choiceRule(ANIMATIONS),
    animationInterval: time,
    animationJitter: jitter,
    animationIntervalMs: msAlias('animationInterval', time),
    animationJitterMs: msAlias('animationJitter', jitter),
    steps: numberRule(0, 65536, 'integer'),
    alternate: customRule('true, false or a filter', (value) =>
      isObject(value) ? !!readFilter(value) : booleanRule.accepts(value),
    ),
  };
})();

/** Checks a filter, and gives the fields that it defines. */
export function readFilter(filter: DistortFilter = {}): DistortFilterOptions {
  return applyOptions(SCOPE, filterRules, isObject(filter) ? filter : { animation: filter });
}

// `readFilter` throws for a wrong field, and so names it.
const filterRule: Rule = /* @__PURE__ */ customRule(
  'a filter or the name of an animation',
  (value) => (isObject(value) || typeof value === 'string') && !!readFilter(value as DistortFilter),
);

function isState(state: unknown): boolean {
  if (!isObject(state)) return false;
  const { filter, prop, ...events } = state as DistortDOMState;
  return (
    (filter ? filterRule.accepts(filter) : FILTER_PROPS.includes(prop as never)) &&
    Object.entries(events).every(
      ([name, enters]) => /^on./.test(name) && booleanRule.accepts(enters ?? false),
    )
  );
}

export const rules: Rules<DistortOptions> = /* @__PURE__ */ (() => ({
  defaultFilter: filterRule,
  hoverFilter: filterRule,
  focusFilter: filterRule,
  activeFilter: filterRule,
  domStates: customRule('a list of { filter or prop, onEvent: true or false }', (value) =>
    isListOf(value, isState),
  ),
  baseSeed: finiteRule,
  getDistortionSeed: functionRule,
  seed: seedRule,
  minRefresh: numberRule(0, 1e9),
  minRefreshMs: msAlias('minRefresh', numberRule(0, 1e9)),
  filterId: textRule(200),
  cssVariable: customRule(
    'a name such as --wobble',
    (value) => typeof value === 'string' && /^[\p{L}\d_-]+$/u.test(value),
  ),
  reducedMotion: reducedMotionRule,
}))();

export const distortOptionNames = /* @__PURE__ */ Object.keys(rules) as (keyof DistortOptions)[];
