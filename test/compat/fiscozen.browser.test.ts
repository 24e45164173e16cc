import { afterEach, describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { nextTick, ref } from 'vue';
import * as fz from '../../src/compat/fiscozen/index.js';
import { frames } from '../support/browser.js';
import { frameworks } from '../support/frameworks.js';
import { inScope } from './in-scope.js';

// Fiscozen's packages are not on npm, so they cannot be compared.

const [, vue] = frameworks;
const mount = (name, props, slots) => vue.mount((h, _, all) => h(fz[name], all, slots?.(h)), props);

describe('progress', () => {
  test('a spinner and a bar speak Italian', async () => {
    const spinner = (await mount('FzProgress', { variant: 'far' })).container.firstChild;
    const bar = (await mount('FzProgressBar', { current: 30, min: -15, max: 50 })).container
      .firstChild;
    expect([spinner.role, spinner.ariaLabel, spinner.textContent]).toEqual([
      'status',
      'Caricamento…',
      'Caricamento…',
    ]);
    expect([bar.ariaLabel, bar.ariaValueNow, bar.ariaValueMin, bar.offsetHeight]).toEqual([
      'Avanzamento',
      '30',
      '-15',
      20,
    ]);
  });

  test.each([{ current: NaN }, { current: 5, min: 5, max: 5 }])('%o is 0%%', async (props) => {
    const bar = (await mount('FzProgressBar', { ...props, size: 'sm' })).container.firstChild;
    expect([bar.ariaValueNow, bar.offsetHeight]).toEqual(['0', 8]);
  });
});

describe.each(['FzSelect', 'FzTypeahead'])('%s', (name) => {
  const prefix = `on${name[0]}${name.slice(1).toLowerCase()}:`;
  const options = [
    { value: 'mi', label: 'Milano' },
    { value: 'to', label: 'Torino' },
  ];
  async function choose({ container }, index) {
    await userEvent.click(container.querySelector('[role=combobox]'));
    await userEvent.click(container.querySelectorAll('[role=option]')[index]);
  }

  test('tells of a choice, and choosing it again clears it', async () => {
    const heard = [];
    const hear =
      (event) =>
      (...args) =>
        heard.push([event, ...args]);
    const props = {
      options,
      'onUpdate:modelValue': hear('model'),
      'onUpdate:highlighted': hear('highlighted'),
      [`${prefix}select`]: hear('select'),
      [`${prefix}clear`]: hear('clear'),
    };
    const app = await mount(name, { ...props, highlighted: true });
    expect(app.container.querySelector('[role=combobox]').ariaDescription).toBe(
      'Campo in evidenza',
    );
    await choose(app, 1);
    await app.update({ ...props, modelValue: 'to' });
    await choose(app, 1);
    await app.update({ ...props, modelValue: 'to', clearable: false });
    await choose(app, 1);
    expect(heard).toEqual([
      ['model', 'to'],
      ['select', 'to', options[1]],
      ['highlighted', false],
      ['model', undefined],
      ['clear'],
    ]);
    expect(app.errors).toEqual([]);
  });

  test('says in Italian that there is nothing, and filters only as a typeahead', async () => {
    const app = await mount(name, {
      options: [],
      floatingPanelMaxHeight: '90px',
      pickerClass: 'mine',
    });
    app.handle().forceOpen();
    await frames();
    const root = app.container.querySelector('.limner-select.mine');
    expect(root.querySelector('[data-status]').textContent).toBe('Nessun risultato trovato');
    expect(root.style.getPropertyValue('--limner-select-height')).toBe('90px');
    expect(!!root.querySelector('input')).toBe(name === 'FzTypeahead');
  });

  test('has icons by name, and slots for help and errors', async () => {
    const onClick = vi.fn();
    const props = {
      options,
      leftIcon: 'bell',
      rightIcon: 'eye',
      rightIconButton: true,
      [`${prefix}rightIconClick`]: onClick,
    };
    const app = await mount(name, props, () => ({ help: () => 'Aiuto', error: () => 'Errore' }));
    const note = () => app.container.querySelector('.limner-select-note').textContent;
    app.container.querySelector('button:has(.far.fa-eye)').click();
    expect([onClick.mock.calls.length, note(), !!app.container.querySelector('.fa-bell')]).toEqual([
      1,
      'Aiuto',
      true,
    ]);
    await app.update({ ...props, error: true });
    expect([note(), app.container.querySelector('[role=listbox]')]).toEqual(['Errore', null]);
  });

  test.each(['button', 'span'])('opens from a %s in the opener slot', async (tag) => {
    const { container } = await mount(name, { options }, (h) => ({
      opener: ({ handlePickerClick, isOpen }) =>
        h(tag, { id: 'own', onClick: () => handlePickerClick() }, `${isOpen}`),
    }));
    await userEvent.click(container.querySelector('#own'));
    expect([
      container.querySelector('#own').textContent,
      container.querySelectorAll('[role=option]').length,
    ]).toEqual(['true', 2]);
  });
});

describe('pagination', () => {
  const start = location.href;
  afterEach(() => history.replaceState(null, '', start));
  const anchors = { firstPage: { show: true }, lastPage: { show: true } };

  test.each([
    [1, 5, {}, '1 2 3 4 5'],
    [1, 50, {}, '1 2 3 …'],
    [3, 50, {}, '1 2 3 4 …'],
    [25, 50, {}, '… 24 25 26 …'],
    [99, 50, {}, '… 48 49 50'],
    [3, 50, anchors, '1 2 3 4 … 50'],
    [4, 50, anchors, '1 … 3 4 5 … 50'],
    [25, 50, { ...anchors, pages: { show: false } }, '1 … 25 … 50'],
    [25, 50, { ellipsis: { show: 'none' } }, '24 25 26'],
    [0, 0, {}, ''],
  ])('page %i of %i with %o is %s', (page, total, options, shown) => {
    const labels = fz.usePagination(page, total, options).items.value.map(({ label }) => label);
    expect(labels.join(' ')).toBe(shown && `Indietro ${shown} Avanti`);
  });

  test('the page is kept in the address, unless it is told not to be', async () => {
    const url = new URL(start);
    url.searchParams.set('page', '7');
    history.replaceState(null, '', url);
    const asked = [];
    const props = { totalPages: 20, 'onUpdate:currentPage': (page) => asked.push(page) };
    const app = await mount('FzPagination', { ...props, currentPage: 1 });
    await app.update({ ...props, currentPage: 7 });
    app.container.querySelector('[aria-label="Pagina 8"]').click();
    await app.update({ ...props, currentPage: 8 });
    const inAddress = () => new URL(location.href).searchParams.get('page');
    expect([asked, inAddress(), fz.usePagination(1, 20).initialPage]).toEqual([[7, 8], '8', 8]);
    await app.update({ ...props, currentPage: 9, options: { urlSync: { syncUrl: false } } });
    expect([inAddress(), app.container.firstChild.ariaLabel, app.errors]).toEqual([
      '8',
      'Paginazione',
      [],
    ]);
  });
});

describe('data', () => {
  afterEach(fz.resetFzFetcher);
  function setUp(config, reply = () => Response.json([])) {
    const sent = [];
    const fetch = async (url, init) => (sent.push(`${init.method} ${url}`), reply(init));
    fz.rest.setupFzFetcher({ baseUrl: '/api', autoUpdateDebounceDelay: 0, fetch, ...config });
    return sent;
  }

  test('a URL has its names in the order given, an array with commas, and a key as it is', async () => {
    const sent = setUp();
    const filters = { z: 1, tags: ['a', 'b'], owner: null, gone: undefined };
    const { useList, useRetrieve } = fz.useActions('users');
    await inScope(() => useList({ filters }, { onMount: false })).execute();
    await inScope(() => useRetrieve('a@b.it/avatar', { onMount: false })).execute();
    await inScope(() =>
      fz.useFzFetch('me', { queryParams: filters }, { immediate: false }),
    ).execute();
    expect(sent).toEqual([
      'GET /api/users?z=1&tags=a%2Cb&owner=null',
      'GET /api/users/a@b.it/avatar',
      'GET /api/me?z=1&tags=a%2Cb&owner=null',
    ]);
  });

  test.each(['../admin', '7/%2E%2e', '7\\.\t.'])(
    'a key such as %j cannot leave its resource',
    async (pk) => {
      const sent = setUp();
      const { execute, error } = inScope(() => fz.useActions('users').useDelete());
      await execute(pk);
      expect([sent, error.value.code]).toEqual([[], 'INVALID_ARGUMENT']);
    },
  );

  test('an option may be a ref or a getter, through the helpers for defaults too', async () => {
    const sent = setUp();
    const [role, follows] = [ref('a'), ref(false)];
    inScope(() =>
      fz.callListActionWithDefaults(fz.useActions('users').useList, {
        defaultParams: { filters: () => ({ role: role.value }) },
        defaultOptions: { onMount: () => false, autoUpdate: follows, trailingSlash: ref(true) },
      }),
    );
    role.value = 'b';
    await frames(3);
    expect(sent).toEqual([]);
    follows.value = true;
    await nextTick();
    role.value = 'c';
    await expect.poll(() => sent.at(-1)).toBe('GET /api/users/?role=c');
  });

  test('nothing is cached, retried, shared or reloaded', async () => {
    let status = 200;
    const sent = setUp({}, () => Response.json([{ id: 1 }], { status }));
    const { useList, useCreate } = fz.useActions('users');
    const [first, twin] = inScope(() => [useList(), useList()]);
    await expect.poll(() => [first.data.value?.length, twin.data.value?.length]).toEqual([1, 1]);
    await inScope(useCreate).execute({});
    status = 503;
    const later = inScope(useList);
    expect(later.data.value).toBe(null);
    await expect.poll(() => later.error.value?.status).toBe(503);
    expect(sent.map((line) => line.split(' ')[0])).toEqual(['GET', 'GET', 'POST', 'GET']);
  });

  test('a timeout is an AbortError', async () => {
    setUp({ timeout: 1 }, () => new Promise(() => {}));
    const { error } = await inScope(() => fz.useFzFetch('slow'));
    const list = inScope(() => fz.useActions('slow').useList({ onMount: false }));
    await list.execute();
    expect([error.value.name, list.error.value.name]).toEqual(['AbortError', 'AbortError']);
  });
});
