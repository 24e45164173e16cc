import { kebabCase } from '../core/option-schema.js';
import { type Outline, outlineOf } from './declaration.js';
import { LimnerElement, type Method } from './limner-element.js';
import type { Code } from './run.js';

/** Defines an element whose code `load` gives. It does nothing on a server, or if the tag is taken, as by a second copy. */
export function defineLazily(
  outline: Outline,
  load: typeof LimnerElement.load,
  Base = LimnerElement,
): void {
  const tag = `limner-${outline.name}`;
  if (typeof customElements === 'undefined' || customElements.get(tag)) return;
  const names = [...outline.flags, ...outline.numbers, ...outline.others];

  class Defined extends Base {
    static override outline = outline;
    static override optionNames = new Map(names.map((name) => [kebabCase(name), name]));
    static override load = load;
    static observedAttributes = names.map(kebabCase);
  }

  // The browser has properties of its own for `aria-*`.
  for (const name of names.filter((option) => !option.startsWith('aria-'))) {
    Object.defineProperty(Defined.prototype, name, {
      configurable: true,
      get(this: Defined) {
        return this.getOption(name);
      },
      set(this: Defined, value: unknown) {
        this.setProperty(name, value);
      },
    });
  }
  for (const name of outline.methods) {
    (Defined.prototype as unknown as Record<string, Method>)[name] = function (
      this: Defined,
      ...args
    ) {
      return this.callMethod(name, args);
    };
  }
  customElements.define(tag, Defined);
}

/** Defines an element whose code is at hand. */
export function defineElement(code: Code, Base?: typeof LimnerElement): void {
  defineLazily(outlineOf(code.declaration), () => code, Base);
}
