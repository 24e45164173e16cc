import { describe, expect, test } from 'vitest';
import { toValue } from 'vue';
import { recorders } from '../support/renders.js';
import { setUp } from './rest-setup.js';
import { pageOf } from './room.js';

const BOOK = { id: 1, title: 'A' };

describe.each(recorders)('every render in $name', ({ record, isReact }) => {
  function start(use, props) {
    const { room, client } = setUp();
    const hook = record((limner, prop) => use(limner, prop, room), props, { client });
    const shows = (state) => expect.poll(hook.last, { interval: 10 }).toMatchObject(state);
    return { room, client, shows, ...hook };
  }
  const dataOf = (renders) =>
    [...new Set(renders.map(({ data }) => JSON.stringify(data)))].map((text) => JSON.parse(text));

  test.each([{}, { autoUpdate: false }, { initialData: BOOK }])(
    "has its own key's item, with %j",
    async (options) => {
      const { room, shows, update } = start(
        (lib, prop) => lib.useActions('books').useRetrieve(prop('id'), options),
        { id: 1 },
      );
      await room.answer(BOOK);
      await shows({ data: BOOK, isLoading: false });
      const since = await update({ id: 9 });
      if (options.autoUpdate !== false) {
        expect(since()[0].isLoading).toBe(true);
        await room.answer('', { status: 404 });
        await shows({ error: { status: 404 } });
      }
      expect(dataOf(since())).toEqual([null]);
    },
  );

  test.each([
    [{ title: '' }, { title: '' }],
    [{ slug: 'emma', title: 'Emma' }, null],
  ])('under a new key, the initialData %j gives %j', async (initialData, data) => {
    const { update, renders } = start(
      (lib, prop) => lib.useActions('books').useRetrieve(prop('id'), { initialData }),
      { id: 'emma' },
    );
    expect(renders[0].data).toEqual(initialData);
    expect(dataOf((await update({ id: 'kim' }))())).toEqual([data]);
  });

  test("has its own path's rows, and not those it began with", async () => {
    const { room, shows, update } = start(
      (lib, prop) => lib.useActions(prop('path')).useList({ initialData: ['seed'] }),
      { path: 'authors/1/books' },
    );
    await room.answer(['Emma']);
    await shows({ data: ['Emma'] });
    expect(dataOf((await update({ path: 'authors/2/books' }))())).toEqual([[]]);
  });

  test("says that it is loading while it has another filter's rows", async () => {
    const { room, shows, update } = start(
      (lib, prop) => lib.useActions('books').useList({ filters: { q: prop('q') } }),
      { q: 'a' },
    );
    await room.answer(['a']);
    await shows({ data: ['a'], isLoading: false });
    const since = await update({ q: 'b' });
    for (const render of since())
      expect(render).toMatchObject({ data: ['a'], isLoading: true, filters: { q: 'b' } });
  });

  test.each([
    ['an empty page', pageOf([], 4), 200],
    ['a 404', '', 404],
  ])('has rows and no error while %s sends it back', async (_, body, status) => {
    const { room, client, shows, renders } = start((lib) =>
      lib.useActions('books').usePaginatedList({ pagination: { page: 3, pageSize: 2 } }),
    );
    await room.answer(pageOf(['E'], 5));
    await shows({ data: ['E'] });
    const from = renders.length;
    client.invalidate(new MouseEvent('click'));
    await room.answer(body, { status });
    expect((await room.answer(pageOf(['C', 'D'], 4))).url).toContain('page=2');
    await shows({ data: ['C', 'D'], meta: { page: 2, pages: 2 }, isLoading: false });
    expect(renders.slice(from).filter(({ data, error }) => error || !data.length)).toEqual([]);
  });

  test.each(['useFetch', 'useApiFetch'])("of %s has its own URL's data", async (name) => {
    const { room, shows, update } = start(
      (lib, prop, { url }) => {
        const address = () => `${url}/${toValue(prop('path'))}`;
        return lib[name](isReact ? address() : address, { refetch: true });
      },
      { path: 'books/1' },
    );
    await room.answer('1');
    await shows({ isFinished: true });
    for (const render of (await update({ path: 'books/1?v=2' }))())
      expect([`${render.data}`, render.isFetching]).toEqual(['1', true]);
    await room.answer('', { fault: 'drop' });
    await shows({ isFinished: true, data: null });
    await update({ path: 'books/2' });
    await room.answer('2');
    await shows({ isFinished: true, error: null });
    const since = await update({ path: 'books/9' });
    await room.next();
    for (const render of since())
      expect(render).toMatchObject({ data: null, isFetching: true, statusCode: null });
  });
});
