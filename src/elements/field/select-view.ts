import partStyles from '../../controls/parts.css?raw';
import { splitAttributes } from '../../controls/select/component.js';
import {
  layOutSelect,
  type SelectOpenerContext,
  type SelectOptionContext,
  type SelectSlots,
} from '../../controls/select/layout.js';
import {
  selectOptionNames,
  type SelectOptions,
  selectRules,
} from '../../controls/select/options.js';
import { readOuterLabel } from '../../controls/select/outer-labels.js';
import popupStyles from '../../controls/select/select-popup.css?raw';
import selectStyles from '../../controls/select/select.css?raw';
import { createSelect, type SelectController } from '../../controls/select/select.js';
import themeStyles from '../../controls/theme.css?raw';
import { listen, type Stop, stopAll } from '../../core/listen.js';
import { kebabCase } from '../../core/option-schema.js';
import { functionRule, splitOptions } from '../../core/options.js';
import { type Declaration, type Host, rulesWithout, type View } from '../declaration.js';
import { createPart, createRenderer } from '../dom-parts.js';
import { pointAtPage, referencedText } from '../page-references.js';

export interface SelectElementOptions extends Omit<SelectOptions, 'id' | 'onChange'> {
  /** What the closed button shows. */
  renderOpener?: (context: SelectOpenerContext) => Node | string;
  /** What an option's row shows. */
  renderOption?: (context: SelectOptionContext) => Node | string;
}

type DefaultsOf = (options: SelectOptions) => SelectOptions;

const SLOTS = ['leftIcon', 'rightIcon', 'help', 'error'] as const;

/** A slot for each that a child asks for, as with `slot="left-icon"`. */
function slotsOf(element: Element): SelectSlots {
  const filled = SLOTS.filter((name) =>
    element.querySelector(`:scope > [slot=${kebabCase(name)}]`),
  );
  return Object.fromEntries(
    filled.map((name) => [name, () => createPart('slot', { name: kebabCase(name) })]),
  );
}

/** The element's attributes that belong on the part with the focus. Ids would find nothing from there. */
function comboboxAttributes(element: Element): Record<string, unknown> {
  const names = element.getAttributeNames().filter((name) => !/(by|^accesskey)$/.test(name));
  return splitAttributes(
    Object.fromEntries(names.map((name) => [name, element.getAttribute(name)])),
  )[0];
}

/** The unseen native select hears of a choice before the element has it, so its events are raised anew once it has. */
function relayEvents({ element, root }: Host): Stop {
  let hasHeardInput = false;
  return listen(root, ['input', 'change'], (event) => {
    if (!(event.target as Element).matches('[data-part=field]')) return;
    event.stopPropagation();
    if (event.type === 'input') return void (hasHeardInput = true);
    if (hasHeardInput) element.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    hasHeardInput = false;
    element.dispatchEvent(new Event('change', { bubbles: true }));
  });
}

function start(
  host: Host,
  initial: SelectElementOptions,
  defaultsOf?: DefaultsOf,
): View<SelectElementOptions> {
  const { element, root } = host;
  let given = initial;
  let isQueued = false;
  let isDestroyed = false;

  function optionsOf(all: SelectElementOptions): SelectOptions {
    const [options] = splitOptions<SelectOptions, typeof all>(selectOptionNames, all);
    const outerLabel = readOuterLabel(element, element as HTMLButtonElement)?.text;
    return {
      ...options,
      ...defaultsOf?.(options),
      // It is the element that the form knows.
      name: undefined,
      form: undefined,
      'aria-labelledby': undefined,
      'aria-label':
        referencedText(element, 'aria-labelledby') ?? options['aria-label'] ?? outerLabel,
      onChange: (value) => host.set('value', value),
    };
  }

  const select = createSelect(optionsOf(given));
  const show = createRenderer(root);
  const parts: SelectController = {
    ...select,
    getFieldProps: () => ({ ...select.getFieldProps(), 'data-relayed': 'true' }),
    getOpenerProps: (notes) => ({ ...select.getOpenerProps(notes), hidden: undefined }),
  };

  /**
   * The opener and the input hand the focus over while both show. Were either to go first, the page
   * would hear the element lose the focus and get it back.
   */
  function render(): void {
    const state = select.get();
    const opener = (): HTMLElement | null => root.querySelector('[data-part=opener]');
    const isHidden = !!select.getOpenerProps().hidden;
    if (!isHidden && opener()?.hidden) {
      opener()!.hidden = false;
      if (root.activeElement?.localName === 'input') opener()!.focus({ preventScroll: true });
    }
    const slots = { ...slotsOf(element), opener: given.renderOpener, option: given.renderOption };
    show(layOutSelect(createPart, parts, state, slots, comboboxAttributes(element)));
    const notes = [...root.querySelectorAll('.limner-select-note:not(:empty)')];
    for (const combobox of root.querySelectorAll('[role=combobox]'))
      pointAtPage(element, combobox, notes);
    if (isHidden && root.activeElement === opener())
      root.querySelector('input')?.focus({ preventScroll: true });
    opener()!.hidden = isHidden;
    select.sync(root.firstElementChild as HTMLElement);
  }

  /** One render for all the changes of one event, as a framework would do. */
  function queueRender(): void {
    if (isQueued) return;
    isQueued = true;
    queueMicrotask(() => {
      isQueued = false;
      if (!isDestroyed) render();
    });
  }

  function setOptions(changes: SelectElementOptions = {}): void {
    const next = { ...given, ...changes };
    select.setOptions(optionsOf(next));
    given = next;
  }

  const stop = stopAll(
    select.subscribe(queueRender),
    relayEvents(host),
    // A label's words may have changed since they were last read.
    listen(element, 'focus', () => setOptions()),
    // A label passes its click on to the element, and not every browser gives it the focus.
    listen(element, 'click', (event) => event.composedPath()[0] === element && select.focus()),
  );
  render();

  return {
    controller: select,
    setOptions,
    refresh() {
      // A move takes the focus away with no event, and the popup out of the top layer.
      if (!root.activeElement) select.close();
      setOptions();
    },
    destroy() {
      isDestroyed = true;
      stop();
      select.destroy();
    },
  };
}

/** The element has an `id` of its own, and raises a native select's events. */
const rules = rulesWithout(selectRules, 'id', 'onChange');

export function selectDeclaration(
  name: string,
  defaultsOf?: DefaultsOf,
): Declaration<SelectElementOptions> {
  return {
    name,
    rules: { ...rules, renderOpener: functionRule, renderOption: functionRule },
    methods: ['open', 'close', 'clear', 'focus'],
    styles: [themeStyles, partStyles, popupStyles, selectStyles],
    pageStyles: [themeStyles],
    start: (host, options) => start(host, options, defaultsOf),
  };
}
