import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toValue } from 'vue';
import { createClient } from '../../src/data/index.js';
import { recorders } from '../support/renders.js';
import { setOnline } from './hooks.js';
import { createModelServer, PAGE_SIZE, pageIn } from './model-server.js';

const id = fc.integer({ min: 1, max: 9 });
const step = fc.record({
  do: fc.constant('step'),
  choice: fc.nat(5),
  fails: fc.nat(7).map((n) => n === 7),
});
const command = fc.oneof(
  { weight: 7, arbitrary: step },
  fc.record({ do: fc.constant('props'), id }),
  fc.record({ do: fc.constant('props'), author: fc.constantFrom(1, 2) }),
  fc.record({ do: fc.constant('turn'), page: fc.integer({ min: 1, max: 4 }) }),
  {
    weight: 2,
    arbitrary: fc.record({
      do: fc.constantFrom('create', 'update', 'delete', 'delete'),
      id,
      optimistic: fc.boolean(),
    }),
  },
);

const pause = () => new Promise((resolve) => setTimeout(resolve));
const same = (one, other) => JSON.stringify(one) === JSON.stringify(other);

/** What is untrue in a render. `since` is the newest version that a write has been reported to have made. */
function faultIn(render, versions, { since, isOptimistic }) {
  const { props, item, itemIsSettled, rows, meta, listIsSettled, pagination } = render;
  const recent = versions.slice(since);
  if (item && (item.id !== props.id || item.author !== props.author)) return "another key's item";
  if (rows?.some(({ author = props.author }) => author !== props.author))
    return "another path's rows";
  if (rows && new Set(rows.map(({ id, title }) => id ?? title)).size < rows.length)
    return 'a row twice';
  if (isOptimistic) return undefined;
  if (itemIsSettled && !recent.some((books) => books.some((book) => same(book, item))))
    return 'an item that is out of date';
  if (!listIsSettled) return undefined;
  if (!rows.length && meta.page > 1) return 'an empty page';
  const isTrue = (books) =>
    same(pageIn(books, props.author, pagination.page), { data: rows, meta });
  return recent.some(isTrue)
    ? undefined
    : 'a page that the server has not had since the last write';
}

async function play({ record, isReact }, commands, pastTheEnd) {
  const server = createModelServer(pastTheEnd);
  const known = { since: 0, isOptimistic: 0 };
  const faults = [];
  let tokens = 0;
  const client = createClient({
    baseUrl: 'http://shelf.invalid',
    fetch: server.fetch,
    retry: 1,
    retryDelay: 0,
    autoUpdateDebounceDelay: 0,
  });
  let props = { id: 1, author: 1 };
  const hook = record(
    (lib, prop) => {
      const path = () => `authors/${toValue(prop('author'))}/books`;
      const books = lib.useActions(isReact ? path() : path);
      const one = books.useRetrieve(prop('id'));
      const list = books.usePaginatedList({ pagination: { page: 3, pageSize: PAGE_SIZE } });
      return {
        item: one.data,
        itemError: one.error,
        itemIsLoading: one.isLoading,
        rows: list.data,
        listError: list.error,
        listIsLoading: list.isLoading,
        meta: list.meta,
        pagination: list.pagination,
        turn: list.handlePageChange,
      };
    },
    props,
    { client, onRender: check },
  );

  function check(render, knowledge = known) {
    const itemIsSettled = !render.itemIsLoading && !render.itemError;
    const listIsSettled = !render.listIsLoading && !render.listError;
    const fault = faultIn({ ...render, itemIsSettled, listIsSettled }, server.versions, knowledge);
    if (fault) faults.push([fault, render]);
  }

  async function write({ do: kind, id, optimistic }) {
    const token = `${++tokens}`;
    const args = {
      create: [{ title: `new ${token}` }],
      update: [id, { title: `${id} ${token}` }],
      delete: [id],
    }[kind];
    known.isOptimistic += optimistic;
    const resource = client.resource(`authors/${props.author}/books?token=${token}`);
    const succeeded = await resource[kind](...args, { optimistic }).then(
      () => true,
      () => false,
    );
    if (succeeded !== server.made.has(token)) faults.push(['a write that is misreported', token]);
    known.since = Math.max(known.since, server.made.get(token) ?? 0);
    known.isOptimistic -= optimistic;
  }

  const writes = [];
  for (const { do: kind, ...given } of commands) {
    if (kind === 'step') server.step(given.choice, given.fails);
    else if (kind === 'props') await hook.update((props = { ...props, ...given }));
    else if (kind === 'turn') hook.last().turn(given.page);
    else writes.push(write({ do: kind, ...given }));
    await pause();
  }
  const isBusy = () =>
    server.flights.length || hook.last().itemIsLoading || hook.last().listIsLoading;
  let isWriting = true;
  void Promise.all(writes).then(() => (isWriting = false));
  for (let turns = 0; turns < 2000 && (isWriting || isBusy()); turns++) {
    server.step(0, false);
    await pause();
  }
  if (isBusy()) faults.push(['a load that never ends', hook.last()]);
  check(hook.last(), { since: server.versions.length - 1 });
  hook.unmount();
  client.destroy();
  return faults;
}

test.each(recorders)(
  'in $name, every render is true to the server, whatever the order of events',
  { timeout: 180_000 },
  async (recorder) => {
    setOnline(true);
    await fc.assert(
      fc.asyncProperty(
        fc.array(command, { minLength: 15, maxLength: 45, size: 'max' }),
        fc.constantFrom(200, 404),
        async (commands, pastTheEnd) => {
          expect(await play(recorder, commands, pastTheEnd)).toEqual([]);
        },
      ),
      { numRuns: 40, endOnFailure: true },
    );
  },
);
