import type { AnyRecipe, RecipeStep } from 'limner/node';
import type { ReactElement } from 'react';
import { kindOf, type SavedRecipe } from '../../server/protocol.js';
import { isSame } from '../parts/settings-url.js';
import { thumbnailUrl } from './api.js';
import { Dialog } from './dialog.js';
import { type Values, valuesOf } from './recipe-settings.js';

interface ConflictDialogProps {
  theirs: SavedRecipe;
  mine: Pick<SavedRecipe, 'picture'> & { recipe: AnyRecipe };
  /** Whether it is the open recipe that has changed, rather than another that has the name. */
  isOwn: boolean;
  onReplace: () => void;
  onAdopt: () => void;
  onRename: () => void;
  onCancel: () => void;
}

/** The order of the steps, and each option apart, so that only what differs is shown. */
function fieldsOfSteps(steps: RecipeStep[] | undefined): Values {
  const options = (steps ?? []).flatMap(({ effect, options: given = {} }, index) =>
    Object.entries(given).map(
      ([name, value]) => [`${index + 1}. ${effect}: ${name}`, value] as const,
    ),
  );
  const order = steps?.map(({ effect, enabled = true }) => (enabled ? effect : `${effect} (off)`));
  return { steps: order?.join(', '), ...Object.fromEntries(options) };
}

function fieldsOf({ recipe, picture }: Pick<SavedRecipe, 'recipe' | 'picture'>): Values {
  if (!recipe) return {};
  const values = { ...valuesOf(recipe), ...(recipe.version === 2 && fieldsOfSteps(recipe.steps)) };
  return { effect: kindOf(recipe), source: picture, ...values, outputs: recipe.outputs };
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
          {isOwn && kindOf(theirs.recipe) === kindOf(mine.recipe) && (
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
