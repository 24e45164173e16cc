import type { AnyRecipe } from 'limner/node';
import { type ReactElement, useState } from 'react';
import { kindOf, type SavedRecipe } from '../../../server/protocol.js';
import { thumbnailUrl } from '../../folder/api.js';
import { Icon } from '../../parts/icon.js';
import { capitalised } from '../../parts/messages.js';
import { KINDS, linkTo } from '../../folder/kinds.js';

interface RecipeCardProps {
  saved: SavedRecipe;
  onRename: () => void;
  onDuplicate: () => void;
  onDelete: () => void;
}

/** "Letters · WEBP, PNG". */
function summaryOf(recipe: AnyRecipe): string {
  const formats = new Set(recipe.outputs.map(({ format }) => format.toUpperCase()));
  const made =
    recipe.version === 1
      ? KINDS[recipe.effect]
      : (recipe.look ?? recipe.steps?.map(({ effect }) => effect).join(', '));
  const plain = kindOf(recipe) === 'handwriting' ? 'handwriting' : 'no steps';
  return `${capitalised(made || plain)} · ${[...formats].join(', ')}`;
}

export function RecipeCard({
  saved,
  onRename,
  onDuplicate,
  onDelete,
}: RecipeCardProps): ReactElement {
  const { id, recipe } = saved;
  const kind = kindOf(recipe);
  /** A refetch gives a new object, and so another try. */
  const [failed, setFailed] = useState<SavedRecipe>();
  const problem =
    saved.problem ?? (failed === saved && 'It could not be drawn. Render all says why.');
  const actions = [
    ['Rename', 'pencil', onRename],
    ['Duplicate', 'copy', onDuplicate],
    ['Delete', 'trash', onDelete],
  ] as const;

  return (
    <li className="recipe-card" data-effect={kind}>
      <div className="recipe-picture">
        {problem ? (
          <p className="problem">{problem}</p>
        ) : (
          <img src={thumbnailUrl(saved)} alt="" loading="lazy" onError={() => setFailed(saved)} />
        )}
      </div>
      <div className="recipe-label">
        <h2>{kind ? <a href={linkTo(kind, { recipe: id })}>{id}</a> : id}</h2>
        <p className="caption">{recipe ? summaryOf(recipe) : 'Cannot be read'}</p>
      </div>
      <div className="recipe-actions">
        {actions.map(([label, icon, onClick]) => (
          <button
            key={label}
            className="button quiet"
            title={label}
            aria-label={`${label} ${id}`}
            onClick={onClick}
          >
            <Icon name={icon} />
          </button>
        ))}
      </div>
    </li>
  );
}
