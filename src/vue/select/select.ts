import {
  cloneVNode,
  computed,
  defineComponent,
  mergeProps,
  onMounted,
  onUpdated,
  type PropType,
  shallowRef,
  type SlotsType,
  toRaw,
  useId,
} from 'vue';
import {
  type SelectHandle,
  selectHandle,
  splitAttributes,
} from '../../controls/select/component.js';
import { layOutSelect, type SelectSlots } from '../../controls/select/layout.js';
import {
  type SelectChoice,
  selectOptionNames,
  type SelectOptions,
  typeaheadDefaults,
} from '../../controls/select/options.js';
import type { SelectOption } from '../../controls/select/rows.js';
import { createSelect } from '../../controls/select/select.js';
import type { Given } from '../../core/options.js';
import { createPart } from '../create-part.js';
import { exposing } from '../exposing.js';
import { flagProps } from '../flag-props.js';
import { optionProps } from '../option-props.js';
import { useHeadless } from '../use-headless.js';

export type { SelectHandle };

const FLAGS = [
  'multiple',
  'required',
  'disabled',
  'readonly',
  'clearable',
  'deselectable',
  'filterable',
  'filtrable',
  'fuzzySearch',
  'skipDisabled',
] as const;
/** Vue has events and attributes for these. */
const NOT_PROPS = ['onChange', 'aria-label', 'aria-labelledby'] as const;

type PlainProps = Omit<SelectOptions, (typeof FLAGS | typeof NOT_PROPS)[number] | 'error'> & {
  modelValue?: SelectChoice;
  ariaLabel?: string;
  ariaLabelledby?: string;
};

const EVENTS = ['update:modelValue', 'change', 'focus', 'blur', 'invalid'] as unknown as {
  'update:modelValue': (value: SelectChoice) => true;
  change: (value: SelectChoice, option: SelectOption | SelectOption[] | null) => true;
  // Vue's type for `$emit` calls its own first parameter `event`.
  focus: (cause: FocusEvent) => true;
  blur: (cause: FocusEvent) => true;
  invalid: (cause: Event) => true;
};

/** A plain copy of a list that Vue follows, without making a proxy for each of its entries. */
function tracked<List>(list: List): List {
  if (!Array.isArray(list)) return list;
  // Of a reactive array's methods, only the searching ones depend on every entry and yet read the raw array.
  list.includes(undefined);
  return toRaw(list).slice() as List;
}

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- Vue works the type out from the props.
function defineSelect(name: string, defaultsOf?: (options: Given<SelectOptions>) => SelectOptions) {
  const names = selectOptionNames.filter(
    (option) => !(NOT_PROPS as readonly string[]).includes(option),
  );
  return exposing<SelectHandle>()(
    defineComponent({
      name,
      inheritAttrs: false,
      props: {
        ...optionProps<PlainProps>([
          ...(names as (keyof PlainProps)[]),
          'modelValue',
          'ariaLabel',
          'ariaLabelledby',
        ]),
        ...flagProps(...FLAGS),
        // With String first, an empty message is no error.
        error: { type: [String, Boolean] as PropType<string | boolean>, default: undefined },
      },
      emits: EVENTS,
      slots: Object as SlotsType<SelectSlots>,
      setup(props, { attrs, emit, expose, slots }) {
        const id = useId();
        const rows = computed(() => tracked(props.options));
        const value = computed(() =>
          tracked(props.modelValue === undefined ? props.value : props.modelValue),
        );
        const onChange: SelectOptions['onChange'] = (choice, option) => {
          emit('update:modelValue', choice);
          emit('change', choice, option);
        };
        const [state, select] = useHeadless(createSelect, (): Given<SelectOptions> => {
          const given = Object.fromEntries(
            names.map((option) => [option, props[option as keyof typeof props]]),
          );
          return {
            ...given,
            ...defaultsOf?.(given),
            id: props.id ?? id,
            options: rows.value,
            value: value.value,
            error: props.error ?? undefined,
            'aria-label': props.ariaLabel,
            'aria-labelledby': props.ariaLabelledby,
            onChange,
          };
        });
        const element = shallowRef<HTMLElement | null>(null);
        const sync = (): void => select.sync(element.value);
        onMounted(sync);
        onUpdated(sync);
        expose(selectHandle(select, () => element.value));
        // These three do not bubble, so a listener that fell through to the root would never hear them.
        const relays = {
          onFocusin: (event: FocusEvent) => emit('focus', event),
          onFocusout: (event: FocusEvent) => emit('blur', event),
          onInvalidCapture: (event: Event) => emit('invalid', event),
        };
        return () => {
          const [comboboxAttrs, rootAttrs] = splitAttributes(attrs);
          const root = layOutSelect(createPart, select, state.value, slots, comboboxAttrs);
          return cloneVNode(root, { ...mergeProps(rootAttrs, relays), ref: element });
        };
      },
    }),
  );
}

/** A button that opens a list of any length, for `v-model`. */
export const Select = /* @__PURE__ */ defineSelect('Select');

/** A `Select` that filters as you type. */
export const Typeahead = /* @__PURE__ */ defineSelect('Typeahead', typeaheadDefaults);
