import { kebabCase } from '../core/option-schema.js';
import { type Rule, splitOptions } from '../core/options.js';

/** Options by their names in code. */
export type Values = Record<string, unknown>;

/** What a view may do with its element. */
export interface Host {
  element: HTMLElement;
  /** Holds one `slot` when the view starts. */
  root: ShadowRoot;
  /** Raises an event, and returns false if a listener cancelled it. */
  emit(type: string, detail?: unknown): boolean;
  /** Changes a property as a script would, for what the user has changed. */
  set(name: string, value: unknown): void;
  /** Sets a state for `:state()` in CSS. */
  setState(name: string, isOn: boolean): void;
}

/** A feature that is running in an element. */
export interface View<Options = Values> {
  readonly controller: object | null;
  /** Methods of the element that are not the controller's own. */
  methods?: object;
  setOptions(changes: Options): void;
  /** The element has moved, or what it reads from the page round it may have changed. */
  refresh?(): void;
  destroy(): void;
}

/** All that tells one element from another. An option such as `onLoad` becomes an event, and any other an attribute and a property. */
export interface Declaration<Options = Values> {
  /** The tag, without `limner-`. */
  name: string;
  rules: Readonly<Record<string, Rule>>;
  methods?: readonly string[];
  /** CSS for its shadow root, and for the document. */
  styles?: readonly string[];
  pageStyles?: readonly string[];
  /** Whether it must not start before the parser has given it all its children. */
  needsChildren?: boolean;
  start(host: Host, options: Options): View<Options>;
}

/** What an element must know before its code has come: the names of its properties, by kind, and of its methods. */
export interface Outline {
  name: string;
  flags: string[];
  numbers: string[];
  others: string[];
  methods: readonly string[];
}

export const isCallback = (name: string): boolean => /^on[A-Z]/.test(name);

/** The event that stands for a callback. Every callback for errors becomes the one `error`. */
export function eventOf(callback: string): string {
  return callback.endsWith('Error') ? 'error' : kebabCase(callback).slice('on-'.length);
}

/** A feature's rules, less the options that its element does not have. */
export function rulesWithout(
  rules: Declaration['rules'],
  ...names: string[]
): Declaration['rules'] {
  return splitOptions<Values, typeof rules>(names, rules)[1];
}

export function outlineOf({ name, rules, methods = [] }: Declaration<never>): Outline {
  const outline: Outline = { name, flags: [], numbers: [], others: [], methods };
  for (const [option, { type }] of Object.entries(rules)) {
    const isNumber = type === 'number' || type === 'integer';
    const kind = type === 'boolean' ? 'flags' : isNumber ? 'numbers' : 'others';
    if (!isCallback(option)) outline[kind].push(option);
  }
  return outline;
}

/** The view of a controller that needs nothing more. */
export function viewOf<Options>(controller: Omit<View<Options>, 'controller'>): View<Options> {
  return {
    controller,
    setOptions: (changes) => controller.setOptions(changes),
    destroy: () => controller.destroy(),
  };
}
