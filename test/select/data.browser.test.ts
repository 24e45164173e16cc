import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { reactive, ref } from 'vue';
import { frames, spyOn } from '../support/browser.js';
import { frameworks } from '../support/frameworks.js';
import { deferred, eventually, FRUIT, keys, mountSelect, numbered } from './driver.js';

const ROWS = '[role=listbox] > * > *';

describe.each(frameworks)('Select in $name', (framework) => {
  const mount = (props, more) => mountSelect(framework, props, more);
  const typeahead = (props, more) => mount(props, { name: 'Typeahead', ...more });

  test('a search keeps only the headings that it needs, and marks matches as text', async () => {
    const select = await typeahead({
      options: [...FRUIT, { value: 9, label: '<b>Açaí</b> bowl' }],
    });
    await keys('acai');
    expect(select.texts(ROWS)).toEqual(['Tropical', 'Açaí', '<b>Açaí</b> bowl']);
    expect([select.texts('mark'), select.active()]).toEqual([['Açaí', 'Açaí'], 'Açaí']);
    expect(select.texts('[role=status]')).toEqual(['2 options']);
  });

  test('the group with the best match comes first, and a heading is no match', async () => {
    const select = await typeahead({ options: [...FRUIT, { value: 9, label: 'Ch' }] });
    await keys('ch');
    expect(select.texts(ROWS)).toEqual(['Tropical', 'Ch', 'Orchard', 'Cherry']);
    await keys('ard');
    expect(select.texts(ROWS)).toEqual([]);
  });

  test('without fuzzySearch a substring must match, and filtrable is accepted', async () => {
    const select = await mount({ filtrable: true, fuzzySearch: false });
    await keys('ANG');
    expect(select.texts()).toEqual(['Mango']);
    await keys('a');
    expect(select.texts()).toEqual([]);
  });

  test('new results scroll to the top, with the best one highlighted', async () => {
    const select = await typeahead({ options: numbered(5000), defaultValue: 4000 });
    await keys('item 2');
    expect([select.active(), select.list().scrollTop]).toEqual(['Item 2', 0]);
  });

  test('a value gets its label when the options come, and a controlled one waits for its owner', async () => {
    const select = await mount({ options: undefined, value: 0 });
    expect(select.one('.limner-select-spinner')).not.toBe(null);
    expect(select.opener().textContent).toBe('Loading…');
    await select.set({ options: null });
    await keys('{Enter}');
    await select.set({ options: FRUIT });
    await eventually(select.active).toBe('Açaí');
    await keys('{End}{Enter}');
    expect([select.values(), select.opener().textContent]).toEqual([['mango'], 'Açaí']);
    await select.set({ options: FRUIT, value: undefined, placeholder: 'None' });
    await eventually(() => select.opener().textContent).toBe('None');
  });

  test('new options keep the highlight on its option', async () => {
    const select = await mount();
    await keys('{End}');
    await select.set({ options: [...numbered(2, 50), ...FRUIT] });
    await eventually(() => select.texts().length).toBe(8);
    expect(select.active()).toBe('Mango');
  });

  test('filterFn waits for a pause, and closing drops the wait', async () => {
    const { fn, calls } = deferred();
    const select = await typeahead({ filterFn: fn, delayTime: 60_000 });
    await keys('abc{Enter}');
    expect([calls, select.values(), select.list().ariaBusy]).toEqual([[], [], 'true']);
    await keys('{Escape}{Enter}');
    expect([select.list().ariaBusy, select.texts().length]).toEqual([null, 6]);
  });

  test('a stale reply is aborted and ignored, and a found option keeps its label', async () => {
    const { fn, call } = deferred();
    const select = await typeahead({ filterFn: fn, delayTime: 0 });
    await keys('a');
    const stale = await call(0);
    await keys('b');
    const fresh = await call(1);
    expect([stale.args[1].signal.aborted, fresh.args[0]]).toEqual([true, 'ab']);
    fresh.resolve([{ value: 7, label: 'Fresh' }]);
    stale.resolve([{ value: 8, label: 'Stale' }]);
    await eventually(select.texts).toEqual(['Fresh']);
    await keys('{Enter}');
    expect(select.opener().textContent).toBe('Fresh');
  });

  test('a failed filterFn is retried by click or by Enter', async () => {
    const { fn, call } = deferred();
    const select = await typeahead({ filterFn: fn, delayTime: 0, messages: { retry: 'Again' } });
    await keys('a');
    (await call(0)).reject(new Error('Down'));
    await eventually(() => select.texts('[data-status=failed] button')).toEqual(['Again']);
    await userEvent.click(select.one('[aria-label=Again]'));
    (await call(1)).resolve('not a list');
    await eventually(() => select.one('[data-status=failed]')).not.toBe(null);
    await keys('{Enter}');
    (await call(2)).resolve(numbered(1));
    await eventually(select.active).toBe('Item 0');
  });

  test('loadMore fetches a page as the end comes near, until one is short', async () => {
    const { fn, call, calls } = deferred();
    const select = await mount({ options: undefined, loadMore: fn, optionsToShow: 30 });
    await keys('{Enter}');
    (await call(0)).resolve(numbered(30));
    await eventually(select.active).toBe('Item 0');
    await frames(3);
    expect(calls).toHaveLength(1);
    select.list().scrollTop = 1e6;
    expect((await call(1)).args[0]).toMatchObject({ text: '', offset: 30, limit: 30 });
    const { scrollTop } = select.list();
    calls[1].resolve(numbered(5, 30));
    await eventually(() => select.activeRow().ariaSetSize).toBe('35');
    expect(select.list().scrollTop).toBe(scrollTop);
    await select.set({ options: [] });
    await keys('{End}');
    expect([select.active(), calls.length]).toEqual(['Item 34', 2]);
  });

  test('unmounting aborts a request and gives Escape back', async () => {
    const { fn, call } = deferred();
    const select = await typeahead({ filterFn: fn, delayTime: 0 });
    await keys('a');
    const { args } = await call(0);
    select.unmount();
    expect(args[1].signal.aborted).toBe(true);
    expect(
      document.body.dispatchEvent(
        new KeyboardEvent('keydown', { key: 'Escape', cancelable: true }),
      ),
    ).toBe(true);
  });

  test('it validates, submits and resets with a form', async () => {
    const select = await mount(
      { name: 'fruit', required: true, multiple: true },
      { wrap: (h, both) => h('form', {}, both) },
    );
    const form = select.one('form');
    select.one('#after').focus();
    expect([form.reportValidity(), document.activeElement]).toEqual([false, select.opener()]);
    await keys('{End}{ArrowUp}{Enter}{ArrowUp}{Enter}');
    expect([form.checkValidity(), new FormData(form).getAll('fruit')]).toEqual([true, ['', '0']]);
    form.reset();
    await eventually(() => [form.checkValidity(), [...new FormData(form)]]).toEqual([false, []]);
  });

  test('help, and then an error, describe the control', async () => {
    const select = await mount({ help: 'Ripe ones', error: '' });
    const description = () =>
      document.getElementById(select.opener().getAttribute('aria-describedby')).textContent;
    expect([description(), select.opener().ariaInvalid]).toEqual(['Ripe ones', null]);
    await select.set({ error: 'Needed' });
    await eventually(() => [description(), select.opener().ariaInvalid]).toEqual([
      'Needed',
      'true',
    ]);
  });

  test("it takes the user's markup", async () => {
    const opener = ({ selected }) => `${selected.length} chosen`;
    const option = ({ option: { label }, active }) => `${active ? '>' : ''}${label}`;
    const { container, handle } = await framework.mount((h, { Select }, props) => {
      const shared = { ...props, options: numbered(2), label: 'N' };
      return framework.name === 'Vue'
        ? h(
            Select,
            { ...shared, class: 'mine' },
            { opener, option, leftIcon: () => 'L', help: () => 'H' },
          )
        : h(Select, {
            ...shared,
            className: 'mine',
            renderOpener: opener,
            renderOption: option,
            leftIcon: 'L',
            help: 'H',
          });
    });
    handle().open();
    await eventually(() => container.querySelector('.limner-select.mine').textContent).toBe(
      'NL0 chosenH2 options>Item 0Item 1',
    );
  });

  test('it hydrates without a warning', async () => {
    const logs = [spyOn(console, 'error'), spyOn(console, 'warn')];
    const select = await typeahead(
      { defaultValue: 'mango', name: 'f', required: true, placeholder: '' },
      { hydrate: true },
    );
    expect(select.serverHtml).toContain('Mango');
    await keys('ap');
    expect([select.active(), select.errors, ...logs.map((log) => log.mock.calls)]).toEqual([
      'Apple',
      [],
      [],
      [],
    ]);
  });

  test('a wrong option is named', async () => {
    spyOn(console, 'warn').mockImplementation(() => undefined);
    const { errors } = await framework.mount('Select', { options: [FRUIT[1], { label: 'X' }] });
    expect(errors[0].message).toBe(
      '[limner/select] options[1].value must be a string or a number, got undefined',
    );
  });

  test('useVirtualList renders a window of a long list', async () => {
    let list;
    const vue = framework.name === 'Vue';
    let Rows;
    const { container } = await framework.mount((h, { useVirtualList }) => {
      const use = () => (list = useVirtualList({ count: 2e6, itemSize: 20, overscan: 0 }));
      const draw = ({ items, contentStyle, scrollerRef }) =>
        h(
          'div',
          { ref: scrollerRef, style: { height: '60px', overflow: 'auto' } },
          h(
            'div',
            { style: contentStyle },
            items.map(({ index, style }) => h('div', { key: index, style }, `${index} `)),
          ),
        );
      const setup = () => {
        const state = reactive(use());
        return () => draw(state);
      };
      return h((Rows ??= vue ? { setup } : () => draw(use())));
    });
    await eventually(() => container.textContent).toBe('0 1 2 ');
    list.scrollToIndex(1_500_000, 'start');
    await eventually(() => container.textContent).toBe('1500000 1500001 1500002 ');
    container.firstElementChild.style.minHeight = '8000000px';
    list.scrollToIndex(0);
    await eventually(() => container.firstElementChild.firstElementChild.children.length).toBe(500);
  });
});

test('in Vue, v-model and a list changed in place are followed', async () => {
  const model = ref(5);
  const options = reactive(numbered(2));
  const { container } = await frameworks[1].mount((h, { Select }) =>
    h(Select, {
      options,
      modelValue: model.value,
      'onUpdate:modelValue': (value) => (model.value = value),
    }),
  );
  const opener = container.querySelector('button');
  options.push({ value: 5, label: 'Five' });
  await eventually(() => opener.textContent).toBe('Five');
  opener.focus();
  await keys('{Home}{Enter}');
  expect([model.value, opener.textContent]).toEqual([0, 'Item 0']);
});
