import { useActions } from 'limner/react';
import { useState } from 'react';
import { flushSync } from 'react-dom';
import type { SavedRecipe } from '../../../server/protocol.js';
import { recipes, refusalOf } from '../../folder/api.js';
import { type Deed, unsave, useOfferUndo } from '../../folder/undo.js';

/** Offers to undo a deed that took its card away, and the focus with it. */
export function useOfferUndoInFocus(): (deed: Deed) => void {
  const offerUndo = useOfferUndo();
  return (deed) => {
    flushSync(() => offerUndo(deed));
    document.getElementById('undo-deed')?.focus();
  };
}

interface RecipeActions {
  duplicate: (id: string) => void;
  remove: (id: string) => void;
  problem: string | undefined;
}

export function useRecipeActions(): RecipeActions {
  const { useCreate, useDelete } = useActions<SavedRecipe>('recipes');
  const create = useCreate({ throwOnError: true });
  const deletion = useDelete({ throwOnError: true, optimistic: true });
  const offerUndo = useOfferUndo();
  const offerUndoInFocus = useOfferUndoInFocus();
  const [problem, setProblem] = useState<string>();

  function act(write: Promise<SavedRecipe | null>, onDone: (saved: SavedRecipe) => void): void {
    setProblem(undefined);
    write.then(
      (saved) => saved && onDone(saved),
      (error: unknown) => setProblem(refusalOf(error).message),
    );
  }

  return {
    problem,
    duplicate: (id) =>
      act(create.execute({ copyOf: id }), (copy) =>
        offerUndo({ message: `Made ${copy.id}`, undo: () => unsave(copy) }),
      ),
    remove: (id) =>
      act(deletion.execute(id), ({ previous }) =>
        offerUndoInFocus({
          message: `Deleted ${id}`,
          undo: () => recipes.create({ id, content: previous }),
        }),
      ),
  };
}
