import { Select, type SelectHandle } from 'limner/react';
import { kebabCase, type OptionSchema } from 'limner/schema';
import 'limner/styles.css';
import { type ReactElement, type ReactNode, useRef, useState } from 'react';
import { choiceName } from './field.js';
import { Icon } from './icon.js';
import { messageOf } from './messages.js';
import { Segmented } from './segmented.js';

export interface AnyFieldProps {
  option: OptionSchema;
  /** What the user set, if anything. */
  given: unknown;
  /** Throws if the value is refused. */
  onChange: (value: unknown) => void;
}

/** Gives what was wrong with the last value, and a function that tries one, which may fail to be made. */
function useAttempt(
  onChange: AnyFieldProps['onChange'],
): [string | undefined, (make: () => unknown) => void] {
  const [problem, setProblem] = useState<string>();
  function attempt(make: () => unknown): void {
    try {
      onChange(make());
      setProblem(undefined);
    } catch (error) {
      setProblem(messageOf(error));
    }
  }
  return [problem, attempt];
}

function WideField({
  option,
  problem,
  children,
}: {
  option: OptionSchema;
  problem?: string;
  children: ReactNode;
}): ReactElement {
  return (
    <div
      className="field"
      data-wide
      role="group"
      aria-label={option.label}
      title={option.description}
    >
      <span className="label">{option.label}</span>
      {children}
      {problem && (
        <p className="problem" role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}

/** Any CSS colour as `#rrggbb`, which is all that a colour picker takes. */
function toHex(color: string): string {
  const context = new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.fillStyle = color;
  return context.fillStyle.startsWith('#') ? context.fillStyle : '#000000';
}

/** From dark to light, as a gradient map has them. */
const NEW_COLORS = ['#22184a', '#ffd9a0', '#e8503a', '#1f9e89', '#2f6fde', '#f2b705'];
const OWN = 'your own';

/** A list of colours, or one of the option's named ones. */
export function ColorsField({ option, given, onChange }: AnyFieldProps): ReactElement {
  const [problem, attempt] = useAttempt(onChange);
  const { label, choices, min = 1, max = Infinity } = option;
  const value: unknown = given ?? option.default;
  const colors = Array.isArray(value) ? (value as string[]) : [];
  const adder = useRef<HTMLButtonElement>(null);

  function grown(): string[] {
    const length = Math.max(min, colors.length + 1);
    const unused = NEW_COLORS.filter((color) => !colors.includes(color));
    return Array.from(
      { length },
      (_, index) => colors[index] ?? unused[index - colors.length] ?? '#808080',
    );
  }

  return (
    <WideField option={option} problem={problem}>
      {choices && (
        <Segmented
          label={`Kind: ${label}`}
          choices={[...choices, OWN]}
          value={colors.length ? OWN : (value as string)}
          nameOf={choiceName}
          onChange={(choice) => attempt(() => (choice === OWN ? grown() : choice))}
        />
      )}
      {(colors.length > 0 || !choices) && (
        <div className="swatches">
          {colors.map((color, index) => (
            <span key={index}>
              <input
                type="color"
                aria-label={`${label}: colour ${index + 1}`}
                title={color}
                value={toHex(color)}
                style={{ backgroundColor: color }}
                onChange={({ target }) => attempt(() => colors.with(index, target.value))}
              />
              {(colors.length > min || option.default === undefined) && (
                <button
                  aria-label={`${label}: remove colour ${index + 1}`}
                  onClick={() => {
                    adder.current?.focus();
                    attempt(() => (colors.length > min ? colors.toSpliced(index, 1) : undefined));
                  }}
                >
                  <Icon name="close" />
                </button>
              )}
            </span>
          ))}
          <button
            ref={adder}
            className="button"
            aria-label={`${label}: add a colour`}
            aria-disabled={colors.length >= max}
            onClick={() => colors.length < max && attempt(grown)}
          >
            <Icon name="plus" />
          </button>
        </div>
      )}
    </WideField>
  );
}

/** `MetaRollHalfChance` is "meta roll half chance". */
function wordsFor(name: string): string {
  return kebabCase(name).replaceAll('-', ' ').trim();
}

/** Names in their order, where a press removes one, and a menu that adds one to the end. */
export function ListField({ option, given, onChange }: AnyFieldProps): ReactElement {
  const [problem, attempt] = useAttempt(onChange);
  const adder = useRef<SelectHandle>(null);
  const items = [given === undefined ? option.default : given]
    .flat(Infinity)
    .filter(Boolean) as string[];
  return (
    <WideField option={option} problem={problem}>
      <div className="chips">
        {items.map((item, index) => (
          <button
            key={index}
            className="button"
            aria-label={`Remove ${wordsFor(item)}`}
            onClick={() => {
              // Any other button stays, as the next item's, and so keeps the focus.
              if (index === items.length - 1) adder.current?.focus();
              attempt(() => items.toSpliced(index, 1));
            }}
          >
            {wordsFor(item)} <Icon name="close" />
          </button>
        ))}
      </div>
      <Select<string>
        ref={adder}
        aria-label={`Add to: ${option.label}`}
        placeholder="Add one"
        options={(option.suggestions ?? []).map((value) => ({ value, label: wordsFor(value) }))}
        value={null}
        onChange={(item) => item && attempt(() => [...items, item])}
      />
    </WideField>
  );
}

/** Any value, written as JSON. */
export function JsonField({ option, given, onChange }: AnyFieldProps): ReactElement {
  const [problem, attempt] = useAttempt(onChange);
  // What is being typed stays in the box, even while it is not yet a valid value.
  const [draft, setDraft] = useState<string>();
  return (
    <WideField option={option} problem={draft === undefined ? undefined : problem}>
      <input
        type="text"
        aria-label={`${option.label}, as JSON`}
        spellCheck={false}
        value={draft ?? JSON.stringify(given) ?? ''}
        placeholder={option.defaultText}
        onChange={({ target: { value } }) => {
          setDraft(value);
          attempt((): unknown => (value.trim() ? JSON.parse(value) : undefined));
        }}
        onBlur={() => setDraft(undefined)}
      />
    </WideField>
  );
}
