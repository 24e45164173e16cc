import { Option } from 'commander';
import { invalid } from '../core/errors.js';
import { kebabCase, type OptionSchema } from '../core/option-schema.js';
import { choiceRule, type Rule } from '../core/options.js';

/** Reads a flag's text as the value that its rule wants. Choices may be in any case, kebab-case included. */
export function toValue(rule: Rule, text: string): unknown {
  if (rule.choices) {
    const plain = (choice: string | number): string =>
      String(choice).toLowerCase().replace(/[-_]/g, '');
    return rule.choices.find((choice) => plain(choice) === plain(text));
  }
  if (rule.type === 'boolean')
    return text === 'true' || (text === 'false' ? false : Number(text || NaN));
  if (rule.type === 'number' || rule.type === 'integer')
    return text.trim() ? Number(text) : undefined;
  return text;
}

/** A flag whose value is checked by `rule`, with errors that name the flag. */
export function ruleFlag(flags: string, description: string, rule: Rule): Option {
  const option = new Option(flags, description);
  return option.argParser((text) => {
    const value = toValue(rule, text);
    if (!rule.accepts(value)) throw invalid('cli', `--${option.name()}`, rule.allowed, text);
    return value;
  });
}

/** The flag that names a format where no file's extension does. */
export function formatFlag(formats: readonly string[]): Option {
  const description = `where the output is no file with an extension (${formats.join(', ')})`;
  return ruleFlag('-f, --format <format>', description, choiceRule(formats));
}

/** One kebab-case flag for each option. `defaults` replaces those that differ on the command line. */
export function schemaFlags(
  schema: Readonly<Record<string, OptionSchema>>,
  defaults: Record<string, string | number> = {},
): Option[] {
  return Object.entries(schema).map(([name, option]) => {
    const range =
      option.choices?.join(', ') ??
      (option.min === undefined ? '' : `${option.min} to ${option.max}`);
    const facts = [
      range,
      `default: ${defaults[name] ?? option.defaultText ?? String(option.default)}`,
    ].filter(Boolean);
    const placeholder =
      option.unit === 'px'
        ? 'px'
        : (option.format ?? (option.min === undefined ? option.type : 'n'));
    return ruleFlag(
      `--${kebabCase(name)} ${option.type === 'boolean' ? '[value]' : `<${placeholder}>`}`,
      `${option.description} (${facts.join('; ')})`,
      option,
    ).helpGroup(`${option.group}:`);
  });
}
