import '#controls-styles';
import '#styles/fiscozen';
import {
  defineComponent,
  type DefineSetupFnComponent,
  h,
  shallowRef,
  type SlotsType,
  type VNode,
} from 'vue';
import type { SelectOpenerContext } from '../../controls/select/layout.js';
import type { SelectMessages, SelectOptions } from '../../controls/select/options.js';
import type {
  SelectHeading,
  SelectOption,
  SelectRow,
  SelectValue,
} from '../../controls/select/rows.js';
import { flagProps } from '../../vue/flag-props.js';
import { Select, type SelectHandle, Typeahead } from '../../vue/select/index.js';

export type FzSelectOptionProps = SelectOption;
export type FzSelectLabelProps = SelectHeading;
export type FzSelectOptionsProps = SelectRow;

/** The props that Fiscozen has and we have not, or that mean something else there. */
interface OwnProps {
  /** Choosing the chosen option again clears it. Default true. */
  clearable?: boolean;
  /** Default `Nessun risultato trovato`. */
  noResultsMessage?: string;
  environment?: 'backoffice' | 'frontoffice';
  /** The name of a Font Awesome icon. The page must load Font Awesome. */
  leftIcon?: string;
  leftIconVariant?: string;
  rightIcon?: string;
  rightIconVariant?: string;
  /** Makes the right icon a button. */
  rightIconButton?: boolean;
  pickerClass?: string;
  floatingPanelMaxHeight?: string;
  /** Marks the control, until its user changes the choice. */
  highlighted?: boolean;
  highlightedDescription?: string;
  /** Marks the choice as suggested, until its user changes it. */
  aiReasoning?: boolean;
  aiReasoningDescription?: string;
  /** These six are from older versions. */
  helpText?: string;
  errorMessage?: string;
  remoteFn?: SelectOptions['filterFn'];
  filteredOptions?: SelectRow[];
  selectProps?: object;
  inputProps?: object;
  /** These have no effect. */
  variant?: string;
  size?: string;
  position?: string;
  extOpener?: HTMLElement;
  disableTruncate?: boolean;
  rightIconLast?: boolean;
  rightIconButtonVariant?: string;
}

export interface FzSelectProps
  extends OwnProps, Omit<SelectOptions, 'multiple' | 'value' | 'defaultValue' | 'onChange'> {
  modelValue?: SelectValue;
}

type Emits<Prefix extends string> = Record<
  `${Prefix}:select`,
  (value: string, option: SelectOption) => true
> &
  Record<`${Prefix}:${'clear' | 'right-icon-click'}`, () => true> &
  Record<`update:${'highlighted' | 'aiReasoning'}`, (value: boolean) => true> &
  Record<'update:modelValue', (value: string | undefined) => true>;

interface Slots {
  opener?: (context: { isOpen: boolean; handlePickerClick(event?: Event): void }) => unknown;
  help?: () => unknown;
  error?: () => unknown;
}

type FzSelectComponent<Prefix extends string> = DefineSetupFnComponent<
  FzSelectProps,
  Emits<Prefix>,
  SlotsType<Slots>
>;

const VALUE_PROPS = [
  'noResultsMessage',
  'environment',
  'leftIcon',
  'leftIconVariant',
  'rightIcon',
  'rightIconVariant',
  'pickerClass',
  'floatingPanelMaxHeight',
  'highlightedDescription',
  'aiReasoningDescription',
  'helpText',
  'errorMessage',
  'remoteFn',
  'filteredOptions',
  'selectProps',
  'inputProps',
  'variant',
  'size',
  'position',
  'extOpener',
  'rightIconButtonVariant',
];
const FLAGS = [
  'clearable',
  'rightIconButton',
  'highlighted',
  'aiReasoning',
  'disableTruncate',
  'rightIconLast',
];
const MARKS = ['highlighted', 'aiReasoning'] as const;

