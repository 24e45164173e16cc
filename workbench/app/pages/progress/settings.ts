import type { OptionSchema } from 'limner/schema';
import type { OptionValues } from '../../parts/option-panel.js';
import { oneOf, type SettingField, type SettingsSpec } from '../../parts/settings-url.js';
import { type KindName, KINDS } from './kinds.js';

export type ProgressSettings = OptionValues & { kind: KindName };

export const PRESETS = {
  Dial: { kind: 'ring', ...KINDS.ring.opening },
  Segments: { kind: 'ring', value: 62, segments: 8, theme: 'success' },
  Bar: { kind: 'bar', ...KINDS.bar.opening },
  Steps: { kind: 'bar', value: 3, max: 5, segments: 5, color: 'purple' },
  Spinner: { kind: 'spinner', ...KINDS.spinner.opening },
  Job: { kind: 'job', ...KINDS.job.opening },
} satisfies Record<string, ProgressSettings>;

const schemas: Readonly<Record<string, OptionSchema>>[] = Object.values(KINDS).map(
  ({ schema }) => schema,
);

/** An option of any kind. `check` then holds it to the rule of the kind in use. */
function fieldOf([name, option]: [string, OptionSchema]): [string, SettingField] {
  return [
    name,
    { ...option, accepts: (value) => schemas.some((schema) => schema[name]?.accepts(value)) },
  ];
}

export const SETTINGS: SettingsSpec<ProgressSettings> = {
  fields: {
    kind: oneOf(Object.keys(KINDS)),
    ...Object.fromEntries(schemas.flatMap((schema) => Object.entries(schema).map(fieldOf))),
  },
  base: { kind: 'ring' },
  opening: PRESETS.Dial,
  check: ({ kind, ...options }) =>
    KINDS[kind].create(document.createElement('div'), options).destroy(),
};
