import type { OptionPresentation, OptionSchema } from '../core/option-schema.js';
import { defaultsOf, definitionOf, rulesOf } from './define-effect.js';
import type { AnyDefinition, Effect } from './effect.js';
import { type ArtFormat, formatsOf } from './formats.js';
import type { Motion } from './motion.js';

/** All that is known of an effect. Flags, recipes, controls and the docs' tables are made from it. */
export interface EffectSchema {
  label: string;
  description: string;
  /** Whether it can be the first step with no source. */
  needsNoSource: boolean;
  /** Set for an effect that stands still until it is given a motion: what that motion leaves out. */
  motion?: Readonly<Motion>;
  /** What art can be written as, if this is its last step. */
  formats: readonly ArtFormat[];
  options: Readonly<Record<string, OptionSchema>>;
}

/** Joins an effect's rules and defaults with the words that its browser entry does without. */
export function describeEffect<Options>(
  effect: Effect<Options>,
  words: Pick<EffectSchema, 'label' | 'description'> & {
    options: Record<keyof Options, OptionPresentation>;
  },
): EffectSchema {
  const definition = definitionOf(effect()) as AnyDefinition;
  const [rules, defaults] = [rulesOf(definition), defaultsOf(definition)];
  const options = Object.entries<OptionPresentation>(words.options).map(([name, presentation]) => [
    name,
    { ...presentation, ...rules[name], default: defaults[name] },
  ]);
  return {
    ...words,
    needsNoSource: !!definition.needsNoSource,
    ...(definition.motion && { motion: definition.motion }),
    formats: formatsOf(definition),
    options: Object.fromEntries(options) as EffectSchema['options'],
  };
}
