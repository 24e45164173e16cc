import type { OptionSchema } from 'limner/schema';
import { type CSSProperties, type ReactElement, useId, useState } from 'react';
import { Icon } from './icon.js';
import { messageOf } from './messages.js';
import { Segmented } from './segmented.js';

export type OptionValue = string | number | boolean | undefined;

interface FieldProps {
  option: OptionSchema;
  /** What the user set, if anything. */
  given: OptionValue;
  /** What is in effect. */
  effective: OptionValue;
  /** Throws if the value is refused. */
  onChange: (value: OptionValue) => void;
}

export function choiceName(choice: string | number): string {
  const words = String(choice)
    .replace('LINEAR_', '')
    .replace('BACK_FORTH', 'bounce')
    .replace(/[_-]/g, ' ');
  if (/^(cmyk?|rgb|[ce]ga)$/.test(words)) return words.toUpperCase();
  const spaced = words === words.toUpperCase() ? words : words.replace(/[A-Z]/g, ' $&');
  return spaced[0].toUpperCase() + spaced.slice(1).toLowerCase();
}

function parse(option: OptionSchema, text: string): OptionValue {
  if (text === '') return undefined;
  const isNumeric = option.type !== 'text' && text.trim() !== '' && Number.isFinite(Number(text));
  return isNumeric ? Number(text) : text;
}

function show(value: OptionValue): string {
  return typeof value === 'number' ? String(+value.toFixed(3)) : String(value ?? '');
}

/** The control for one option, chosen by its schema. */
export function Field({ option, given, effective, onChange }: FieldProps): ReactElement {
  const id = useId();
  // What is being typed stays in the box, even while it is not yet a valid value.
  const [draft, setDraft] = useState<string>();
  const [problem, setProblem] = useState<string>();

  function commit(value: OptionValue): void {
    try {
      onChange(value);
      setProblem(undefined);
    } catch (error) {
      setProblem(messageOf(error));
    }
  }

  const box = (
    <input
      id={id}
      type="text"
      inputMode={option.slider && option.slider[0] >= 0 ? 'decimal' : undefined}
      list={option.suggestions && `${id}-list`}
      spellCheck={false}
      autoComplete="off"
      value={draft ?? show(given)}
      placeholder={show(effective) || (option.defaultText === 'none' ? 'none' : 'auto')}
      aria-invalid={problem !== undefined}
      aria-describedby={`${id}-about`}
      onChange={({ target }) => {
        setDraft(target.value);
        commit(parse(option, target.value));
      }}
      onBlur={() => {
        setDraft(undefined);
        setProblem(undefined);
      }}
    />
  );

  function control(): ReactElement {
    if (option.choices) {
      return (
        <Segmented
          label={option.label}
          choices={option.choices}
          value={effective as string}
          onChange={commit}
          nameOf={choiceName}
        />
      );
    }
    if (option.type === 'boolean') {
      return (
        <input
          id={id}
          type="checkbox"
          role="switch"
          checked={effective === true}
          onChange={({ target }) => commit(target.checked)}
        />
      );
    }
    if (option.slider) {
      const [min, max, step] = option.slider;
      const value = Number(effective ?? min);
      const unit = effective === undefined ? undefined : option.unit;
      const filled = { '--filled': `${(100 * (value - min)) / (max - min)}%` } as CSSProperties;
      return (
        <>
          <input
            type="range"
            aria-label={option.label}
            {...{ min, max, step, value }}
            style={filled}
            onChange={({ target }) => commit(target.valueAsNumber)}
          />
          <span
            className="amount"
            data-unit={unit}
            data-long-unit={(unit && unit.length > 2) || undefined}
          >
            {box}
          </span>
        </>
      );
    }
    const swatch = /^#[\da-f]{6}$/i.test(show(effective)) ? show(effective) : '#000000';
    return (
      <>
        {option.format === 'color' && (
          <input
            type="color"
            aria-label={`Pick: ${option.label}`}
            value={swatch}
            // A value that is no colour, such as `none`, would leave the last one showing.
            style={{
              backgroundColor: CSS.supports('color', show(effective)) ? show(effective) : undefined,
            }}
            onChange={({ target }) => commit(target.value)}
          />
        )}
        {box}
        {option.suggestions && (
          <datalist id={`${id}-list`}>
            {option.suggestions.map((value) => (
              <option key={value} value={value} />
            ))}
          </datalist>
        )}
        {option.type === 'seed' && (
          <button
            className="button"
            aria-label="New seed"
            onClick={() => commit(crypto.getRandomValues(new Uint16Array(1))[0])}
          >
            <Icon name="dice" />
          </button>
        )}
      </>
    );
  }

  return (
    <div
      className="field"
      data-wide={(option.choices?.length ?? 0) > 3 || undefined}
      title={option.description}
    >
      {option.choices ? (
        <span className="label">{option.label}</span>
      ) : (
        <label className="label" htmlFor={id}>
          {option.label}
        </label>
      )}
      <div className="control">{control()}</div>
      <p
        id={`${id}-about`}
        className="problem"
        hidden={!problem}
        role={problem ? 'alert' : undefined}
      >
        {problem ?? option.description}
      </p>
    </div>
  );
}
