import { type CreatePart, flag, icon, type PartProps } from '../parts.js';
import { withAttributes } from './component.js';
import { isOption, type SelectOption } from './rows.js';
import { type LabelPart, markMatches } from './search/marks.js';
import type { SelectController } from './select.js';
import { isLocked, type SelectState } from './state.js';
import type { VirtualItem } from './virtual-list.js';
import { widestLabels } from './widest-labels.js';

export interface SelectOpenerContext {
  selected: SelectOption[];
  open: boolean;
}

export interface SelectOptionContext {
  option: SelectOption;
  active: boolean;
  selected: boolean;
  /** The label, cut into what matches the text and what does not. */
  parts: LabelPart[];
}

/** Users' own markup. */
export interface SelectSlots {
  opener?: (context: SelectOpenerContext) => unknown;
  option?: (context: SelectOptionContext) => unknown;
  leftIcon?: () => unknown;
  rightIcon?: () => unknown;
  help?: () => unknown;
  error?: () => unknown;
}

const CROSS = 'm6 6 8 8m0-8-8 8';
const named = (part: string): { class: string } => ({ class: `limner-select-${part}` });

function statusText({ status, list, settings }: SelectState): string {
  const count = list.rows.length - list.headings.length;
  if (status !== 'ready') return settings.messages[status];
  return count ? settings.messages.results(count) : settings.noResultsMessage;
}

function popup<Node>(
  h: CreatePart<Node>,
  select: SelectController,
  state: SelectState,
  slots: SelectSlots,
): Node {
  const { list, view, text, status, settings } = state;

  function row(item: VirtualItem): Node {
    const option = list.rows[item.index];
    const props = { key: item.index, ...select.getRowProps(item) };
    if (!isOption(option)) return h('div', { ...named('heading'), ...props }, option.label);
    const parts = markMatches(option.label, text);
    const selected = state.selected.some(({ value }) => value === option.value);
    const content = slots.option?.({
      option,
      parts,
      selected,
      active: item.index === state.active,
    });
    const label = parts.map((part, key) =>
      part.matched ? h('mark', { key }, part.text) : part.text,
    );
    return h(
      'div',
      { ...named('option'), ...props },
      h(
        'div',
        named('lines'),
        content ?? h('div', {}, ...label),
        !content && option.subtitle && h('div', named('subtitle'), option.subtitle),
      ),
      selected && icon(h, 'm4.5 10.5 3.5 3.5 7.5-8'),
    );
  }

  return h(
    'div',
    { ...named('popup'), ...select.getPopupProps() },
    h(
      'div',
      { ...named('list'), ...select.getListProps() },
      h('div', { style: view.contentStyle }, view.items.map(row)),
    ),
    (status !== 'ready' || !list.rows.length) &&
      h(
        'div',
        { ...named('message'), 'data-status': status },
        status === 'loading' && h('span', named('spinner'), h('span', {})),
        h('span', {}, statusText(state)),
        status === 'failed' &&
          h('button', { ...named('retry'), ...select.getRetryProps() }, settings.messages.retry),
      ),
  );
}

/** Its options never change as the framework sees them, which leaves the controller free to replace them. */
function formField<Node>(
  h: CreatePart<Node>,
  select: SelectController,
  { firstEntries, settings }: SelectState,
): Node {
  const chosen = firstEntries.filter(({ selected }) => selected).map(({ value }) => value);
  return h(
    'select',
    {
      ...named('validity'),
      ...select.getFieldProps(),
      defaultValue: settings.multiple ? chosen : chosen[0],
    },
    ...firstEntries.map(({ value, selected, text }) =>
      h('option', { value, selected }, ...(text ? [text] : [])),
    ),
  );
}

/** The styled control, in any framework. `attributes` are the user's own for the combobox. */
export function layOutSelect<Node>(
  h: CreatePart<Node>,
  select: SelectController,
  state: SelectState,
  slots: SelectSlots,
  attributes: PartProps,
): Node {
  const { open, selected, status, settings } = state;
  const { label, multiple, placeholder } = settings;
  const locked = isLocked(settings);
  const error = settings.error && (slots.error?.() ?? (settings.error !== true && settings.error));
  const note = error || (slots.help?.() ?? settings.help);
  const notes = { error: Boolean(error), help: Boolean(note) };
  const labels = selected.map((option) => option.label).join(', ');

  const chip = (option: SelectOption): Node =>
    h(
      'span',
      { ...named('chip'), key: `${typeof option.value} ${option.value}` },
      h('span', {}, option.label),
      !locked &&
        h('button', { ...named('remove'), ...select.getRemoveProps(option) }, icon(h, CROSS)),
    );
  const shown = selected.length
    ? h('span', multiple ? { class: 'limner-unseen' } : {}, labels)
    : h('span', named('placeholder'), placeholder);
  const hasClear = settings.clearable && !locked;
  // Like a native select, it asks for the width of its longest option, whichever is chosen.
  const widest = [placeholder, !multiple && labels, ...widestLabels(settings.options)];
  const sizing = {
    'data-widest': widest.filter(Boolean).join('\n'),
    'data-spare': flag(hasClear && !selected.length),
  };
  const inputAttributes = Object.fromEntries(
    Object.entries(attributes).filter(([name]) => !/^autofocus$/i.test(name)),
  );

  return h(
    'div',
    { class: 'limner-select', ...select.getRootProps() },
    label &&
      h(
        'label',
        { ...named('label'), ...select.getLabelProps() },
        label,
        settings.required && h('span', { ...named('required'), 'aria-hidden': true }, '*'),
      ),
    h(
      'div',
      { ...named('control'), ...select.getControlProps() },
      slots.leftIcon && h('span', named('icon'), slots.leftIcon()),
      h(
        'div',
        { ...named('value'), ...sizing },
        h(
          'div',
          { ...named('field'), 'data-chips': flag(multiple && selected.length) },
          // Before the chips, because a `label` round the control belongs to its first button.
          h(
            'button',
            {
              ...named('opener'),
              'data-custom': flag(slots.opener),
              ...withAttributes(select.getOpenerProps(notes), attributes),
            },
            slots.opener?.({ selected, open }) ?? shown,
          ),
          multiple && selected.map(chip),
          open &&
            settings.filterable &&
            h('input', {
              ...named('input'),
              ...withAttributes(select.getInputProps(notes), inputAttributes),
            }),
        ),
      ),
      hasClear &&
        selected.length > 0 &&
        h('button', { ...named('clear'), ...select.getClearProps() }, icon(h, CROSS)),
      slots.rightIcon && h('span', named('icon'), slots.rightIcon()),
      status === 'loading' && !open
        ? h('span', named('spinner'), h('span', {}))
        : h('span', named('chevron'), icon(h, 'm5.5 8 4.5 4.5L14.5 8')),
      formField(h, select, state),
    ),
    h('div', { ...named('note'), ...select.getNoteProps(), 'data-error': flag(error) }, note),
    h('div', { class: 'limner-unseen', role: 'status' }, open && statusText(state)),
    open && popup(h, select, state, slots),
  );
}
