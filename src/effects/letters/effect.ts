import { defineEffect } from '../../pipeline/define-effect.js';
import type { Effect } from '../../pipeline/effect.js';
import { SPLIT } from './ink.js';
import { picksByInk } from './options.js';
import { splitPool } from './pool.js';
import { cellAspectOf, cutCells, PARTS, TERMINAL_ASPECT } from './step/cells.js';
import { type LettersStepOptions, options } from './step/options.js';
import { painter } from './step/painter.portable.js';
import { prepare, type PreparedLetters } from './step/prepare.js';
import { cellsPerTile } from './text-output.js';

export type { LettersStepOptions };

/** Draws the picture in characters: letters, blocks or braille. */
export const letters: Effect<LettersStepOptions> = defineEffect<
  LettersStepOptions,
  PreparedLetters
>({
  name: 'letters',
  options,
  ...painter,
  prepare,
  isStill: ({ shimmer, rain }) => !shimmer && !rain,
  needsSteadyFilm: true,
  // A picture thinner than a cell is stretched to one row.
  aspect: (given, inputAspect) => Math.min(inputAspect, given.columns / cellAspectOf(given)),
  inputSize(given, output) {
    const { columns, rows } = cutCells(given, output);
    const [across, down] =
      given.characterSet === 'pool'
        ? [SPLIT, SPLIT * Math.ceil(cellAspectOf(given))]
        : PARTS[given.characterSet];
    return { width: columns * across, height: rows * down };
  },
  forText(given, { columns, colorDepth }) {
    const { characterSet, characterPool = '', characterDistribution } = given;
    const cellsEach = characterSet === 'pool' ? cellsPerTile(splitPool(characterPool)) : 1;
    const fitted = {
      ...given,
      columns: columns ? Math.floor(columns / cellsEach) || 1 : given.columns,
      cellAspect: TERMINAL_ASPECT / cellsEach,
    };
    if (colorDepth > 1) return fitted;
    // Without colour, only the choice of characters can show the picture.
    return {
      ...fitted,
      colorMode: 'ink',
      fade: 0,
      characterSet: characterSet === 'blocks' ? 'quadrants' : characterSet,
      characterDistribution: picksByInk(characterDistribution) ? characterDistribution : 'DENSITY',
    };
  },
});
