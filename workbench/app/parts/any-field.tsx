import type { OptionSchema } from 'limner/schema';
import type { ReactElement } from 'react';
import { Field, type OptionValue } from './field.js';
import { type AnyFieldProps, ColorsField, JsonField, ListField } from './list-fields.js';

/** An option's rule takes any text for a colour, as only a browser can tell. */
function checkColor({ format, label }: OptionSchema, value: unknown): void {
  if (format === 'color' && typeof value === 'string' && !CSS.supports('color', value))
    throw new Error(`${label} must be a CSS colour, got ${JSON.stringify(value)}`);
}

/** The control for any option of an effect, chosen by its schema. `effective` stands in for its default. */
export function AnyField({
  effective,
  ...props
}: AnyFieldProps & { effective?: unknown }): ReactElement {
  const { option, given, onChange } = props;
  if (option.type === 'colors') return <ColorsField {...props} />;
  if (option.format === 'list') return <ListField {...props} />;
  if (option.format === 'json') return <JsonField {...props} />;
  const isPlain = typeof given !== 'object';
  return (
    <>
      <Field
        option={option}
        given={(isPlain ? given : undefined) as OptionValue}
        effective={(isPlain ? (given ?? effective ?? option.default) : undefined) as OptionValue}
        onChange={(value) => {
          checkColor(option, value);
          onChange(value);
        }}
      />
      {!isPlain && <JsonField {...props} />}
    </>
  );
}
