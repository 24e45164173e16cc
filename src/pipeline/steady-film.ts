import { defineEffect, definitionOf } from './define-effect.js';
import type { Step } from './effect.js';
import { painter } from './steady-film.portable.js';

const steady = defineEffect({ name: 'steady', ...painter, isStill: () => true });

/** The steps for a film: first, if any of them would flicker, one that holds its still areas still. */
export function forFilm(steps: readonly Step[]): readonly Step[] {
  return steps.some((step) => definitionOf(step)?.needsSteadyFilm) ? [steady(), ...steps] : steps;
}
