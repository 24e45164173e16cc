import type { Rule } from './options.js';

/** How one option is presented, in flags, controls and docs. */
export interface OptionPresentation {
  /** A short name for a control. */
  label: string;
  /** One or two sentences. */
  description: string;
  /** The heading under which it is listed. */
  group: string;
  unit?: string;
  /** Stands in for a default that is worked out rather than fixed. */
  defaultText?: string;
  /** The span worth a slider, which is often narrower than what is allowed. */
  slider?: readonly [min: number, max: number, step: number];
  /** Another option that, while it is given, makes this one idle. */
  overriddenBy?: string;
  /** Values worth offering, for text that may be others too. */
  suggestions?: readonly string[];
  /** A value that deserves a control of its own: a colour, a file's path, a list of `suggestions`, or JSON. */
  format?: 'color' | 'file' | 'list' | 'json';
  /** The JSON Schema of a value that is more than its rule's `type` says. */
  jsonSchema?: Readonly<Record<string, unknown>>;
}

/** All that is known of one option. */
export interface OptionSchema extends Rule, OptionPresentation {
  default?: string | number | boolean;
}

export type Schema<Options> = { readonly [Name in keyof Options]-?: OptionSchema };

/** Joins a feature's rules and defaults with the words that its browser entry does without. */
export function defineSchema<Name extends string>(
  rules: Record<Name, Rule>,
  defaults: Partial<Record<NoInfer<Name>, OptionSchema['default']>>,
  presentation: Record<NoInfer<Name>, OptionPresentation>,
): Record<Name, OptionSchema> {
  const names = Object.keys(presentation) as Name[];
  return Object.fromEntries(
    names.map((name) => [name, { ...rules[name], ...presentation[name], default: defaults[name] }]),
  ) as Record<Name, OptionSchema>;
}

/** An option's name as a flag or a Vue attribute: `tileSize` is `tile-size`. */
export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

/** Whether an option of an effect holds a number or colours, and so may be a ramp between two values. */
export function mayRamp({ type, format }: Pick<OptionSchema, 'type' | 'format'>): boolean {
  return type === 'number' || type === 'integer' || type === 'colors' || format === 'color';
}
