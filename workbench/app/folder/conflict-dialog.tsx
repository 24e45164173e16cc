import type { Recipe } from 'limner/node';
import type { ReactElement } from 'react';
import type { SavedRecipe } from '../../server/protocol.js';
import { isSame } from '../parts/settings-url.js';
import { thumbnailUrl } from './api.js';
import { Dialog } from './dialog.js';
import { type Values, valuesOf } from './recipe-settings.js';

interface ConflictDialogProps {
  theirs: SavedRecipe;
  mine: Pick<SavedRecipe, 'picture'> & { recipe: Recipe };
  /** Whether it is the open recipe that has changed, rather than another that has the name. */
  isOwn: boolean;
  onReplace: () => void;
  onAdopt: () => void;
  onRename: () => void;
  onCancel: () => void;
}

function fieldsOf({ recipe, picture }: Pick<SavedRecipe, 'recipe' | 'picture'>): Values {
  return recipe
    ? { effect: recipe.effect, source: picture, ...valuesOf(recipe), outputs: recipe.outputs }
    : {};
}

function show(value: unknown): string {
  return value === undefined
    ? 'default'
    : typeof value === 'string'
      ? value
      : JSON.stringify(value);
}

export function ConflictDialog({
  theirs,
  mine,
  isOwn,
  onReplace,
  onAdopt,
  onRename,
  onCancel,
}: ConflictDialogProps): ReactElement {
  const [left, right] = [theirs, mine].map(fieldsOf);
  const differing = Object.keys({ ...left, ...right }).filter(
    (name) => !isSame(left[name], right[name]),
  );
  return (
    <Dialog
      title={isOwn ? `${theirs.id} has changed on disk` : `${theirs.id} already exists`}
      problem={theirs.problem}
      onCancel={onCancel}
      actions={
        <>
          <button type="button" className="button" onClick={onRename}>
            Keep both
          </button>
          {isOwn && theirs.recipe?.effect === mine.recipe.effect && (
            <button type="button" className="button" onClick={onAdopt}>
              Use the file
            </button>
          )}
          {theirs.recipe && (
            <button type="button" className="button primary" onClick={onReplace}>
              Replace it
            </button>
          )}
        </>
      }
    >
      <p className="caption">Nothing has been overwritten.</p>
      {!isOwn && !theirs.problem && (
        <img src={thumbnailUrl(theirs)} alt={`What ${theirs.id} shows now`} />
      )}
      {isOwn && differing.length > 0 && (
        <table>
          <thead>
            <tr>
              <th scope="col">Field</th>
              <th scope="col">The file</th>
              <th scope="col">Yours</th>
            </tr>
          </thead>
          <tbody>
            {differing.map((name) => (
              <tr key={name}>
                <th scope="row">{name}</th>
                <td>{show(left[name])}</td>
                <td>{show(right[name])}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </Dialog>
  );
}
