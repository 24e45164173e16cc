import { once } from 'node:events';
import { createServer } from 'node:http';
import { describe, expect, onTestFinished, test } from 'vitest';
import { effectScope } from 'vue';
import { createClient, resetFetcher, setupFetcher } from '../../src/data/index.js';
import { useActions } from '../../src/vue/index.js';
import { backEnds, unknownBackEnds } from './back-ends.js';

const titles = (books) => books?.map(({ title }) => title).join('');

/** Serves a book for each letter. A DELETE is answered as Express's `sendStatus(200)` does. */
async function serve({ list }, letters = 'ABCDE', size = 2) {
  let rows = [...letters].map((title, at) => ({ id: at + 1, title }));
  const requests = [];
  const server = createServer((request, response) => {
    const url = new URL(request.url, 'http://localhost');
    requests.push(url.search);
    if (request.method === 'DELETE') {
      rows = rows.filter(({ id }) => !url.pathname.endsWith(`/${id}`));
      return response.writeHead(200, { 'Content-Type': 'text/plain' }).end('OK');
    }
    const { status = 200, headers, body } = list(rows, url, size);
    response.writeHead(status, headers).end(JSON.stringify(body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const config = {
    baseUrl: `http://127.0.0.1:${server.address().port}`,
    autoUpdateDebounceDelay: 0,
  };
  const books = createClient(config).resource('books');
  const page = (page, pageSize = 2) => books.paginatedList({ pagination: { page, pageSize } });
  return { config, books, page, requests };
}

function useList(config, page) {
  setupFetcher(config);
  const scope = effectScope();
  onTestFinished(() => (scope.stop(), resetFetcher()));
  const { usePaginatedList, useDelete } = useActions('books');
  const [list, remove] = scope.run(() => [
    usePaginatedList({ pagination: { page, pageSize: 2 } }),
    useDelete(),
  ]);
  const shown = () =>
    `${list.meta.value?.page} of ${list.meta.value?.pages}: ${titles(list.data.value)}`;
  return { list, remove, shown };
}

describe.each(Object.entries(backEnds))('%s', (_, backEnd) => {
  test.each([
    [2, 'ABCDE', [1, 2, 3]],
    [2, 'ABCD', [2, 1]],
    [50, 'ABCDEFG', [4, 2, 3]],
    [50, 'ABCDEF', [2, 3]],
    [2, 'A', [1]],
  ])('asked for pages of %i from %s, in the order %j', async (pageSize, letters, order) => {
    const { page } = await serve(backEnd, letters);
    const pages = Math.ceil(letters.length / 2);
    for (const number of order) {
      const { data, meta } = await page(number, pageSize);
      expect(titles(data)).toBe(letters.slice(number * 2 - 2, number * 2));
      const isExact = backEnd.totals === 'count' || number === pages;
      const least = backEnd.totals ? pages : number + 1;
      expect(meta).toEqual(
        isExact
          ? { count: letters.length, pages, page: number }
          : { count: least * 2 - 1, pages: least, page: number, isEstimate: true },
      );
    }
  });

  test('turning a page takes one request', async () => {
    const { page, requests } = await serve(backEnd);
    for (const number of [1, 2, 3, 2, 1]) await page(number);
    expect(requests).toHaveLength(5);
  });

  test('deleting the last row goes back a page', async () => {
    const { shown, remove } = useList((await serve(backEnd)).config, 3);
    await expect.poll(shown).toBe('3 of 3: E');
    await remove.execute(5);
    await expect.poll(shown).toBe('2 of 2: CD');
  });

  test('a page far past the end gives way to one with rows', async () => {
    const { config, requests } = await serve(backEnd);
    const { list } = useList(config, 40);
    await expect.poll(() => list.data.value?.length).toBeGreaterThan(0);
    expect([list.error.value, list.pagination.page]).toEqual([null, list.meta.value.page]);
    expect(requests.length).toBeLessThan(7);
  });
});

test.each(Object.entries(unknownBackEnds))(
  '%s is an error that asks for conventions',
  async (_, backEnd) => {
    const { page, books } = await serve(backEnd);
    await expect(page(2)).rejects.toMatchObject({
      code: 'BAD_RESPONSE',
      message: expect.stringContaining('conventions'),
    });
    expect(titles(await books.list())).toBe('AB');
  },
);

test('a full first page that says nothing is not taken for the whole list', async () => {
  const { page } = await serve(unknownBackEnds['a bare slice']);
  await expect(page(1)).rejects.toMatchObject({ code: 'BAD_RESPONSE' });
});

test.each(['AB', 'ABCDE'])(
  'a server that sends all of %s at once has one page',
  async (letters) => {
    const { page } = await serve({ list: (body) => ({ body }) }, letters);
    for (const number of [1, 2])
      expect((await page(number)).meta).toEqual({ count: letters.length, pages: 1, page: 1 });
  },
);

test('a page that is too many cursors away is refused at once', async () => {
  const { page, requests } = await serve(backEnds['Laravel, by cursor']);
  await expect(page(500)).rejects.toThrow('more than 100 cursors away');
  expect(requests).toHaveLength(1);
});
