import { type ReactElement, useId } from 'react';

interface SegmentedProps<Choice> {
  label: string;
  choices: readonly Choice[];
  value: Choice;
  onChange: (choice: Choice) => void;
  /** The text of a choice. Default: the choice itself. */
  nameOf?: (choice: Choice) => string;
}

/** A row of radio buttons that looks like one control. */
export function Segmented<Choice extends string | number>({
  label,
  choices,
  value,
  onChange,
  nameOf = String,
}: SegmentedProps<Choice>): ReactElement {
  const name = useId();
  return (
    <div className="segmented" role="radiogroup" aria-label={label}>
      {choices.map((choice) => (
        <label key={choice}>
          <input
            type="radio"
            name={name}
            checked={choice === value}
            onChange={() => onChange(choice)}
          />
          {nameOf(choice)}
        </label>
      ))}
    </div>
  );
}
