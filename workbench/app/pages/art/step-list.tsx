import type { RecipeStep } from 'limner/node';
import { effectSchemas } from 'limner/schema';
import { type KeyboardEvent, type ReactElement, useRef, useState } from 'react';
import { MAX_STEPS } from '../../folder/recipe-steps.js';
import { Icon } from '../../parts/icon.js';
import { moved } from './steps.js';
import { useRowDrag } from './use-row-drag.js';

interface StepListProps {
  steps: readonly RecipeStep[];
  selected: number;
  onSelect: (index: number) => void;
  onChange: (steps: RecipeStep[]) => void;
}

const ARROWS: Partial<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1 };

/** The names of the options that are set: "Columns, inks". */
function summaryOf({ effect, options = {} }: RecipeStep): string {
  const labels = Object.keys(options).map((name) => effectSchemas[effect].options[name].label);
  return labels.join(', ').toLowerCase() || 'as it comes';
}

/** The steps in their order, to pick, move, switch off and remove, and a button that adds each effect. */
export function StepList({ steps, selected, onSelect, onChange }: StepListProps): ReactElement {
  const list = useRef<HTMLOListElement>(null);
  const adders = useRef<HTMLDivElement>(null);
  const [news, setNews] = useState('');
  const labelOf = (index: number): string => effectSchemas[steps[index].effect].label;

  function move(from: number, to: number): void {
    onChange(moved(steps, from, to));
    onSelect(to);
    setNews(`${labelOf(from)} is now step ${to + 1} of ${steps.length}`);
    // Rows stay where they are and their content moves, so the focus must follow.
    list.current?.querySelectorAll<HTMLElement>('.step-grip')[to].focus();
  }

  function moveByKey(event: KeyboardEvent, from: number): void {
    const way = ARROWS[event.key];
    if (!way) return;
    event.preventDefault();
    if (steps[from + way]) move(from, from + way);
  }

  function remove(index: number): void {
    if (index === steps.length - 1) adders.current?.querySelector('button')?.focus();
    onChange(steps.toSpliced(index, 1));
    if (index < selected) onSelect(selected - 1);
    setNews(`${labelOf(index)} is removed`);
  }

  function add(effect: string): void {
    onChange([...steps, { effect }]);
    onSelect(steps.length);
    setNews(`${effectSchemas[effect].label} is added as step ${steps.length + 1}`);
  }

  const { held, handleProps, rowStyle } = useRowDrag(steps.length, move);

  return (
    <div className="steps">
      <h2>Steps</h2>
      <ol ref={list} aria-label="Steps" data-sorting={held !== undefined || undefined}>
        {steps.map((step, index) => {
          const { enabled = true } = step;
          const label = labelOf(index);
          return (
            <li
              key={index}
              style={rowStyle(index)}
              data-held={index === held || undefined}
              data-off={!enabled || undefined}
            >
              <button
                className="step-grip"
                aria-label={`Move ${label}`}
                title="Drag, or press the up and down arrows"
                aria-keyshortcuts="ArrowUp ArrowDown"
                onKeyDown={(event) => moveByKey(event, index)}
                {...handleProps(index)}
              >
                <Icon name="grip" />
              </button>
              <button
                className="step-name"
                aria-label={`Tune ${label} ${summaryOf(step)}`}
                aria-pressed={index === selected}
                onClick={() => onSelect(index)}
              >
                <b>{label}</b> <span>{summaryOf(step)}</span>
              </button>
              <input
                type="checkbox"
                role="switch"
                aria-label={`Use ${label}`}
                checked={enabled}
                onChange={({ target }) =>
                  onChange(steps.with(index, { ...step, enabled: target.checked }))
                }
              />
              <button
                className="step-remove"
                aria-label={`Remove ${label}`}
                title="Remove"
                onClick={() => remove(index)}
              >
                <Icon name="close" />
              </button>
            </li>
          );
        })}
      </ol>
      {steps.length === 0 && <p className="caption">With no steps, the picture stays as it is.</p>}
      <div ref={adders} className="chips" role="group" aria-label="Add a step">
        {Object.entries(effectSchemas).map(([effect, { label, description }]) => (
          <button
            key={effect}
            className="button"
            aria-label={`Add ${label}`}
            title={description}
            disabled={steps.length >= MAX_STEPS}
            onClick={() => add(effect)}
          >
            <Icon name="plus" /> {label}
          </button>
        ))}
      </div>
      <p className="unseen" role="status">
        {news}
      </p>
    </div>
  );
}
