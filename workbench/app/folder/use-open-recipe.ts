import type { AnyRecipe } from 'limner/node';
import { useActions, useUrlSearchParams } from 'limner/react';
import { useEffect, useEffectEvent, useRef } from 'react';
import { kindOf, type RecipeKind, type SavedRecipe } from '../../server/protocol.js';
import { isSame } from '../parts/settings-url.js';
import type { Settings } from '../parts/use-settings.js';
import { splitRecipe, type Values, withoutSample } from './recipe-settings.js';

export interface OpenRecipe {
  /** The recipe that the URL names. */
  id: string | undefined;
  /** The revision that the settings started from. */
  revision: string | undefined;
  /** The file as it is now, if it is there. */
  saved: SavedRecipe | undefined;
  /** The recipe as last seen, even if its file has gone, if it is of this page's effect. */
  original: AnyRecipe | undefined;
  state: 'none' | 'opening' | 'saved' | 'edited' | 'outdated' | 'missing' | 'unreadable';
  /** Makes `recipe` the one that the settings started from. */
  remember: (recipe: SavedRecipe) => void;
  /** Takes its settings too, as a step that can be undone. */
  adopt: (recipe: SavedRecipe) => void;
}

/**
 * Opens the recipe that the URL names, and follows its file while nothing here is unsaved.
 * `picture` is what the page shows: a path in the folder, or null for something that is not in it.
 */
export function useOpenRecipe(
  effect: RecipeKind,
  settings: Settings<Values>,
  picture: string | null | undefined,
  onSource: () => void,
): OpenRecipe {
  const [params, setParams] = useUrlSearchParams('hash');
  const [id, revision] = [params.recipe, params.revision].map((param) => param?.toString());
  const { data, error, isLoading } = useActions<SavedRecipe>('recipes').useRetrieve(id);
  const isMissing = error?.status === 404;
  const saved = data && data.id === id && !isMissing ? data : undefined;
  const isUsable = kindOf(saved?.recipe) === effect;
  const base = useRef<SavedRecipe>(undefined);

  function isShown({ recipe, picture: source }: SavedRecipe): boolean {
    const shown = recipe && withoutSample(splitRecipe(recipe, settings).shown);
    return source === picture && isSame(shown, withoutSample(settings.value));
  }

  function remember(recipe: SavedRecipe): void {
    base.current = recipe;
    const source = recipe.picture === undefined ? {} : { source: recipe.picture };
    setParams({ recipe: recipe.id, revision: recipe.revision, ...source });
    onSource();
  }

  function adopt(recipe: SavedRecipe, write = settings.set): void {
    if (recipe.recipe) write(splitRecipe(recipe.recipe, settings).shown);
    remember(recipe);
  }

  const follow = useEffectEvent(() => {
    if (!saved || !isUsable || isLoading) return;
    if (!revision) adopt(saved, settings.load);
    else if (saved.revision === revision) base.current = saved;
    else if (isShown(saved) || (base.current?.revision === revision && isShown(base.current)))
      adopt(saved);
  });
  const isFresh = !revision;
  useEffect(() => follow(), [saved, isLoading, isFresh]);

  function stateOf(): OpenRecipe['state'] {
    if (id === undefined) return 'none';
    if (!saved) return isMissing ? 'missing' : error ? 'unreadable' : 'opening';
    if (!isUsable) return 'unreadable';
    if (!revision) return 'opening';
    if (isShown(saved)) return 'saved';
    return saved.revision === revision || isLoading ? 'edited' : 'outdated';
  }

  const original = data?.id === id && kindOf(data?.recipe) === effect ? data?.recipe : undefined;
  return { id, revision, saved, original, state: stateOf(), remember, adopt };
}
