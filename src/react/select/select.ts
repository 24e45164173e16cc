import {
  cloneElement,
  createElement,
  forwardRef,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
  useId,
  useImperativeHandle,
  useRef,
} from 'react';
import {
  type SelectHandle,
  selectHandle,
  splitAttributes,
} from '../../controls/select/component.js';
import {
  layOutSelect,
  type SelectOpenerContext,
  type SelectOptionContext,
} from '../../controls/select/layout.js';
import {
  selectOptionNames,
  type SelectOptions,
  typeaheadDefaults,
} from '../../controls/select/options.js';
import type { SelectOption, SelectValue } from '../../controls/select/rows.js';
import { createSelect } from '../../controls/select/select.js';
import { type Given, splitOptions } from '../../core/options.js';
import { createPart } from '../create-part.js';
import { partRootProps } from '../root-props.js';
import { useHeadless } from '../use-headless.js';
import { useBeforePaint } from '../use-store.js';

export type { SelectHandle };

interface SharedProps
  extends
    Omit<
      Given<SelectOptions>,
      'multiple' | 'value' | 'defaultValue' | 'onChange' | 'help' | 'error'
    >,
    Omit<HTMLAttributes<HTMLDivElement>, keyof SelectOptions | 'children'> {
  /** React's spelling of `readonly`. */
  readOnly?: boolean;
  /** React's spelling of `autocomplete`. */
  autoComplete?: string;
  help?: ReactNode;
  /** Marks the control as invalid. Anything but `true` is also shown, in place of the help. */
  error?: ReactNode;
  leftIcon?: ReactNode;
  rightIcon?: ReactNode;
  /** What the closed button shows. */
  renderOpener?: (context: SelectOpenerContext) => ReactNode;
  /** What an option's row shows. */
  renderOption?: (context: SelectOptionContext) => ReactNode;
}

interface SingleProps<Value> {
  multiple?: false;
  value?: Value | null;
  defaultValue?: Value | null;
  onChange?: (value: Value | null, option: SelectOption | null) => void;
}

interface MultipleProps<Value> {
  multiple: true;
  value?: readonly Value[] | null;
  defaultValue?: readonly Value[] | null;
  onChange?: (values: Value[], options: SelectOption[]) => void;
}

export type SelectProps<Value extends SelectValue = SelectValue> = SharedProps &
  (SingleProps<Value> | MultipleProps<Value>);

/** Overloads, because TypeScript cannot infer `Value` through the union. */
interface SelectComponent {
  <Value extends SelectValue>(
    props: SharedProps & MultipleProps<Value> & RefAttributes<SelectHandle>,
  ): ReactElement;
  <Value extends SelectValue>(
    props: SharedProps & SingleProps<Value> & RefAttributes<SelectHandle>,
  ): ReactElement;
  (props: SelectProps & RefAttributes<SelectHandle>): ReactElement;
}

/** A button that opens a list of any length. */
export const Select = /* @__PURE__ */ forwardRef<SelectHandle, SelectProps>(function Select(
  {
    help,
    error,
    leftIcon,
    rightIcon,
    renderOpener,
    renderOption,
    readOnly,
    autoComplete,
    ...props
  },
  ref,
) {
  const id = useId();
  const [options, rest] = splitOptions<SelectOptions, typeof props>(selectOptionNames, props);
  const [state, select] = useHeadless(createSelect, {
    ...options,
    id: options.id ?? id,
    error: Boolean(error),
    readonly: options.readonly ?? readOnly,
    autocomplete: options.autocomplete ?? autoComplete,
  });
  const element = useRef<HTMLElement>(null);
  useImperativeHandle(ref, () => selectHandle(select, () => element.current), [select]);

  const [comboboxProps, rootProps] = splitAttributes(rest);
  const slots = {
    opener: renderOpener,
    option: renderOption,
    leftIcon: leftIcon ? () => leftIcon : undefined,
    rightIcon: rightIcon ? () => rightIcon : undefined,
    help: () => help,
    error: () => error !== true && error,
  };
  const root = layOutSelect(createPart, select, state, slots, comboboxProps);
  useBeforePaint(() => select.sync(element.current));
  useBeforePaint(() => () => select.sync(null), [select]);
  return cloneElement(root, { ...partRootProps(root, rootProps), ref: element } as object);
}) as SelectComponent;

/** A `Select` that filters as you type. */
export const Typeahead = /* @__PURE__ */ forwardRef<SelectHandle, SelectProps>(
  function Typeahead(props, ref) {
    const { filterable, filtrable } = props;
    return createElement(Select, {
      ...props,
      ...typeaheadDefaults({ filterable, filtrable }),
      ref,
    });
  },
) as SelectComponent;
