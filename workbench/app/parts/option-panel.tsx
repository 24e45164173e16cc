import type { OptionSchema } from 'limner/schema';
import type { ReactElement } from 'react';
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

/** A control for every option in a schema, under the schema's headings. */
export function OptionPanel({
  schema,
  given,
  effective = {},
  onChange,
  onReset,
}: OptionPanelProps): ReactElement {
  const entries = Object.entries(schema);
  const groups = [...new Set(entries.map(([, { group }]) => group))];
  const values = given as OptionValues;

  function change(name: string, value: OptionValue): void {
    // Touching an option that another has made idle hands control back to it.
    const next = Object.entries({ ...values, [name]: value });
    onChange(
      Object.fromEntries(
        next.filter(([key, kept]) => kept !== undefined && key !== schema[name].overriddenBy),
      ),
    );
  }

  return (
    <section className="panel" aria-label="Options">
      {groups.map((group) => (
        <fieldset key={group}>
          <legend>{group}</legend>
          {entries
            .filter(([, option]) => option.group === group)
            .map(([name, option]) => (
              <Field
                key={name}
                option={option}
                given={values[name]}
                effective={values[name] ?? (effective as OptionValues)[name] ?? option.default}
                onChange={(value) => change(name, value)}
              />
            ))}
        </fieldset>
      ))}
      <button className="button quiet" onClick={onReset}>
        <Icon name="reset" /> Reset to defaults
      </button>
    </section>
  );
}
