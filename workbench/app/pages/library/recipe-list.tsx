import { Pagination, Select, Spinner, useActions, useUrlSearchParams } from 'limner/react';
import { type ReactElement, useState } from 'react';
import type { SavedRecipe } from '../../../server/protocol.js';
import { refusalOf } from '../../folder/api.js';
import { Icon } from '../../parts/icon.js';
import { Segmented } from '../../parts/segmented.js';
import { KINDS, NEW_KINDS } from '../../folder/kinds.js';
import { RecipeCard } from './recipe-card.js';
import { RenameDialog } from './rename-dialog.js';
import { useRecipeActions } from './use-recipe-actions.js';

const PAGE_SIZE = 12;
const ORDERS = [
  { value: 'newest', label: 'Newest first', ordering: { modified: 'desc' } },
  { value: 'oldest', label: 'Oldest first', ordering: { modified: 'asc' } },
  { value: 'name', label: 'By name', ordering: { name: 'asc' } },
  { value: 'effect', label: 'By effect', ordering: { effect: 'asc' } },
] as const;

function Empty({ isFiltered }: { isFiltered: boolean }): ReactElement {
  return (
    <div className="library-empty">
      <h2>{isFiltered ? 'No recipe matches' : 'No recipes yet'}</h2>
      <p>Tune an effect until you like it, and press Save.</p>
      <div className="row">
        {NEW_KINDS.map((effect) => (
          <a key={effect} className="button" href={`#/${effect}`}>
            {KINDS[effect]} <Icon name="arrow" />
          </a>
        ))}
      </div>
    </div>
  );
}

export function RecipeList(): ReactElement {
  const [params, setParams] = useUrlSearchParams('hash');
  const [search, effect] = [params.search, params.effect].map((param) => String(param ?? ''));
  const order = ORDERS.find(({ value }) => value === params.order) ?? ORDERS[0];
  const { data, meta, error } = useActions<SavedRecipe>('recipes').usePaginatedList({
    filters: { search, effect },
    ordering: [order.ordering],
    pagination: { page: Math.max(1, Math.floor(Number(params.page)) || 1), pageSize: PAGE_SIZE },
  });
  const { duplicate, remove, problem } = useRecipeActions();
  const [renaming, setRenaming] = useState<string>();

  const narrow = (name: string, value: string): void =>
    value ? setParams({ [name]: value }, ['page']) : setParams({}, [name, 'page']);

  return (
    <section className="library-recipes" aria-label="Recipes" aria-busy={!data && !error}>
      <div className="library-tools">
        <label className="entry library-search">
          <Icon name="search" />
          <input
            type="search"
            aria-label="Find a recipe"
            placeholder="Find a recipe"
            value={search}
            onChange={({ target }) => narrow('search', target.value)}
          />
        </label>
        <Segmented
          label="Effect"
          choices={['', ...Object.keys(KINDS)]}
          value={effect}
          nameOf={(choice) => KINDS[choice as keyof typeof KINDS] ?? 'All'}
          onChange={(choice) => narrow('effect', choice)}
        />
        <Select
          aria-label="Order"
          options={ORDERS}
          value={order.value}
          clearable={false}
          onChange={(value) => narrow('order', value ?? '')}
        />
      </div>
      <p className="problem" role="alert">
        {error ? refusalOf(error).message : problem}
      </p>
      {!data && !error && <Spinner />}
      {data?.length === 0 && <Empty isFiltered={!!(search || effect)} />}
      {!!data?.length && (
        <>
          <ul className="library-grid">
            {data.map((saved) => (
              <RecipeCard
                key={saved.id}
                saved={saved}
                onRename={() => setRenaming(saved.id)}
                onDuplicate={() => duplicate(saved.id)}
                onDelete={() => remove(saved.id)}
              />
            ))}
          </ul>
          <div className="library-foot">
            <p className="caption" role="status">
              {meta?.count} {meta?.count === 1 ? 'recipe' : 'recipes'}
            </p>
            <Pagination
              currentPage={meta?.page}
              totalPages={meta?.pages}
              onPageChange={(page) => setParams({ page })}
            />
          </div>
        </>
      )}
      {renaming !== undefined && (
        <RenameDialog id={renaming} onClose={() => setRenaming(undefined)} />
      )}
    </section>
  );
}
