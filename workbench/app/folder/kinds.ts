import type { RecipeEffect } from 'limner/node';

/** Each has a page, whose id is the effect's name. */
export const EFFECTS: Record<RecipeEffect, string> = {
  letters: 'Letters',
  rolls: 'Rolls',
  clouds: 'Clouds',
  draw: 'Draw',
};

export function linkTo(effect: RecipeEffect, params: Record<string, string>): string {
  return `#/${effect}?${new URLSearchParams(params)}`;
}
