import { type Direction, Pagination, useActions } from 'limner/react';
import 'limner/styles.css';
import { type ReactElement, useRef } from 'react';
import { Segmented } from '../../parts/segmented.js';
import type { Pigment } from './fake-api.js';

const SOURCES = ['All', 'Earth', 'Mineral', 'Plant'];
const ORDERS: Record<string, [field: string, direction: Direction]> = {
  Shelf: ['id', 'none'],
  Name: ['name', 'asc'],
  Stock: ['jars', 'desc'],
};
const MIXES = [
  ['Dusk violet', '#6d4a86'],
  ['Sea glass', '#6fb3a8'],
  ['Apricot', '#f0a273'],
];

interface CardProps {
  pigment: Pigment;
  onCount: (jars: number) => void;
  onRemove: () => void;
}

function Card({
  pigment: { id, name, source, color, jars },
  onCount,
  onRemove,
}: CardProps): ReactElement {
  // A draft has no key on the server yet.
  const isDraft = id < 0;
  return (
    <li className="pigment">
      <div className="daub" style={{ color, rotate: `${(Math.abs(id) * 67) % 360}deg` }} />
      <h2>{name}</h2>
      <p className="caption">{source}</p>
      <div className="jars">
        <button
          aria-label={`One jar less of ${name}`}
          disabled={isDraft || jars === 0}
          onClick={() => onCount(jars - 1)}
        >
          −
        </button>
        <span>
          {jars} {jars === 1 ? 'jar' : 'jars'}
        </span>
        <button
          aria-label={`One more jar of ${name}`}
          disabled={isDraft}
          onClick={() => onCount(jars + 1)}
        >
          +
        </button>
      </div>
      <button
        className="remove"
        aria-label={`Remove ${name}`}
        disabled={isDraft}
        onClick={onRemove}
      >
        ×
      </button>
    </li>
  );
}

export function Shelf({
  optimistic,
  onNotice,
}: {
  optimistic: boolean;
  onNotice: (text?: string) => void;
}): ReactElement {
  const { usePaginatedList, useCreate, useUpdate, useDelete } = useActions<Pigment>('pigments');
  const list = usePaginatedList({ pagination: { pageSize: 8 } }, { enableSingleOrdering: true });
  const mixed = useRef(0);
  const create = useCreate({ optimistic, throwOnError: true });
  const update = useUpdate({ optimistic, throwOnError: true });
  const remove = useDelete({ optimistic, throwOnError: true });
  const { page = 1 } = list.pagination;
  const order = Object.keys(ORDERS).find((name) => list.ordering[0]?.[ORDERS[name][0]]) ?? 'Shelf';

  function watch(write: Promise<unknown>): void {
    onNotice();
    write.catch((error: Error) =>
      onNotice(
        `${error.message}. ${optimistic ? 'The change was rolled back.' : 'Nothing was changed.'}`,
      ),
    );
  }

  function mix(): void {
    const [name, color] = MIXES[mixed.current++ % MIXES.length];
    watch(create.execute({ id: -mixed.current, name, color, source: 'Mixed', jars: 1 }));
  }

  return (
    <div className="shelf" aria-busy={list.isLoading}>
      <div className="row">
        <input
          type="search"
          aria-label="Search"
          placeholder="Search pigments"
          onChange={({ target }) =>
            list.setFilters({ ...list.filters, search: target.value || undefined })
          }
        />
        <Segmented
          label="Source"
          choices={SOURCES}
          value={(list.filters.source as string) ?? 'All'}
          onChange={(source) =>
            list.setFilters({ ...list.filters, source: source === 'All' ? undefined : source })
          }
        />
        <Segmented
          label="Order"
          choices={Object.keys(ORDERS)}
          value={order}
          onChange={(name) => list.setOrdering([{ [ORDERS[name][0]]: ORDERS[name][1] }])}
        />
      </div>
      <ul aria-label="Pigments">
        {list.data?.map((pigment) => (
          <Card
            key={pigment.id}
            pigment={pigment}
            onCount={(jars) => watch(update.execute(pigment.id, { jars }))}
            onRemove={() => watch(remove.execute(pigment.id))}
          />
        ))}
      </ul>
      <div className="row spread">
        <p className="caption" role="status">
          {list.error
            ? `The list did not load: ${list.error.message}`
            : list.meta
              ? `${list.meta.count} found · page ${list.meta.page} of ${list.meta.pages}`
              : 'Loading…'}
        </p>
        <div className="row">
          {list.error && (
            <button className="button" onClick={() => void list.execute()}>
              Try again
            </button>
          )}
          <button className="button" onClick={mix}>
            Mix a colour
          </button>
        </div>
        <Pagination
          currentPage={page}
          totalPages={list.meta?.pages}
          onPageChange={list.handlePageChange}
        />
      </div>
    </div>
  );
}
