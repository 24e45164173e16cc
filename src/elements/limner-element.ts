import type { Host, Outline, Values } from './declaration.js';
import hostStyles from './hosts.css?raw';
import type { Code, Run } from './run.js';
import { styleRoot } from './sheets.js';

type Method = (...args: unknown[]) => unknown;

/** A server has no `HTMLElement`, and must still be able to import this. */
const Base = (globalThis.HTMLElement as typeof HTMLElement | undefined) ?? (Object as never);

/** As in HTML, a flag is on when it is there, unless it says `false`. Other text, such as the 3 of `loop`, may be a number. */
function readFlag(text: string, name: string): unknown {
  const word = text.toLowerCase().replaceAll('-', '');
  if (word === 'false') return false;
  return ['', 'true', name.toLowerCase()].includes(word) || readNumber(text);
}

const readNumber = (text: string): unknown => (text.trim() && !Number.isNaN(+text) ? +text : text);

/**
 * The one binding. It keeps what an element is given, fetches its code, and runs that for as long
 * as the element is in a page. Changes are applied together, in a microtask.
 */
export class LimnerElement extends Base {
  declare static outline: Outline;
  /** Each attribute's option. */
  declare static optionNames: Map<string, string>;
  declare static load: () => Promise<{ code: Code }>;
  /** Once one element has it, the others of its tag start without a wait. */
  declare static code: Code | undefined;
  static delegatesFocus = false;

  protected readonly givenValues: Values = {};
  protected readonly elementInternals = this.attachInternals?.() as ElementInternals | undefined;
  readonly #kind = this.constructor as typeof LimnerElement;
  readonly #root = this.attachShadow({ mode: 'open', delegatesFocus: this.#kind.delegatesFocus });
  #run: Run | undefined;
  #isLoading = false;
  #isQueued = false;
  #isUpdating = false;
  #needsRefresh = false;
  /** Settle `ready`. */
  readonly #waiting: (() => void)[] = [];
  #hasFailed = false;
  /** Properties that were set before the upgrade. They win over the attributes that it then reports. */
  #early: Values | undefined = {};

  constructor() {
    super();
    this.#root.append(this.ownerDocument.createElement('slot'));
    const self = this as unknown as Values;
    for (const name of this.#kind.optionNames.values()) {
      if (!Object.hasOwn(this, name)) continue;
      this.#early![name] = self[name];
      delete self[name];
    }
  }

  /** The feature's controller, or null while the element is not running. */
  get controller(): object | null {
    this.#update();
    return this.#run?.view.controller ?? null;
  }

  /** Resolves once the element runs, or cannot: its code did not come, or it was removed first. */
  get ready(): Promise<void> {
    return new Promise((resolve) =>
      this.#run || this.#hasFailed ? resolve() : this.#waiting.push(resolve),
    );
  }

  connectedCallback(): void {
    this.#takeEarlyProperties();
    this.#hasFailed = false;
    this.#style();
    this.optionsChanged(true);
  }

