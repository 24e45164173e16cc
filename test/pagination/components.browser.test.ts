import { describe, expect, inject, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { reactive, ref } from 'vue';
import { createClient } from '../../src/data/index.js';
import { usePagination } from '../../src/vue/index.js';
import { openRoom, pageOf } from '../data/room.js';
import { axeProblems, eventually, keys } from '../select/driver.js';
import { frameworks } from '../support/frameworks.js';

const ANCHORS = { firstPage: { show: true }, lastPage: { show: true } };

describe.each(frameworks)('Pagination in $name', (framework) => {
  async function mount(props, options, render = 'Pagination') {
    const app = await framework.mount(render, props, options);
    const named = (name) => app.container.querySelector(`[aria-label="${name}"]`);
    return { ...app, named, current: () => app.container.querySelector('[aria-current=page]') };
  }

  test('nothing moves while paging, and Next keeps the focus at the end', async () => {
    const onPageChange = vi.fn();
    const { container, named, current } = await mount({
      totalPages: 1200,
      options: ANCHORS,
      onPageChange,
    });
    const places = () => [...container.querySelectorAll('li')].map((slot) => slot.offsetLeft);
    const before = places();
    await userEvent.click(named('Page 1200'));
    expect([places(), document.activeElement]).toEqual([before, current()]);
    await userEvent.click(named('Page 1199'));
    named('Next').focus();
    await keys('{Enter}{Enter}');
    expect(onPageChange.mock.calls).toEqual([[1200], [1199], [1200]]);
    expect([document.activeElement, named('Next').ariaDisabled]).toEqual([named('Next'), 'true']);
    expect(await axeProblems(container)).toEqual([]);
  });

  test('it renders nothing below two pages', async () => {
    const { container, update, named } = await mount({ totalPages: 2 });
    expect(named('Pagination').tagName).toBe('NAV');
    await update({ totalPages: 1 });
    await eventually(() => container.children.length).toBe(0);
  });

  test('when narrow, the steps are icons and the current page is whole', async () => {
    const { named, current } = await mount({
      totalPages: 1e6,
      currentPage: 555_555,
      options: ANCHORS,
      style: { width: '320px' },
    });
    expect(named('Next').innerText).toBe('');
    expect(current().firstElementChild.scrollWidth).toBe(current().firstElementChild.clientWidth);
    expect(named('Previous').getBoundingClientRect().left).toBeGreaterThanOrEqual(
      named('Pagination').getBoundingClientRect().left,
    );
  });

  test('links are real, unless a listener takes over', async () => {
    const props = { totalPages: 3, currentPage: 1, getHref: (page) => `#page-${page}` };
    const { container, named, update } = await mount(props);
    onTestFinished(() => history.replaceState(null, '', location.href.split('#')[0]));
    expect(named('Previous').hasAttribute('href')).toBe(false);
    expect(await axeProblems(container)).toEqual([]);
    await userEvent.click(named('Page 2'));
    expect(location.hash).toBe('#page-2');
    const listener = vi.fn();
    await update({
      ...props,
      [framework.name === 'Vue' ? 'onUpdate:currentPage' : 'onPageChange']: listener,
    });
    await userEvent.click(named('Page 3'));
    expect([location.hash, listener.mock.calls]).toEqual(['#page-2', [[3]]]);
  });

  test('it plugs into usePaginatedList', async () => {
    const room = openRoom(inject('scriptedApi'));
    const client = createClient({ baseUrl: room.url, autoUpdateDebounceDelay: 1 });
    onTestFinished(client.destroy);
    let Books;
    const { named, current } = await mount({}, {}, (h, limner) => {
      const use = () => limner.useActions('books').usePaginatedList();
      const draw = ({ meta, handlePageChange }) =>
        h(limner.Pagination, {
          currentPage: meta?.page,
          totalPages: meta?.pages,
          onPageChange: handlePageChange,
        });
      if (framework.name === 'React')
        return h(limner.ClientProvider, { client }, h((Books ??= () => draw(use()))));
      const Inner = {
        setup() {
          const list = reactive(use());
          return () => draw(list);
        },
      };
      const setup = () => {
        limner.provideClient(client);
        return () => h(Inner);
      };
      return h((Books ??= { setup }));
    });
    await room.answer(pageOf([1, 2], 9, 'next'));
    await eventually(() => current()?.textContent).toBe('1');
    await userEvent.click(named('Page 3'));
    expect((await room.answer(pageOf([5, 6], 9, 'next'))).url).toContain('page=3');
    await eventually(() => current()?.textContent).toBe('3');
  });
});

test("in Vue, each of usePagination's inputs is reactive", () => {
  const [page, total, options] = [ref(1), ref(2), reactive({ prev: { label: 'Back' } })];
  const { items } = usePagination(page, () => total.value, options);
  const labels = () => items.value.map(({ label }) => label).join(' ');
  expect(labels()).toBe('Back 1 2 Next');
  [page.value, total.value, options.prev.label] = [9, 9, '<'];
  expect(labels()).toBe('< … 6 7 8 9 Next');
});
