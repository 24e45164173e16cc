import type { PropType } from 'vue';
import type { GivenValue } from '../core/options.js';

/** Vue's declaration of a prop for each option, and for each of a component's required extras. */
export type OptionProps<Options, Required> = {
  [Name in keyof Options]-?: { type: PropType<GivenValue<Options[Name]>> };
} & { [Name in keyof Required]: { type: PropType<Required[Name]>; required: true } };

/** Declares props with no runtime type: the controller checks values, in the same words everywhere. */
export function optionProps<Options, Required = object>(
  names: readonly (keyof Options)[],
  ...required: (keyof Required)[]
): OptionProps<Options, Required> {
  return Object.fromEntries([
    ...names.map((name) => [name, {}]),
    ...required.map((name) => [name, { required: true }]),
  ]) as OptionProps<Options, Required>;
}