  /** A move puts it back before the microtask, and so stops nothing. */
  disconnectedCallback(): void {
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#stop();
      this.#settle();
    });
  }

  /** A controller watches the document that it started in. */
  adoptedCallback(): void {
    this.#stop();
  }

  attributeChangedCallback(attribute: string, _: string | null, text: string | null): void {
    this.#setOption(this.#kind.optionNames.get(attribute)!, text ?? undefined);
  }

  /** Gives a class a property for each of its options, and its methods. */
  static addMembers(): void {
    // The browser has properties of its own for `aria-*`.
    for (const name of this.optionNames.values()) {
      if (name.startsWith('aria-')) continue;
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: LimnerElement) {
          this.#takeEarlyProperties();
          return this.getProperty(name);
        },
        set(this: LimnerElement, value: unknown) {
          this.#takeEarlyProperties();
          this.setProperty(name, value);
        },
      });
    }
    for (const name of this.outline.methods) {
      (this.prototype as unknown as Values)[name] = function (
        this: LimnerElement,
        ...args: unknown[]
      ) {
        return this.#callMethod(name, args);
      };
    }
  }

  protected getProperty(name: string): unknown {
    return this.givenValues[name];
  }

  protected setProperty(name: string, value: unknown): void {
    this.#setOption(name, value);
  }

  /** Calls a method of the running feature. A call that comes early waits, and gives a promise. */
  #callMethod(name: string, args: unknown[]): unknown {
    const call = (): unknown => {
      const { methods, controller } = this.#run?.view ?? {};
      const owner = (methods && name in methods ? methods : controller) as Record<string, Method>;
      return owner?.[name](...args);
    };
    this.#update();
    return this.#run ? call() : this.ready.then(call);
  }

  /** Frameworks give text to properties too, so it is read here, whichever way it came. */
  #setOption(name: string, value: unknown): void {
    const { flags, numbers } = this.#kind.outline;
    const read = flags.includes(name) ? readFlag : numbers.includes(name) ? readNumber : String;
    this.givenValues[name] = typeof value === 'string' ? read(value, name) : value;
    this.optionsChanged();
  }

  /** The options to run with. */
  protected currentOptions(): Values {
    return { ...this.givenValues };
  }

  /** Called at once for each change. With `needsRefresh`, the view also looks at the page again. */
  protected optionsChanged(needsRefresh = false): void {
    this.#needsRefresh ||= needsRefresh;
    if (this.#isQueued) return;
    this.#isQueued = true;
    queueMicrotask(() => {
      this.#isQueued = false;
      this.#update();
    });
  }

  /** Called once the view is there. */
  protected viewStarted(): void {}

  #takeEarlyProperties(): void {
    const early = this.#early;
    this.#early = undefined;
    Object.assign(this, early);
  }

  #style(): void {
    styleRoot(this.#root, [hostStyles, ...(this.#kind.code?.declaration.styles ?? [])]);
  }

  #setState(name: string, isOn: boolean): void {
    this.elementInternals?.states?.[isOn ? 'add' : 'delete'](name);
  }

  #emit(type: string, detail?: unknown): boolean {
    return this.dispatchEvent(new CustomEvent(type, { detail, cancelable: true }));
  }

  readonly #report = (error: unknown): void => {
    if (this.#emit('error', error)) console.error(error, this);
  };

  #settle(): void {
    for (const resolve of this.#waiting.splice(0)) resolve();
  }

  /** Its children still show, without the feature. */
  #fail(error: unknown): void {
    this.#hasFailed = true;
    this.#setState('ready', true);
    this.#settle();
    this.#report(error);
  }

  #load(): void {
    this.#isLoading = true;
    void this.#kind
      .load()
      .then(
        ({ code }) => (this.#kind.code = code),
        (error) => this.#fail(error),
      )
      .then(() => {
        this.#isLoading = false;
        this.#update();
      });
  }

  #start({ declaration, run }: Code): void {
    const page = this.ownerDocument;
    if (declaration.needsChildren && page.readyState === 'loading')
      return page.addEventListener('readystatechange', () => this.#update(), { once: true });
    const host: Host = {
      element: this,
      root: this.#root,
      emit: (type, detail) => this.#emit(type, detail),
      set: (name, value) => this.setProperty(name, value),
      setState: (name, isOn) => this.#setState(name, isOn),
    };
    this.#style();
    this.#setState('ready', true);
    this.#needsRefresh = false;
    this.#run = run(host, this.currentOptions(), this.#report);
    this.viewStarted();
    this.#settle();
  }

  #update(): void {
    // A listener may use the element while an update is raising its event.
    if (!this.isConnected || this.#isUpdating || this.#isLoading || this.#hasFailed) return;
    this.#isUpdating = true;
    try {
      if (!this.#kind.code) this.#load();
      if (this.#run) this.#run.update(this.currentOptions());
      else if (this.#kind.code) this.#start(this.#kind.code);
      if (this.#needsRefresh) this.#run?.view.refresh?.();
      this.#needsRefresh = false;
    } catch (error) {
      this.#fail(error);
    } finally {
      this.#isUpdating = false;
    }
  }

  #stop(): void {
    const run = this.#run;
    if (!run) return;
    this.#run = undefined;
    run.stop();
    this.#root.replaceChildren(this.ownerDocument.createElement('slot'));
    this.#setState('ready', false);
  }
}
