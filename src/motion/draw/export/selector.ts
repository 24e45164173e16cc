import { compile, type Options } from 'css-select';
import { parse, type Selector as Token, SelectorType } from 'css-what';
import type { Budget } from './budget.js';
import type { EditableElement } from './editable-element.js';

export interface Selector {
  matches(node: EditableElement): boolean;
  /** Ids, classes and types, as one number that sorts as CSS's specificity does. */
  weight: number;
}

type Adapter = NonNullable<Options<EditableElement, EditableElement>['adapter']>;

const ID = 1e6;
const CLASS = 1e3;
/** A longer selector would take the parser too deep. */
const MAX_LENGTH = 2000;
/** What compiling one character of a selector costs, in steps of matching. */
const COMPILE_STEPS = 2;

const NEVER: Selector = { matches: () => false, weight: 0 };

/** Selectors Level 4, section 17. */
function weightOf(tokens: Token[]): number {
  return tokens.reduce((sum, token) => sum + tokenWeight(token), 0);
}

function tokenWeight(token: Token): number {
  if (token.type === SelectorType.Tag) return 1;
  // The parser gives `#a` as an attribute, and marks it as the short form.
  if (token.type === SelectorType.Attribute)
    return token.name === 'id' && token.ignoreCase === 'quirks' ? ID : CLASS;
  if (token.type !== SelectorType.Pseudo || token.name === 'where') return 0;
  return Array.isArray(token.data) ? Math.max(0, ...token.data.map(weightOf)) : CLASS;
}

/** Shows the tree to css-select as it is now, and counts each look at it against the budget. */
function adapterFor({ step }: Budget): Adapter {
  const childLists = new Map<EditableElement, EditableElement[]>();
  function childrenOf(node: EditableElement): EditableElement[] {
    const children = childLists.get(node) ?? node.children;
    childLists.set(node, children);
    step(1 + (children.length >> 2));
    return children;
  }
  return {
    isTag: (node): node is EditableElement => !!node,
    getAttributeValue(node, name) {
      const value = node.attrs.get(name);
      step(1 + ((value?.length ?? 0) >> 2));
      return value;
    },
    hasAttrib: (node, name) => (step(), node.attrs.has(name)),
    getName: (node) => (step(), node.localName),
    getParent: (node) => (step(), node.parentElement),
    getChildren: childrenOf,
    getSiblings: (node) => (node.parentElement ? childrenOf(node.parentElement) : [node]),
    getText: (node) => node.text,
    removeSubsets: (nodes) => nodes,
  };
}

/** Compiles the selectors of one file. What only a browser can judge, such as `:hover`, never matches. */
export function createSelectorCompiler(budget: Budget): (text: string) => Selector {
  const adapter = adapterFor(budget);
  return (text) => {
    if (text.length > MAX_LENGTH) return NEVER;
    budget.step(COMPILE_STEPS * text.length);
    try {
      const tokens = parse(text);
      const weight = weightOf(tokens[0]);
      // Its cache of results would hold every element for every rule.
      const options = { adapter, xmlMode: true, relativeSelector: false, cacheResults: false };
      return { weight, matches: compile(tokens, options) };
    } catch {
      // A browser passes over a selector that it does not know, too.
      return NEVER;
    }
  };
}
