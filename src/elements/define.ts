import { kebabCase } from '../core/option-schema.js';
import { type Outline, outlineOf } from './declaration.js';
import { LimnerElement } from './limner-element.js';
import type { Code } from './run.js';

type Source = Partial<Pick<typeof LimnerElement, 'code' | 'load'>>;

/** It does nothing on a server, or if the tag is taken, as by a second copy of Limner. */
function define(outline: Outline, source: Source, Base = LimnerElement): void {
  const tag = `limner-${outline.name}`;
  if (typeof customElements === 'undefined' || customElements.get(tag)) return;
  const names = [...outline.flags, ...outline.numbers, ...outline.others];

  class Defined extends Base {
    static override outline = outline;
    static override optionNames = new Map(names.map((name) => [kebabCase(name), name]));
    static observedAttributes = names.map(kebabCase);
  }

  Object.assign(Defined, source).addMembers();
  customElements.define(tag, Defined);
}

/** Defines an element whose code is at hand. */
export function defineElement(code: Code, Base?: typeof LimnerElement): void {
  define(outlineOf(code.declaration), { code }, Base);
}

/** Defines an element whose code is fetched when a page first has one. */
export function defineLazily(
  outline: Outline,
  load: Source['load'],
  Base?: typeof LimnerElement,
): void {
  define(outline, { load }, Base);
}
