import { drawSchema, type OptionSchema } from 'limner/schema';
import { type ReactElement, useMemo } from 'react';
import { Field, type OptionValue } from '../../parts/field.js';
import { entriesOf, isShape, warningsOf, withDirections } from './directions.js';
import type { Artwork } from './samples.js';

interface ShapePanelProps {
  artwork: Artwork;
  /** The place of the element that is being directed. */
  picked: number | undefined;
  onPick: (place: number) => void;
  onChange: (artwork: Artwork) => void;
}

function share(label: string, description: string): OptionSchema {
  return {
    ...drawSchema.outlineOpacity,
    label,
    description,
    default: undefined,
    max: 100,
    allowed: 'a number from 0 to 100',
    accepts: (value) => typeof value === 'number' && value >= 0 && value <= 100,
    unit: '%',
    slider: [0, 100, 1],
  };
}

const FIELDS: Record<string, OptionSchema> = {
  'data-draw': {
    ...drawSchema.fill,
    label: 'This shape',
    description:
      'Skipped, it is there from the start. It can also be drawn from its other end, or from both.',
    choices: ['draw', 'skip', 'fade', 'reverse', 'both'],
    default: 'draw',
    accepts: () => true,
  },
  'data-draw-easing': {
    ...drawSchema.easing,
    label: 'Its easing',
    description: "In place of the drawing's easing.",
    default: undefined,
  },
  'data-draw-start': share('Starts at', "When it starts, as a share of the drawing's duration."),
  'data-draw-duration': share('Takes', "How long it takes, as a share of the drawing's duration."),
};

/** Says what the import left out, and directs the shape or the group that was clicked. */
export function ShapePanel({ artwork, picked, onPick, onChange }: ShapePanelProps): ReactElement {
  const entries = useMemo(() => entriesOf(artwork), [artwork]);
  const warnings = useMemo(() => warningsOf(artwork), [artwork]);
  const entry = picked === undefined ? undefined : entries[picked];
  const shapes = entries.flatMap((each, place) => (isShape(each) ? place : []));
  const next = shapes.find((place) => place > (picked ?? -1)) ?? shapes.at(0);

  function valueOf(name: string): OptionValue {
    const text = entry?.node.attrs[name] as string | undefined;
    if (!FIELDS[name].slider) return text;
    return text?.endsWith('%') ? parseFloat(text) : undefined;
  }

  function direct(name: string, value: OptionValue): void {
    const { accepts, allowed, label, unit = '' } = FIELDS[name];
    if (value !== undefined && !accepts(value)) throw new Error(`${label} must be ${allowed}`);
    const text = value === undefined ? undefined : `${value}${unit}`;
    onChange(withDirections(artwork, picked as number, { [name]: text }));
  }

  return (
    <section className="shape-panel" aria-label="Shapes">
      {warnings.length > 0 && (
        <ul className="caption" aria-label="Warnings">
          {warnings.map((warning) => (
            <li key={warning}>{warning}</li>
          ))}
        </ul>
      )}
      <div className="row spread">
        <p className="caption" aria-live="polite">
          {entry
            ? `Directing <${entry.node.tag}>, element ${(picked as number) + 1}`
            : 'Click a shape to say how and when it is drawn.'}
        </p>
        <div className="row">
          {entry && entry.parent >= 0 && (
            <button className="button quiet" onClick={() => onPick(entry.parent)}>
              Its group
            </button>
          )}
          {next !== undefined && (
            <button className="button quiet" onClick={() => onPick(next)}>
              Next shape
            </button>
          )}
        </div>
      </div>
      {entry && (
        <div className="shape-fields" key={picked}>
          {Object.entries(FIELDS).map(([name, option]) => (
            <Field
              key={name}
              option={option}
              given={valueOf(name)}
              effective={valueOf(name) ?? option.default}
              onChange={(value) => direct(name, value)}
            />
          ))}
        </div>
      )}
    </section>
  );
}
