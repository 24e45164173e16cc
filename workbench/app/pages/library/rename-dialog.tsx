import { useActions } from 'limner/react';
import type { ReactElement } from 'react';
import type { SavedRecipe } from '../../../server/protocol.js';
import { baseName, recipes, refusalOf, renamed } from '../../folder/api.js';
import { Dialog, NameField } from '../../folder/dialog.js';
import { useOfferUndoInFocus } from './use-recipe-actions.js';

export function RenameDialog({ id, onClose }: { id: string; onClose: () => void }): ReactElement {
  const { execute, error, isLoading } = useActions<SavedRecipe>('recipes').useUpdate();
  const offerUndo = useOfferUndoInFocus();

  async function rename(to: string): Promise<void> {
    if (to === id) return onClose();
    if (isLoading || !(await execute(id, { id: to }))) return;
    onClose();
    offerUndo({ message: `Renamed ${id} to ${to}`, undo: () => recipes.update(to, { id }) });
  }

  return (
    <Dialog
      title="Rename the recipe"
      problem={error ? refusalOf(error).message : undefined}
      onSubmit={({ name }) => void rename(renamed(id, name))}
      onCancel={onClose}
      actions={<button className="button primary">Rename</button>}
    >
      <NameField value={baseName(id)} />
    </Dialog>
  );
}
