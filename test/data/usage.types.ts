/* eslint-disable @typescript-eslint/no-unused-expressions */
import { createClient } from 'limner/data';
import * as react from 'limner/react';
import * as vue from 'limner/vue';
import { expectTypeOf } from 'vitest';
import { computed, ref } from 'vue';

interface Book {
  id: number;
  title: string;
}

export async function plain() {
  const books = createClient({
    baseUrl: '/',
    fetchOptions: { headers: () => ({ A: 'b' }) },
  }).resource<Book>('books');
  expectTypeOf((await books.paginatedList({ filters: { a: [1], b: null } })).data).toEqualTypeOf<
    Book[]
  >();
  await books.create({ title: 'a' }, { optimistic: (body) => ({ ...body, id: -1 }) });
  // @ts-expect-error -- a title is text
  await books.update(1, { title: 1 });
}

export async function inVue() {
  const { data, error } = await vue
    .useFetch(ref('/a'), { refetch: ref(true) })
    .post({})
    .json<Book>();
  expectTypeOf(data.value).toEqualTypeOf<Book | null>();
  expectTypeOf(error.value?.status).toEqualTypeOf<number | undefined>();
  vue.useFetch<Book>(
    '/a',
    { headers: [] },
    { afterFetch: (context) => ({ data: context.data && { ...context.data, id: 1 } }) },
  );
  const books = vue.useActions<Book>('books');
  const list = books.usePaginatedList({
    filters: { q: ref('a'), r: () => 1 },
    pagination: computed(() => ({ page: 1 })),
  });
  list.filters.q = 'b';
  list.ordering.push({ title: 'asc' });
  expectTypeOf(list.meta.value?.pages).toEqualTypeOf<number | undefined>();
  const merged = vue.callListActionWithDefaults(books.useList, {
    defaultOptions: { initialData: [] },
  });
  expectTypeOf(merged.data.value).toEqualTypeOf<Book[] | null>();
  expectTypeOf(
    vue.callRetrieveActionWithDefaults(books.useRetrieve, { defaultPk: ref(1) }).data.value,
  ).toEqualTypeOf<Book | null>();
  // @ts-expect-error -- only a paginated list has totals
  books.useList().meta;
}

export function useInReact() {
  expectTypeOf(
    react.useFetch<Book>('/a', { method: 'POST', payload: {}, type: 'json' }).data,
  ).toEqualTypeOf<Book | null>();
  const books = react.useActions<Book>('books');
  const list = react.callPaginatedListActionWithDefaults(books.usePaginatedList, {
    additionalParamsOrOptions: { dataKey: 'items' },
  });
  list.setFilters((last) => ({ ...last, q: 'a' }));
  expectTypeOf(list.data).toEqualTypeOf<Book[] | null>();
  const update = react.callUpdateActionWithDefaults(books.useUpdate, {
    defaultOptions: { optimistic: true },
  });
  expectTypeOf(update.execute(1, { title: 'a' })).toEqualTypeOf<Promise<Book | null>>();
  expectTypeOf(react.useUploadFile<Book>('covers').progress).toEqualTypeOf<number>();
  // @ts-expect-error -- not a direction
  books.useList({ ordering: [{ title: 'up' }] });
}
