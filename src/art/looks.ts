import type { Look } from '../pipeline/steps.js';

/** Lists of steps, tuned by eye. What a released look draws never changes; a better one gets a new name. */
export const looks = {
  vivid: {
    description: "Coloured letters with the photo's own brightness.",
    steps: [{ effect: 'adjust' }, { effect: 'letters', options: { cellBackground: 0.5 } }],
  },
  blocks: {
    description: 'The truest picture that a terminal can show.',
    steps: [{ effect: 'letters', options: { characterSet: 'blocks', columns: 120 } }],
  },
  newsprint: {
    description: 'Black dots on grey paper.',
    steps: [{ effect: 'adjust' }, { effect: 'halftone' }],
  },
} as const satisfies Record<string, Required<Look>>;

export type LookName = keyof typeof looks;
