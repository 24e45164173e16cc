import { invalid } from '../core/errors.js';
import { kebabCase, mayRamp, type OptionSchema } from '../core/option-schema.js';
import { nearest } from '../node/recipe/nearest.js';
import type { Step } from '../pipeline/effect.js';
import { withRamps } from '../pipeline/motion.js';
import { effectSchemas } from '../schema/effects.js';
import { toValue } from './flags.js';

const FORM = 'an effect with options, such as halftone:columns=90,inks=cmyk';

function unknown(subject: string, name: string, names: string[]): Error {
  return invalid(
    'cli',
    subject,
    `one of ${names.join(', ')} (did you mean ${nearest(name, names)}?)`,
    name,
  );
}

function parseJson(subject: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw invalid('cli', subject, 'valid JSON', text);
  }
}

/** Reads an option's text. A list has commas between its items, and a ratio may be written 16:9. */
function readValue(subject: string, option: OptionSchema, text: string): unknown {
  if (option.jsonSchema || option.type === 'colors') {
    if (/^\s*[[{]/.test(text)) return parseJson(subject, text);
    // A comma inside brackets belongs to a colour, such as rgb(0, 0, 0).
    const items = text.split(/,(?![^(]*\))/).map((item) => item.trim());
    return (option.choices && toValue(option, text)) ?? items;
  }
  const [, above, below] = /^([\d.]+)[:/]([\d.]+)$/.exec(text) ?? [];
  return below && option.type === 'number' ? +above / +below : toValue(option, text);
}

/** Reads a value or a ramp: `8..160`, with an easing as in `8..160@easeOut`, or there and back as in `8..160..8`. */
function readOption(subject: string, option: OptionSchema, text: string): unknown {
  if (!mayRamp(option) || !text.includes('..')) return readValue(subject, option, text);
  const [ends, easing] = text.split('@');
  const [from, to, ...back] = ends.split('..');
  if (back.length && back.join() !== from)
    throw invalid('cli', subject, 'a ramp such as 8..160 or 8..160..8', text);
  return {
    from: readValue(subject, option, from),
    to: readValue(subject, option, to),
    ...(easing && { easing }),
    ...(back.length > 0 && { alternate: true }),
  };
}

/**
 * Reads `halftone`, `halftone:columns=90,inks=cmyk` or `halftone:{"columns":90}`. A space may stand
 * for the colon or a comma. An option's name is in camel case or kebab case.
 */
export function parseStep(text: string): Step {
  const [, effect, rest] = /^\s*([\w-]+)(?:$|[:,\s]\s*)(.*)$/s.exec(text) ?? [];
  if (!effect) throw invalid('cli', '--step', FORM, text);
  if (!Object.hasOwn(effectSchemas, effect))
    throw unknown('--step', effect, Object.keys(effectSchemas));
  if (rest.startsWith('{'))
    return { effect, options: parseJson(`--step ${effect}`, rest) as Step['options'] };

  const schema = effectSchemas[effect].options;
  const pairs = rest ? rest.split(/[,\s] *(?=[a-z][\w-]+=)/i) : [];
  const options = pairs.map((pair) => {
    const [, written, value] = /^([\w-]+)=(.*)$/s.exec(pair) ?? [];
    if (!written) throw invalid('cli', '--step', FORM, text);
    const name = Object.keys(schema).find((known) => kebabCase(known) === kebabCase(written));
    if (!name) throw unknown(`an option of ${effect}`, written, Object.keys(schema));
    const subject = `${written} of --step ${effect}`;
    const read = readOption(subject, schema[name], value);
    if (!withRamps(schema[name]).accepts(read))
      throw invalid('cli', subject, schema[name].allowed, value);
    return [name, read] as const;
  });
  return { effect, options: Object.fromEntries(options) };
}

/** Every effect and its options, for `--help`. */
export function describeEffects(): string {
  const sections = Object.entries(effectSchemas).map(([effect, { description, options }]) => {
    const lines = Object.entries(options).map(([name, option]) => {
      const fallback = option.defaultText ?? String(option.default);
      return `    ${kebabCase(name).padEnd(26)}${option.allowed} (default: ${fallback})`;
    });
    return [`  ${effect}: ${description}`, ...lines].join('\n');
  });
  return `\nEffects:\n${sections.join('\n\n')}`;
}