const messages: SelectMessages = {
  loading: 'Caricamento…',
  failed: 'Impossibile caricare le opzioni.',
  retry: 'Riprova',
  clear: 'Cancella',
  remove: (label) => `Rimuovi ${label}`,
  results: (count) => `${count} ${count === 1 ? 'opzione' : 'opzioni'}`,
};

function icon(name: string, variant = 'far'): VNode {
  return h('i', { class: [variant, `fa-${name}`], 'aria-hidden': true });
}

function markOf(props: OwnProps): object {
  const mark = MARKS.find((name) => props[name]);
  const descriptions = {
    highlighted: props.highlightedDescription ?? 'Campo in evidenza',
    aiReasoning: props.aiReasoningDescription ?? "Suggerito dall'intelligenza artificiale",
  };
  return mark ? { 'data-fz-mark': mark, 'aria-description': descriptions[mark] } : {};
}

function defineFzSelect<Prefix extends string>(
  name: string,
  prefix: Prefix,
  base: typeof Select,
): FzSelectComponent<Prefix> {
  return defineComponent({
    name,
    props: {
      ...Object.fromEntries(VALUE_PROPS.map((prop) => [prop, null])),
      ...flagProps(...FLAGS),
    },
    emits: [
      ...['select', 'clear', 'right-icon-click'].map((event) => `${prefix}:${event}`),
      ...['modelValue', ...MARKS].map((model) => `update:${model}`),
    ],
    setup(given, { emit, expose, slots }) {
      const props = given as OwnProps;
      const select = shallowRef<SelectHandle>();
      expose({ forceOpen: () => select.value?.open() });

      function onChange(value: unknown, option: unknown): void {
        emit('update:modelValue', value ?? undefined);
        if (option) emit(`${prefix}:select`, value, option);
        else emit(`${prefix}:clear`);
        for (const mark of MARKS) if (props[mark]) emit(`update:${mark}`, false);
      }

      function opener({ open }: SelectOpenerContext): unknown {
        function handlePickerClick(event = window.event): void {
          // Tells the control that this click is spent.
          event?.preventDefault();
          select.value?.[open ? 'close' : 'open']();
        }
        return slots.opener?.({ isOpen: open, handlePickerClick });
      }

      function rightIcon(iconName: string): VNode {
        const shown = icon(iconName, props.rightIconVariant);
        const onClick = (): void => emit(`${prefix}:right-icon-click`);
        return props.rightIconButton
          ? h('button', { type: 'button', 'aria-label': iconName, onClick }, shown)
          : shown;
      }

      // What is not declared above falls through, since it has the same name and meaning here.
      return () => {
        const { leftIcon: left, rightIcon: right, errorMessage } = props;
        const options: object = {
          ref: select,
          class: props.pickerClass,
          style: { '--limner-select-height': props.floatingPanelMaxHeight },
          'data-fz-environment': props.environment ?? 'frontoffice',
          clearable: false,
          deselectable: props.clearable ?? true,
          noResultsMessage: props.noResultsMessage ?? 'Nessun risultato trovato',
          messages,
          help: props.helpText,
          filterFn: props.remoteFn,
          options: props.filteredOptions,
          ...props.inputProps,
          ...props.selectProps,
          ...markOf(props),
          onChange,
        };
        const parts = {
          help: slots.help,
          error: slots.error ?? (errorMessage && (() => errorMessage)),
          opener: slots.opener && opener,
          leftIcon: left && (() => icon(left, props.leftIconVariant)),
          rightIcon: right && (() => rightIcon(right)),
        };
        return h(
          base,
          options,
          Object.fromEntries(Object.entries(parts).filter(([, part]) => part)),
        );
      };
    },
  }) as unknown as FzSelectComponent<Prefix>;
}

/** A button that opens a list, for `v-model`. */
export const FzSelect = /* @__PURE__ */ defineFzSelect('FzSelect', 'fzselect', Select);

/** An `FzSelect` that filters as you type. */
export const FzTypeahead = /* @__PURE__ */ defineFzSelect('FzTypeahead', 'fztypeahead', Typeahead);
