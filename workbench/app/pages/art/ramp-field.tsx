import type { Ramp } from 'limner/art';
import { mayRamp, type OptionSchema } from 'limner/schema';
import type { ReactElement, ReactNode } from 'react';
import { isRamp } from '../../folder/recipe-steps.js';
import { AnyField } from '../../parts/any-field.js';
import { Icon } from '../../parts/icon.js';

const EASING: OptionSchema = {
  type: 'choice',
  choices: ['linear', 'easeIn', 'easeOut', 'easeInOut'],
  allowed: 'an easing',
  accepts: () => true,
  default: 'linear',
  group: '',
  label: 'Easing',
  description: 'How the value gets from its start to its end.',
};
const ALTERNATE: OptionSchema = {
  type: 'boolean',
  allowed: 'true or false',
  accepts: () => true,
  default: false,
  group: '',
  label: 'And back',
  description: 'Goes there and back in one play, so that a loop has no jump.',
};

interface RampFieldProps {
  option: OptionSchema;
  given: unknown;
  onChange: (value: unknown) => void;
  /** The control for a value that does not change. */
  children: ReactNode;
}

/** A ramp that ends on `value`. A number starts from the further end of its slider, so that there is something to see. */
function rampTo(value: unknown, { slider }: OptionSchema): Ramp<unknown> {
  if (typeof value !== 'number' || !slider) return { from: value, to: value };
  return {
    from: value - slider[0] > (slider[1] - slider[0]) / 8 ? slider[0] : slider[1],
    to: value,
  };
}

/** Lets a number or a colour have one value at the start of a play, and another at its end. */
export function RampField({ option, given, onChange, children }: RampFieldProps): ReactNode {
  const ramp = isRamp(given) ? given : undefined;
  const value = given ?? option.default;
  if (!mayRamp(option)) return children;
  const part = (name: keyof Ramp<unknown>, own: OptionSchema): ReactElement => (
    <AnyField
      option={own}
      given={ramp?.[name]}
      onChange={(next) =>
        onChange({
          ...ramp,
          [name]:
            next ?? (name in { from: 0, to: 0 } ? (option.default ?? ramp?.[name]) : undefined),
        })
      }
    />
  );
  const end = { ...option, choices: undefined };
  return (
    <div
      className="rampable"
      role={ramp && 'group'}
      aria-label={ramp && `${option.label} over time`}
    >
      {ramp ? (
        <>
          <p>{option.label}</p>
          {part('from', { ...end, label: 'At the start' })}
          {part('to', { ...end, label: 'At the end' })}
          {part('easing', EASING)}
          {part('alternate', ALTERNATE)}
        </>
      ) : (
        children
      )}
      {value !== undefined && !option.choices?.includes(value as string) && (
        <button
          className="ramp-switch"
          title={`Change ${option.label.toLowerCase()} over time`}
          aria-pressed={!!ramp}
          onClick={() => onChange(ramp ? ramp.to : rampTo(value, option))}
        >
          <Icon name="ramp" />
        </button>
      )}
    </div>
  );
}
