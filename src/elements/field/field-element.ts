import type { Values } from '../declaration.js';
import { LimnerElement } from '../limner-element.js';
import { type OptionChildren, readOptionChildren } from './option-children.js';

/** The browser reads these from the attributes, so their properties write those. */
const REFLECTED = ['name', 'form', 'disabled', 'readonly', 'required', 'multiple'];

/** A list from an attribute is JSON, or is parted by commas. */
function readList(text: string): unknown {
  try {
    if (text.trimStart().startsWith('[')) return JSON.parse(text);
  } catch {
    // Then it is a value that starts with a bracket.
  }
  return text.split(',').flatMap((item) => item.trim() || []);
}

/**
 * What makes a select a field of its form. It needs none of the code that shows the list, so a form
 * can be read, checked, reset and sent before that has come.
 */
export class FieldElement extends LimnerElement {
  static formAssociated = true;
  static override delegatesFocus = true;

  #children: OptionChildren = { values: new Set(), selected: [] };
  /** What a user or a script has chosen since the last reset. */
  #chosen: unknown;
  /** The same list for as long as its values are the same, so that it is no change. */
  #values: unknown[] = [];
  #customError = '';
  readonly #observer = new MutationObserver((records) => this.#onMutations(records));

  get labels(): NodeList | undefined {
    return this.elementInternals?.labels;
  }

  get type(): string {
    return this.givenValues.multiple ? 'select-multiple' : 'select-one';
  }

  get validity(): ValidityState | undefined {
    return this.#upToDate()?.validity;
  }

  get validationMessage(): string | undefined {
    return this.#upToDate()?.validationMessage;
  }

  get willValidate(): boolean | undefined {
    return this.elementInternals?.willValidate;
  }

  checkValidity(): boolean {
    return this.#upToDate()?.checkValidity?.() ?? true;
  }

  reportValidity(): boolean {
    return this.#upToDate()?.reportValidity?.() ?? true;
  }

  setCustomValidity(message: string): void {
    this.#customError = `${message}`;
    this.#writeField();
  }

  override connectedCallback(): void {
    const everything = { attributes: true, characterData: true, childList: true, subtree: true };
    this.#observer.observe(this, everything);
    this.#readChildren();
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    this.#observer.disconnect();
    super.disconnectedCallback();
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    // To the browser, these would be on.
    if (/^(disabled|readonly)$/.test(name) && text?.toLowerCase() === 'false')
      return this.removeAttribute(name);
    if (name === 'value') this.#chosen = undefined;
    super.attributeChangedCallback(name, old, text);
  }

  formResetCallback(): void {
    this.#chosen = undefined;
    this.optionsChanged(true);
  }

  formDisabledCallback(): void {
    this.optionsChanged();
  }

  /** The browser brings a choice back with its page, as after the Back button. */
  formStateRestoreCallback(state: unknown, reason: string): void {
    if (reason === 'restore' && typeof state === 'string')
      this.setProperty('value', JSON.parse(state));
  }

  protected override getProperty(name: string): unknown {
    const internals = this.#upToDate();
    if (name === 'form') return internals?.form;
    if (name === 'name') return this.getAttribute(name) ?? '';
    if (REFLECTED.includes(name)) return !!this.givenValues[name];
    if (name !== 'value') return super.getProperty(name);
    return this.givenValues.multiple ? this.#values : (this.#values[0] ?? '');
  }

  protected override setProperty(name: string, value: unknown): void {
    if (name === 'value') {
      this.#upToDate();
      this.#chosen = value;
      this.optionsChanged();
    } else if (!REFLECTED.includes(name)) super.setProperty(name, value);
    else if (typeof value === 'string') this.setAttribute(name, value);
    else this.toggleAttribute(name, !!value);
  }

  protected override currentOptions(): Values {
    const { options, placeholder } = this.givenValues;
    return {
      ...this.givenValues,
      options: options ?? this.#children.rows,
      placeholder: placeholder ?? this.#children.placeholder,
      value: this.#values,
      defaultValue: undefined,
      disabled: this.givenValues.disabled || this.matches(':disabled'),
    };
  }

  protected override optionsChanged(needsRefresh?: boolean): void {
    super.optionsChanged(needsRefresh);
    this.#writeField();
  }

  protected override viewStarted(): void {
    this.#writeField();
  }

  /** Takes in the children that have changed since the last microtask. */
  #upToDate(): ElementInternals | undefined {
    if (this.isConnected) this.#onMutations(this.#observer.takeRecords());
    else this.#readChildren();
    return this.elementInternals;
  }

  #onMutations(records: MutationRecord[]): void {
    if (records.some(({ type, target }) => type !== 'attributes' || target !== this))
      this.#readChildren();
    else if (records.length) this.optionsChanged(true);
  }

  /** As in a native select, a choice goes with its option, and gives way to one that is newly `selected`. */
  #readChildren(): void {
    const [before, now] = [this.#children, readOptionChildren(this)];
    const isSame = (part: keyof OptionChildren): boolean =>
      JSON.stringify(before[part]) === JSON.stringify(now[part]);
    this.#children = isSame('rows') ? { ...now, rows: before.rows } : now;
    const stays = (value: unknown): boolean =>
      now.values.has(`${value as string}`) || !before.values.has(`${value as string}`);
    if (before.rows && now.selected.length && !isSame('selected')) this.#chosen = undefined;
    else if (this.#chosen !== undefined && !this.#values.every(stays))
      this.#chosen = this.#values.filter(stays);
    this.optionsChanged(true);
  }

  /** As in a native select, only a child's value can be chosen, unless options also come from elsewhere. */
  #isOffered(value: unknown): boolean {
    const { options, filterFn, loadMore } = this.givenValues;
    const { rows, values } = this.#children;
    return !rows || !!(options ?? filterFn ?? loadMore) || values.has(`${value as string}`);
  }

  #findValues(): unknown[] {
    const { multiple, value, defaultValue } = this.givenValues;
    const { selected } = this.#children;
    const first = defaultValue ?? value ?? (multiple ? selected : selected.at(-1));
    const choice = this.#chosen === undefined ? first : this.#chosen;
    const isList = multiple && typeof choice === 'string' && !this.#children.values.has(choice);
    const values = [(isList ? readList(choice) : choice) ?? []].flat();
    return (multiple ? values : values.slice(0, 1)).filter((one) => this.#isOffered(one));
  }

  #writeField(): void {
    const values = this.#findValues();
    if (JSON.stringify(values) !== JSON.stringify(this.#values)) this.#values = values;
    const internals = this.elementInternals;
    // A simulated DOM has no form to tell.
    if (!internals?.setFormValue) return;
    const texts = values.map(String);
    const name = this.getAttribute('name');
    const entries = new FormData();
    for (const text of this.givenValues.multiple ? texts : [texts[0] ?? ''])
      if (name) entries.append(name, text);
    internals.setFormValue(entries, this.#chosen === undefined ? null : JSON.stringify(values));

    // A native select says what is wrong in the browser's own words and language.
    const probe = this.ownerDocument.createElement('select');
    probe.required = !!this.givenValues.required && !texts.some(Boolean);
    probe.setCustomValidity(this.#customError);
    const opener = this.shadowRoot!.querySelector<HTMLElement>('[role=combobox]');
    internals.setValidity(probe.validity, probe.validationMessage, opener ?? undefined);
  }
}
