import type { Roll } from '../../effects/rolls/options.js';
import { isMetaRoll as isOwnMetaRoll } from '../../effects/rolls/roll-types.js';
import { isMetaRoll } from './roll-types.js';

/** What a function in a stack is told. */
export interface RollArguments {
  /** A copy of the whole stack. */
  args: RollBaseTypes[];
  currentMetaRollChance: number;
  /** Whether the item before this one held a meta roll. */
  foundMetaRollThisRoll: boolean;
  resetMetaRollEachTick: boolean;
  lastMetaTickValue: number;
}

type PlainRoll = string | symbol | (string | symbol | null)[] | null;

export type RollBaseTypes = PlainRoll | ((rolled: RollArguments) => PlainRoll);

/** A symbol stands for the meta roll that it is named after. Any other changes nothing. */
function toName(roll: string | symbol | null): string | null {
  if (typeof roll !== 'symbol') return roll;
  return isOwnMetaRoll(roll.description) ? (roll.description as string) : null;
}

/** A stack of image-wife's as one of ours. */
export function toRolls(rolls: RollBaseTypes | RollBaseTypes[]): Roll {
  const stack: RollBaseTypes[] = Array.isArray(rolls) ? rolls : [rolls];
  let heldMetaRoll = false;
  return stack.map((item, index): Roll => {
    const read = (plain: PlainRoll): Roll => {
      const list = [plain].flat();
      heldMetaRoll = list.some(isMetaRoll);
      return list.map(toName);
    };
    if (typeof item === 'function') {
      return ({ currentMetaRollChance, lastMetaTickValue, resetMetaRollEachTick }) => {
        const state = { currentMetaRollChance, lastMetaTickValue, resetMetaRollEachTick };
        return read(
          item({ ...state, args: [...stack], foundMetaRollThisRoll: index > 0 && heldMetaRoll }),
        );
      };
    }
    // The names stand in the list itself, as that is how a changed stack is noticed.
    return [
      [item].flat().map(toName),
      () => {
        read(item);
        return null;
      },
    ];
  });
}
