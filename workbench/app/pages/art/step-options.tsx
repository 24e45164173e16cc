import type { OptionSchema } from 'limner/schema';
import type { ReactElement } from 'react';
import { AnyField } from '../../parts/any-field.js';
import { Icon } from '../../parts/icon.js';
import { OptionGroups, withOption } from '../../parts/option-panel.js';
import { RampField } from './ramp-field.js';

type Values = Readonly<Record<string, unknown>>;

interface StepOptionsProps {
  label: string;
  about?: string;
  schema: Readonly<Record<string, OptionSchema>>;
  given: Values;
  /** What is in effect, for options that follow others. */
  effective?: Values;
  /** Whether numbers and colours may change over time. */
  hasRamps?: boolean;
  /** Gets all the options after a change, and throws to refuse them. */
  onChange: (options: Values) => void;
}

/** A control for every option of one effect. */
export function StepOptions({
  label,
  about,
  schema,
  given,
  effective,
  hasRamps,
  onChange,
}: StepOptionsProps): ReactElement {
  return (
    <div className="step-options" role="group" aria-label={`Options of ${label}`}>
      <header>
        <h2>{label}</h2>
        <button
          className="button quiet"
          aria-label="Reset to defaults"
          onClick={() => onChange({})}
        >
          <Icon name="reset" /> Reset
        </button>
      </header>
      {about && <p className="caption">{about}</p>}
      <OptionGroups schema={schema}>
        {(name, option) => {
          const change = (value: unknown): void => onChange(withOption(schema, given, name, value));
          const field = (
            <AnyField
              option={option}
              given={given[name]}
              effective={effective?.[name]}
              onChange={change}
            />
          );
          return (
            <>
              {hasRamps ? (
                <RampField option={option} given={given[name]} onChange={change}>
                  {field}
                </RampField>
              ) : (
                field
              )}
              {option.format === 'file' && given[name] !== undefined && (
                <p className="caption">
                  The preview and its downloads leave this file out. A build uses it.
                </p>
              )}
            </>
          );
        }}
      </OptionGroups>
    </div>
  );
}
