import { describe, expect, onTestFinished, test } from 'vitest';
import { drivers, setOnline } from './hooks.js';
import { setUp } from './rest-setup.js';
import { pageOf } from './room.js';

describe.each(drivers)('writing in $name', ({ run, limner }) => {
  test.each([
    ['useCreate', [{ a: 1 }], 'POST /books', '{"a":1}'],
    ['useUpdate', [1, { a: 1 }], 'PATCH /books/1', '{"a":1}'],
    ['useUpdate', [1, { a: 1 }, { partialUpdate: false }], 'PUT /books/1', '{"a":1}'],
    ['useDelete', [1], 'DELETE /books/1', ''],
  ])('%s with %j is %s, and reloads the list', async (name, args, line, body) => {
    const { room, use } = setUp(run);
    const list = use((books) => books.useList());
    const early = await room.next();
    const hook = use((books) => books[name]());
    hook.now().execute(...args);
    const sent = await room.answer('', { status: 204 });
    expect([`${sent.method} ${sent.url}`, sent.body]).toEqual([line, body]);
    await room.answer(['after']);
    await early.closed();
    await list.shows({ data: ['after'] });
    await hook.shows({ error: null, isLoading: false });
  });

  test('a failure is state, is not retried, and does not outlast a later write', async () => {
    const { room, use } = setUp(run, { retry: 3 });
    const hook = use((books) => books.useCreate());
    const first = hook.now().execute({ n: 1 });
    const slow = await room.next();
    hook.now().execute({ n: 2 });
    await room.answer({ name: ['Required'] }, { status: 400 });
    await slow.reply('', { status: 500 });
    expect(await first).toBe(null);
    await hook.shows({ error: { status: 400, body: { name: ['Required'] } }, isLoading: false });
    expect(await room.all()).toHaveLength(2);
  });

  test('a missing key never writes to the collection', async () => {
    const { room, use } = setUp(run);
    const hook = use((books) =>
      limner.callDeleteActionWithDefaults(books.useDelete, {
        defaultOptions: { throwOnError: true },
      }),
    );
    for (const pk of [undefined, '', '..'])
      await expect(hook.now().execute(pk)).rejects.toThrow('pk must be');
    expect(await room.all()).toEqual([]);
  });

  test('optimistic writes show at once, and one rolls back without the others', async () => {
    const { room, use } = setUp(run);
    const list = use((books) => books.usePaginatedList());
    await room.answer(pageOf([{ id: 1, v: 0 }, { id: 2 }]));
    await list.shows({ meta: { count: 2 } });
    const write = (name, ...args) => {
      use((books) => books[name]({ optimistic: true }))
        .now()
        .execute(...args);
      return room.next();
    };
    const update = await write('useUpdate', 1, { v: 1 });
    const removal = await write('useDelete', 2);
    await list.shows({ data: [{ id: 1, v: 1 }], meta: { count: 1 } });
    const creation = await write('useCreate', { v: 3 });
    await update.reply('', { status: 400 });
    await list.shows({ data: [{ v: 3 }, { id: 1, v: 0 }] });
    await creation.reply({ id: 3, v: 3 });
    await list.shows({ data: [{ id: 3 }, { id: 1 }] });
    await removal.reply('', { status: 403 });
    await list.shows({ data: [{ id: 3 }, { id: 1 }, { id: 2 }], meta: { count: 3 } });
  });

  test('writes wait while offline, and then go in order', async () => {
    const { room, use } = setUp(run);
    const hook = use((books) => books.useCreate());
    use((books) => books.useList());
    await room.answer([]);
    setOnline(false);
    hook.now().execute({ n: 1 });
    hook.now().execute({ n: 2 });
    await hook.shows({ isPaused: true, isLoading: true });
    expect(await room.all()).toHaveLength(1);
    setOnline(true);
    const first = await room.next();
    expect([first.body, (await room.all()).length]).toEqual(['{"n":1}', 2]);
    await first.reply({ id: 1 });
    for (const request of [await room.next(), await room.next()])
      await request.reply(request.body || []);
    await hook.shows({ data: { n: 2 }, isPaused: false });
  });

  test('destroying a client drops the writes that wait', async () => {
    const { room, use, client } = setUp(run);
    const hook = use((books) => books.useCreate());
    use((books) => books.useList());
    await room.answer([]);
    setOnline(false);
    hook.now().execute({});
    await hook.shows({ isPaused: true });
    client.destroy();
    await hook.shows({ isPaused: false, error: { code: 'ABORTED' } });
    expect(client.queryClient.getMutationCache().getAll()).toEqual([]);
    setOnline(true);
    expect(await room.all()).toEqual(['GET /books']);
  });

  test('a write waits on a page that opened offline', async () => {
    const { room, use } = setUp(run, {
      fetch: (url, init) => (navigator.onLine ? fetch(url, init) : Promise.reject(new TypeError())),
    });
    setOnline(false, { announce: false });
    const hook = use((books) => books.useCreate());
    hook.now().execute({});
    await hook.shows({ isPaused: true });
    setOnline(true);
    await room.answer({ id: 1 });
    await hook.shows({ data: { id: 1 } });
  });

  test('an upload reports progress, carries the CSRF token, and can be cancelled', async () => {
    document.cookie = 'csrf_token=a=b==';
    onTestFinished(() => void (document.cookie = 'csrf_token=; max-age=0'));
    const { room, use } = setUp(run, { csrf: { enabled: true } });
    const hook = use(() => limner.useUploadFile('covers', { fieldName: 'cover' }));
    const file = new File(['pixels'], 'a.png');
    hook.now().execute(file, { title: 'Emma' });
    const sent = await room.next();
    expect(sent.headers['x-csrf-token']).toBe('a=b==');
    expect(sent.body).toMatch(/Emma.*name="cover"; filename="a.png".*pixels/s);
    await hook.shows({ progress: 1, isLoading: true });
    await sent.reply({ id: 1 });
    await hook.shows({ data: { id: 1 } });

    const second = hook.now().execute(file);
    const cancelled = await room.next();
    hook.now().cancel();
    await cancelled.closed();
    expect(await second).toBe(null);
    await hook.shows({ progress: 0, isLoading: false, error: null });
  });
});
