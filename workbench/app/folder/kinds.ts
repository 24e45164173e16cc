import type { RecipeKind } from '../../server/protocol.js';

/** Each has an address, which is its name. */
export const KINDS: Record<RecipeKind, string> = {
  art: 'Art',
  draw: 'Draw',
  handwriting: 'Write',
  letters: 'Letters',
  rolls: 'Rolls',
  clouds: 'Clouds',
};

/** The kinds that a new recipe has. The others are of version 1. */
export const NEW_KINDS: RecipeKind[] = ['art', 'draw', 'handwriting'];

export function linkTo(kind: RecipeKind, params: Record<string, string>): string {
  return `#/${kind}?${new URLSearchParams(params)}`;
}
