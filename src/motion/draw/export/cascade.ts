import { declarationsIn, rulesIn, splitOutside } from '../../../svg/import/css-syntax.js';
import type { Style } from '../svg-document.js';
import { MARKERS } from '../find-shapes.js';
import { type Budget, createBudget } from './budget.js';
import { createSelectorCompiler, type Selector } from './selector.js';
import type { EditableElement } from './editable-element.js';

/** The value of each property that a drawing reads, where nothing sets it. The rest are `none`. */
const INITIAL: Partial<Record<string, string>> = {
  color: '',
  display: 'inline',
  visibility: 'visible',
  fill: 'black',
  opacity: '1',
  'fill-opacity': '1',
  'stroke-opacity': '1',
  'stroke-width': '1',
  'stroke-linecap': 'butt',
  'stroke-linejoin': 'miter',
  'stroke-miterlimit': '4',
  'stroke-dashoffset': '0',
  'transform-origin': '',
  'transform-box': '',
};
const INHERITED = /^(--|color$|visibility$|fill|stroke|marker)/;
const LONGHANDS: Partial<Record<string, string[]>> = { marker: MARKERS, mask: ['mask-image'] };
const KEYWORD = /^(none|visible|hidden|inherit|initial|unset)$/i;
export const IMPORTANT = /!\s*important/i;

const INLINE_WEIGHT = 1e9;
const IMPORTANT_WEIGHT = 2e9;
const MAX_VARIABLE_DEPTH = 4;
const MAX_VALUE_LENGTH = 10_000;
const DECLARATION_STEPS = 8;
const MATCH_STEPS = 24;

/** The winning declarations of one element. */
export type Declared = Map<string, { value: string; weight: number; isImportant: boolean }>;

interface Rule {
  selector: Selector;
  declarations: [string, string][];
  order: number;
}

export interface Cascade {
  styleOf(node: EditableElement): Style;
  declaredOn(node: EditableElement): Declared;
  compile(selector: string): Selector;
}

/** The class, id or tag that a scoped selector ends in, which lets most rules be passed over unread. */
function keyOf(selector: string): string {
  return /([.#]|(?<=[\s>+~(]))[\w-]+(?=\)$)/.exec(selector.slice(-200))?.[0] ?? '';
}

/** The rules that hold on any screen. */
function plainRules(css: string): [prelude: string, body: string][] {
  return rulesIn(css).flatMap((rule) =>
    /^@media\s+(only\s+)?(screen|all)$/i.test(rule[0]) ? rulesIn(rule[1]) : [rule],
  );
}

/** Works out styles as a browser would, for an imported tree. Rules under a media query are passed over. */
export function createCascade(styleSheets: string[], budget: Budget = createBudget()): Cascade {
  const compile = createSelectorCompiler(budget);
  const rulesByKey = new Map<string, Rule[]>();
  let order = 0;
  for (const [prelude, body] of styleSheets.flatMap(plainRules)) {
    const declarations = declarationsIn(body);
    for (const text of prelude.startsWith('@') ? [] : splitOutside(prelude, ',')) {
      const rules = rulesByKey.get(keyOf(text)) ?? [];
      rules.push({ selector: compile(text), declarations, order: order++ });
      rulesByKey.set(keyOf(text), rules);
    }
  }

  const cache = new Map<EditableElement, Declared>();
  function declaredOn(node: EditableElement): Declared {
    const known = cache.get(node);
    if (known) return known;
    const declared: Declared = new Map();
    function declare(declarations: Iterable<[string, string]>, baseWeight: number): void {
      for (const [name, text] of declarations) {
        budget.step(DECLARATION_STEPS + (text.length >> 4));
        const isImportant = IMPORTANT.test(text);
        const weight = baseWeight + (isImportant ? IMPORTANT_WEIGHT : 0);
        const value = text.replace(IMPORTANT, '').trim();
        for (const property of value ? (LONGHANDS[name] ?? [name]) : []) {
          if (weight < (declared.get(property)?.weight ?? -1)) continue;
          declared.set(property, {
            value: KEYWORD.test(value) ? value.toLowerCase() : value,
            weight,
            isImportant,
          });
        }
      }
    }

    // As an attribute, `transform` has a syntax of its own, and `marker` means nothing.
    declare(
      [...node.attrs].filter(([name]) => name !== 'transform' && name !== 'marker'),
      -1,
    );
    const keys = new Set([
      '',
      node.localName,
      `#${node.getAttribute('id')}`,
      ...(node.getAttribute('class') ?? '').split(/\s+/).map((name) => `.${name}`),
    ]);
    const candidates = [...keys]
      .flatMap((key) => rulesByKey.get(key) ?? [])
      .sort((a, b) => a.order - b.order);
    budget.step(MATCH_STEPS * candidates.length);
    for (const { selector, declarations } of candidates)
      if (selector.matches(node)) declare(declarations, selector.weight);
    declare(declarationsIn(node.getAttribute('style') ?? ''), INLINE_WEIGHT);
    cache.set(node, declared);
    return declared;
  }

  function valueOf(node: EditableElement | null, property: string, depth: number): string {
    if (property === 'marker')
      return MARKERS.every((marker) => valueOf(node, marker, depth) === 'none') ? 'none' : '';
    const value = node && declaredOn(node).get(property)?.value;
    budget.step(1 + ((value?.length ?? 0) >> 2));
    const isUnset = !value || value === 'unset';
    if (node && (value === 'inherit' || (isUnset && INHERITED.test(property))))
      return valueOf(node.parentElement, property, depth);
    if (isUnset || value === 'initial')
      return INITIAL[property] ?? (property.startsWith('--') ? '' : 'none');
    if (depth > MAX_VARIABLE_DEPTH || value.length > MAX_VALUE_LENGTH) return value;
    let variables = 0;
    return value.replace(
      /var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\([^()]*\))*))?\)/g,
      (whole: string, name: string, fallback: string | undefined) =>
        ++variables > 4 ? whole : valueOf(node, name, depth + 1) || fallback?.trim() || whole,
    );
  }

  return { styleOf: (node) => (property) => valueOf(node, property, 0), declaredOn, compile };
}
