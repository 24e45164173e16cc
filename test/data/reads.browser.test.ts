import { describe, expect, onTestFinished, test } from 'vitest';
import { drivers } from './hooks.js';
import { setUp } from './rest-setup.js';
import { pageOf } from './room.js';

describe.each(drivers)('reading in $name', ({ run, limner }) => {
  test('a key is encoded, may change, and may be missing', async () => {
    const { room, use } = setUp(run);
    const hook = use((books, prop) => books.useRetrieve(prop('pk')), { pk: null });
    expect(hook.now().isLoading).toBe(false);
    await hook.update({ pk: '../a?b#c' });
    await room.answer({ id: 1 });
    await hook.shows({ data: { id: 1 }, isLoading: false });
    await hook.update({ pk: '..' });
    await hook.shows({ data: null, error: { code: 'INVALID_ARGUMENT' } });
    expect(await room.all()).toEqual(['GET /books/..%2Fa%3Fb%23c']);
  });

  test('a reply that comes out of order is ignored', async () => {
    const { room, use } = setUp(run, { fetch: (url) => fetch(url) });
    const hook = use((books, prop) => books.useRetrieve(prop('pk')), { pk: 1 });
    const first = await room.next();
    await hook.update({ pk: 2 });
    await room.answer({ id: 2 });
    await hook.shows({ data: { id: 2 } });
    await first.reply({ id: 1 });
    await room.all();
    expect(hook.now()).toMatchObject({ data: { id: 2 }, error: null, isLoading: false });
  });

  test('inline parameters become one query', async () => {
    const { room, use } = setUp(run);
    const hook = use((books) =>
      books.useList(
        {
          filters: { a: undefined, b: null, tag: ['x', 'y z'] },
          ordering: [{ name: 'asc' }, { x: 'none' }, { created_at: 'desc' }],
        },
        { initialData: [] },
      ),
    );
    expect(hook.now()).toMatchObject({ data: [], isLoading: true });
    await room.answer([1]);
    await hook.shows({ data: [1] });
    expect(await room.all()).toEqual([
      'GET /books?b=null&tag=x&tag=y+z&ordering=name%2C-created_at',
    ]);
  });

  test('pages turn, rows stay meanwhile, and a filter goes back to page 1', async () => {
    const { room, use } = setUp(run);
    const hook = use((books, prop) => books.usePaginatedList({ filters: { q: prop('q') } }), {
      q: 'a',
    });
    await room.answer(pageOf([1, 2], 5, 'next'));
    await hook.shows({ meta: { count: 5, pages: 3, page: 1 } });
    for (const change of [() => hook.filter({ own: 1 }), () => hook.update({ q: 'b' })]) {
      hook.now().handlePageChange(3);
      await hook.shows({ data: [1, 2], isLoading: true, pagination: { page: 3 } });
      await room.answer(pageOf([5], 5));
      await hook.shows({ meta: { pages: 3, page: 3 } });
      await change();
      await room.answer(pageOf([1, 2], 5, 'next'));
      await hook.shows({ pagination: { page: 1 }, isLoading: false });
    }
    expect((await room.all()).at(-1)).toBe('GET /books?own=1&q=b&page=1&page_size=50');
    expect(() => hook.now().handlePageChange(0)).toThrow(
      'page must be a whole number from 1, got 0',
    );
  });

  test('invalidating asks again, even while an older request is under way', async () => {
    const { room, use, client } = setUp(run);
    const hook = use((books) => books.useList());
    const older = await room.next();
    client.invalidate('books');
    await room.answer(['new']);
    await older.closed();
    await hook.shows({ data: ['new'] });
  });

  test('a last page that has emptied gives way to the one before', async () => {
    const { room, use, client } = setUp(run);
    const hook = use((books) =>
      books.usePaginatedList({ pagination: { page: 2 } }, { dataKey: 'items' }),
    );
    await room.answer({ items: [3], count: 3, page: 2, pages: 2 });
    await hook.shows({ data: [3] });
    client.invalidate('books');
    await room.answer('', { status: 404 });
    await room.answer({ items: [1, 2], count: 2, page: 1, pages: 1 });
    await hook.shows({ data: [1, 2], error: null, pagination: { page: 1 } });
  });

  test.each([
    [false, '-a,b'],
    [true, 'b'],
  ])(
    'with enableSingleOrdering %s, changes make one request for %s',
    async (enableSingleOrdering, expected) => {
      const { room, use } = setUp(run);
      const hook = use((books) => books.usePaginatedList({ enableSingleOrdering, onMount: false }));
      for (const [field, direction] of [
        ['a', 'desc'],
        ['c', 'asc'],
        ['b', 'asc'],
        ['c', 'none'],
      ]) {
        hook.now().handleOrderingChange({ field }, direction);
      }
      expect(decodeURIComponent((await room.next()).url)).toContain(`ordering=${expected}&`);
      expect(await room.all()).toHaveLength(1);
    },
  );

  test('with nothing automatic, execute sends the latest filters', async () => {
    const { room, use } = setUp(run);
    const hook = use((books) =>
      books.useList({ onMount: false, autoUpdate: false, throwOnError: true }),
    );
    hook.filter({ q: 1 });
    expect(await room.all()).toEqual([]);
    hook.filter({ q: 2 });
    const failing = expect(hook.now().execute()).rejects.toMatchObject({ status: 403 });
    expect((await room.answer('<html>', { status: 403 })).url).toBe('/books?q=2');
    await failing;
  });

  test('readers share a request, outlive each other, and start from the cache', async () => {
    const { room, use } = setUp(run);
    const read = (options) => use((books) => books.useRetrieve(1, options));
    const [leaving, staying] = [read(), read()];
    const request = await room.next();
    const again = staying.now().execute();
    leaving.unmount();
    expect(await room.all()).toHaveLength(1);
    await request.reply({ v: 1 });
    expect(await again).toEqual({ v: 1 });
    expect(leaving.now().data).toBe(null);

    await read({ staleTime: 60_000 }).shows({ data: { v: 1 }, isLoading: false });
    const late = read();
    expect(late.now()).toMatchObject({ data: { v: 1 }, isLoading: true });
    const last = await room.next();
    await last.reply({ v: 2 });
    await staying.shows({ data: { v: 2 } });
  });

  test('deduplication can be turned off, and unmounting closes the request', async () => {
    const { room, use } = setUp(run, { deduplication: false });
    const hooks = [1, 2].map(() => use((books) => books.useList()));
    const requests = [await room.next(), await room.next()];
    hooks.forEach((hook) => hook.unmount());
    for (const request of requests) await request.closed();
  });

  test('dropped, cut, 5xx and 429 replies are retried; a malformed one is not', async () => {
    const { room, use } = setUp(run, { retry: 9 });
    const hook = use((books) => books.useList());
    const faults = [
      { fault: 'drop' },
      { fault: 'cut', headers: { 'Content-Length': 99 } },
      { status: 503 },
      { status: 429 },
      {},
    ];
    for (const fault of faults) await room.answer('[1', fault);
    await hook.shows({ error: { code: 'BAD_RESPONSE' }, isLoading: false });
    expect(await room.all()).toHaveLength(5);
  });

  test('the timeout covers the body', async () => {
    const { room, use } = setUp(run, { timeout: 700 });
    const hook = use((books) => books.useList());
    await room.answer('[1', { fault: 'stall' });
    await hook.shows({ error: { code: 'TIMEOUT' } });
  });

  test("an entity's defaults lie under a view's arguments", async () => {
    const { room, use } = setUp(run);
    const hook = use(
      (books, prop) =>
        limner.callPaginatedListActionWithDefaults(books.usePaginatedList, {
          defaultParams: {
            filters: { a: 1, b: 1 },
            ordering: [{ x: 'asc' }],
            pagination: { pageSize: 5 },
          },
          additionalParamsOrOptions: {
            filters: { a: undefined, c: prop('c') },
            ordering: [],
            pagination: { page: 2 },
          },
        }),
      { c: 1 },
    );
    expect((await room.next()).url).toBe('/books?b=1&c=1&page=2&page_size=5');
    await hook.update({ c: 2 });
    expect((await room.next()).url).toBe('/books?b=1&c=2&page=1&page_size=5');
    use((books) =>
      limner.callRetrieveActionWithDefaults(books.useRetrieve, { defaultPk: 1, overridePk: 0 }),
    );
    expect((await room.next()).url).toBe('/books/0');
  });

  test('useApiFetch uses the global client, and reads its body and headers at each execution', async () => {
    const { room } = setUp(run);
    limner.setupFetcher({ baseUrl: room.url, trailingSlash: true });
    onTestFinished(limner.resetFetcher);
    const hook = run(
      (_, prop) =>
        limner.useApiFetch(
          'a?x=1#h',
          { method: 'POST', queryParams: { y: 2 }, body: prop('body'), headers: prop('headers') },
          { immediate: false },
        ),
      {},
    );
    await hook.update({ body: { n: 2 }, headers: { 'X-N': '2' } });
    hook.now().execute();
    expect(await room.answer([1])).toMatchObject({
      url: '/a/?x=1&y=2',
      body: '{"n":2}',
      headers: { 'x-n': '2' },
    });
    await hook.shows({ data: [1] });
  });

  test("one caller's abort does not fail another's useApiFetch", async () => {
    const { room, use } = setUp(run);
    const [one, other] = ['a?x=1&y=2', 'a?y=2&x=1'].map((path) =>
      use(() => limner.useApiFetch(path)),
    );
    const request = await room.next();
    one.now().abort();
    expect(await room.all()).toHaveLength(1);
    await request.reply([1]);
    await other.shows({ data: [1] });
    await one.shows({ data: null, aborted: true });
  });
});
