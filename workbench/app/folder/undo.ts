import { createGlobalState } from 'limner/react';
import type { SavedRecipe } from '../../server/protocol.js';
import { recipes } from './api.js';

/** Something done to the folder, and the way back. */
export interface Deed {
  message: string;
  undo: () => Promise<unknown>;
}

export const useDeeds = createGlobalState<Deed[]>([]);

/** Returns a function that announces a deed, and offers to undo it. */
export function useOfferUndo(): (deed: Deed) => void {
  const [, setDeeds] = useDeeds();
  return (deed) => setDeeds((deeds) => [...deeds, deed]);
}

/** Takes back a save or a copy, unless the file has been changed again. */
export async function unsave({ id, revision, previous }: SavedRecipe): Promise<unknown> {
  if (previous !== undefined) return recipes.update(id, { revision, content: previous });
  const now = await recipes.retrieve(id, { staleTime: 0 });
  if (now.revision !== revision) throw new Error(`${id} has changed since, so it stays.`);
  return recipes.delete(id);
}
