import type { OptionSchema } from 'limner/schema';
import { Fragment, type ReactElement, type ReactNode } from 'react';
import { Field, type OptionValue } from './field.js';
import { Icon } from './icon.js';

export type OptionValues = Record<string, OptionValue>;

interface OptionPanelProps {
  schema: Readonly<Record<string, OptionSchema>>;
  given: object;
  /** What is in effect, for options that follow others. Default: the schema's defaults. */
  effective?: object;
  /** Gets all the options after a change, and throws to refuse them. */
  onChange: (options: OptionValues) => void;
  onReset: () => void;
}

/** The options after one has changed. Touching an option that another has made idle hands control back to it. */
export function withOption<Value>(
  schema: OptionPanelProps['schema'],
  given: Readonly<Record<string, Value>>,
  name: string,
  value: Value,
): Record<string, Value> {
  const next = Object.entries({ ...given, [name]: value });
  return Object.fromEntries(
    next.filter(([key, kept]) => kept !== undefined && key !== schema[name].overriddenBy),
  );
}

/** A schema's options under its headings. `children` gives the control for one. */
export function OptionGroups({
  schema,
  children,
}: Pick<OptionPanelProps, 'schema'> & {
  children: (name: string, option: OptionSchema) => ReactNode;
}): ReactElement[] {
  const entries = Object.entries(schema);
  return [...new Set(entries.map(([, { group }]) => group))].map((group) => (
    <fieldset key={group}>
      <legend>{group}</legend>
      {entries
        .filter(([, option]) => option.group === group)
        .map(([name, option]) => (
          <Fragment key={name}>{children(name, option)}</Fragment>
        ))}
    </fieldset>
  ));
}

/** A control for every option in a schema, under the schema's headings. */
export function OptionPanel({
  schema,
  given,
  effective = {},
  onChange,
  onReset,
}: OptionPanelProps): ReactElement {
  const values = given as OptionValues;
  return (
    <section className="panel" aria-label="Options">
      <OptionGroups schema={schema}>
        {(name, option) => (
          <Field
            option={option}
            given={values[name]}
            effective={values[name] ?? (effective as OptionValues)[name] ?? option.default}
            onChange={(value) => onChange(withOption(schema, values, name, value))}
          />
        )}
      </OptionGroups>
      <button className="button quiet" onClick={onReset}>
        <Icon name="reset" /> Reset to defaults
      </button>
    </section>
  );
}
