import { isMetaRoll, type RollType, RollTypes } from 'limner/rolls';
import { kebabCase } from 'limner/schema';
import type { ReactElement } from 'react';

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
  const hueRoll = rolls.find((roll) => roll.includes('Hue'));
  return (
    <div className="rolls-stack" role="group" aria-label="Stack">
      {rolls.map((roll, index) => (
        <button
          key={index}
          className="button"
          data-meta={isMetaRoll(roll) || undefined}
          aria-label={`Remove ${wordsFor(roll)}`}
          onClick={() => onChange(rolls.toSpliced(index, 1))}
        >
          {wordsFor(roll)} <span aria-hidden="true">×</span>
        </button>
      ))}
      <select
        className="button"
        aria-label="Add a roll"
        value=""
        onChange={({ target }) => onChange([...rolls, target.value as RollType])}
      >
        <option value="" disabled>
          Add a roll…
        </option>
        {Object.values(RollTypes).map((roll) => (
          <option
            key={roll}
            value={roll}
            disabled={roll.includes('Hue') && (hueRoll ?? roll) !== roll}
          >
            {wordsFor(roll)}
          </option>
        ))}
      </select>
    </div>
  );
}
