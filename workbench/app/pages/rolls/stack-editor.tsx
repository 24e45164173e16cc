import { Select, type SelectHandle } from 'limner/react';
import { isMetaRoll, type RollType, RollTypes } from 'limner/rolls';
import { kebabCase } from 'limner/schema';
import 'limner/styles.css';
import { type ReactElement, useRef } from 'react';

interface StackEditorProps {
  rolls: RollType[];
  onChange: (rolls: RollType[]) => void;
}

/** `MetaRollHalfChance` is "half chance". */
function wordsFor(roll: RollType): string {
  const words = kebabCase(roll.replace(/^MetaRoll|Filter$|Transform$/g, ''));
  return words.replaceAll('-', ' ').trim().replace('dont', "don't");
}

/** The stack in its order, where a press removes a roll, and a menu that adds one to its end. */
export function StackEditor({ rolls, onChange }: StackEditorProps): ReactElement {
  const adder = useRef<SelectHandle>(null);
  const hueRoll = rolls.find((roll) => roll.includes('Hue'));
  return (
    <div className="rolls-stack" role="group" aria-label="Stack">
      {rolls.map((roll, index) => (
        <button
          key={index}
          className="button"
          data-meta={isMetaRoll(roll) || undefined}
          aria-label={`Remove ${wordsFor(roll)}`}
          onClick={() => {
            // Any other button stays, as the next roll's, and so keeps the focus.
            if (index === rolls.length - 1) adder.current?.focus();
            onChange(rolls.toSpliced(index, 1));
          }}
        >
          {wordsFor(roll)} <span aria-hidden="true">×</span>
        </button>
      ))}
      <Select<RollType>
        ref={adder}
        aria-label="Add a roll"
        placeholder="Add a roll"
        options={Object.values(RollTypes).map((roll) => ({
          value: roll,
          label: wordsFor(roll),
          disabled: roll.includes('Hue') && (hueRoll ?? roll) !== roll,
        }))}
        value={null}
        onChange={(roll) => roll && onChange([...rolls, roll])}
      />
    </div>
  );
}
