import {
  type DistortFilter,
  type DistortFilterOptions,
  filterDefaults,
  readFilter,
} from './options.js';

export type Step = DistortFilterOptions & typeof filterDefaults;

const INTERVAL = 400;
const LOOP_STEPS = 5;

/** `filter` with its missing fields from `base`, and its `animation` spelt out. */
function inherit(filter: DistortFilter | undefined, base: Step): Step {
  const { animation, ...own } = readFilter(filter);
  const step = { ...base, disable: false, ...own };
  if (animation) {
    step.steps = animation.endsWith('loop') ? step.steps || LOOP_STEPS : 0;
    step.alternate = animation.startsWith('alternating') && (step.alternate || true);
  }
  if (animation === 'static') {
    step.animationInterval = undefined;
    step.animationJitter = undefined;
  } else if (animation || step.steps || step.alternate || step.animationJitter)
    step.animationInterval ??= INTERVAL;
  return step;
}

/** The settings for even steps and for odd ones, in a state whose filter is `filter`. */
export function resolveSteps(
  defaultFilter: DistortFilter | undefined,
  filter: DistortFilter | undefined,
): [even: Step, odd: Step] {
  const base = inherit(defaultFilter, filterDefaults);
  const even = filter ? inherit(filter, base) : base;
  const odd = even.alternate === true ? base : readFilter(even.alternate || {});
  return [
    even,
    { ...even, ...odd, animationInterval: odd.animationInterval || even.animationInterval },
  ];
}
