import type { DistortFilterOptions, DistortOptions } from 'limner/distort';
import { cloudsSchema, distortFilterSchema } from 'limner/schema';
import { groupOf, inGroup } from '../../parts/nested.js';
import type { OptionValues } from '../../parts/option-panel.js';
import { oneOf, type SettingsSpec } from '../../parts/settings-url.js';

export const STATES = ['default', 'hover', 'focus', 'active'] as const;
type State = (typeof STATES)[number];

/** `state` is the one being edited. Each state's filter is under its name, as in `hover.scale`. */
export type DistortSettings = OptionValues & { state: State; seed: string | number };

export const PANEL = {
  ...distortFilterSchema,
  seed: { ...cloudsSchema.seed, group: 'Every state', description: 'One seed gives one wobble.' },
};

function flat(filters: Partial<Record<State, OptionValues>>): OptionValues {
  return Object.assign(
    {},
    ...STATES.map((state) => inGroup(state, filters[state] ?? {})),
  ) as OptionValues;
}

export const PRESETS = {
  'Wet ink': flat({
    default: { scale: 6, baseFrequency: 0.025, animation: 'loop', animationInterval: 220 },
    hover: { scale: 10, animationInterval: 120 },
    active: { scale: 22, baseFrequency: 0.05 },
  }),
  Letterpress: flat({ default: { scale: 3, baseFrequency: 0.2 }, active: { scale: 6 } }),
  Cartoon: flat({
    default: { scale: 5, baseFrequency: 0.05, numOctaves: 1, steps: 3, animationInterval: 130 },
    hover: { scale: 9 },
  }),
  Underwater: flat({
    default: { scale: 20, baseFrequency: 0.015, numOctaves: 1, animation: 'endless' },
    focus: { scale: 6 },
  }),
  Charcoal: flat({
    default: { scale: 7, baseFrequency: 0.6, numOctaves: 2 },
    hover: { animation: 'loop', animationInterval: 100 },
  }),
};

export const SETTINGS: SettingsSpec<DistortSettings> = {
  fields: {
    state: oneOf(STATES),
    seed: PANEL.seed,
    ...Object.fromEntries(
      STATES.flatMap((state) => Object.entries(inGroup(state, distortFilterSchema))),
    ),
  },
  base: { state: 'default', seed: 1 },
  opening: PRESETS['Wet ink'],
};

/** The filters that have any field, by their options' names. `more` goes into each. */
export function filtersOf(values: OptionValues, more?: DistortFilterOptions): DistortOptions {
  return Object.fromEntries(
    STATES.map((state) => [state, groupOf(values, state)] as const)
      .filter(([state, filter]) => Object.keys(filter).length || (more && state === 'default'))
      .map(([state, filter]) => [`${state}Filter`, { ...filter, ...more }]),
  );
}
