import { splitOutside, unquoted } from '../../../svg/import/css-syntax.js';
import type { Budget } from './budget.js';
import type { EditableElement } from './editable-element.js';

export interface Selector {
  matches(node: EditableElement): boolean;
  /** Ids, classes and types, as one number that sorts as CSS's specificity does. */
  weight: number;
}

const ID = 1e6;
const CLASS = 1e3;
const MAX_PARTS = 100;
const MAX_NESTING = 8;

const NEVER: Selector = { matches: () => false, weight: 0 };
const NAME = /[\w\x80-\uffff-]+/.source;
const PART = new RegExp(
  `\\s*([>+~])\\s*|(\\s+)|([.#]|::?)?(${NAME}|\\*)(\\(?)|\\[((?:"[^"]*"|'[^']*'|[^\\]"'])*)]`,
  'y',
);

const ATTRIBUTE_TESTS: Partial<Record<string, (actual: string, wanted: string) => boolean>> = {
  '': (actual, wanted) => actual === wanted,
  '~': (actual, wanted) => actual.includes(wanted) && actual.split(/\s+/).includes(wanted),
  '|': (actual, wanted) => `${actual}-`.startsWith(`${wanted}-`),
  '^': (actual, wanted) => !!wanted && actual.startsWith(wanted),
  $: (actual, wanted) => !!wanted && actual.endsWith(wanted),
  '*': (actual, wanted) => !!wanted && actual.includes(wanted),
};

function attributeTest(
  { step }: Budget,
  name: string,
  operator: string,
  wanted: string | undefined,
  weight = CLASS,
): Selector {
  return {
    weight,
    matches(node) {
      const actual = node.getAttribute(name);
      step((actual?.length ?? 0) >> 2);
      return (
        actual !== null && (wanted === undefined || !!ATTRIBUTE_TESTS[operator]?.(actual, wanted))
      );
    },
  };
}

/** Whether a place, counted from 1, is one of `an+b`. */
function nthTest(formula: string): (place: number) => boolean {
  const text = formula.replace(/\s/g, '').replace('odd', '2n+1').replace('even', '2n');
  const [before, after] = text.includes('n') ? text.split('n') : ['0', text];
  const step = Number(/\d/.test(before) ? before : `${before}1`);
  const offset = Number(after);
  return (place) =>
    step
      ? Number.isInteger((place - offset) / step) && (place - offset) / step >= 0
      : place === offset;
}

function closingBracket(text: string, start: number): number {
  let at = start;
  for (let depth = 1; at < text.length; at++) {
    if (!(depth += text[at] === '(' ? 1 : text[at] === ')' ? -1 : 0)) break;
  }
  return at;
}

/** Compiles the selectors of one file. A part that only a browser can judge, such as `:hover`, never matches. */
export function createSelectorCompiler(budget: Budget): (text: string) => Selector {
  const { step } = budget;
  const siblingLists = new Map<EditableElement | null, EditableElement[]>();

  function siblingsOf(node: EditableElement): EditableElement[] {
    const parent = node.parentElement;
    if (!siblingLists.has(parent)) siblingLists.set(parent, parent?.children ?? [node]);
    return siblingLists.get(parent) as EditableElement[];
  }

  function related(node: EditableElement, combinator: string): EditableElement[] {
    if (combinator === '>') return node.parentElement ? [node.parentElement] : [];
    if (combinator === ' ')
      return node.parentElement ? [node.parentElement, ...related(node.parentElement, ' ')] : [];
    const siblings = siblingsOf(node);
    const index = siblings.indexOf(node);
    step(Math.max(0, index) >> 4);
    return siblings.slice(combinator === '+' ? Math.max(0, index - 1) : 0, Math.max(0, index));
  }

  function pseudoClass(name: string, argument: string, nesting: number): Selector {
    if (/^(is|where|not)$/.test(name)) {
      const options = splitOutside(argument, ',').map((option) => compile(option, nesting + 1));
      return {
        matches: (node) => options.some((option) => option.matches(node)) !== (name === 'not'),
        weight:
          name === 'where' ? 0 : options.reduce((most, { weight }) => Math.max(most, weight), 0),
      };
    }
    const [, which, ofType] =
      /^(first|last|only|nth|nth-last)-(?:child|(of-type))$/.exec(name) ?? [];
    if (!which) return NEVER;
    const isAt = nthTest(argument || '1');
    return {
      weight: CLASS,
      matches(node) {
        const all = siblingsOf(node);
        step(all.length >> 4);
        const siblings = ofType ? all.filter(({ localName }) => localName === node.localName) : all;
        const index = siblings.indexOf(node);
        return which === 'only'
          ? siblings.length === 1
          : isAt(which.endsWith('last') ? siblings.length - index : index + 1);
      },
    };
  }

  function compile(text: string, nesting = 0): Selector {
    let selector: Selector = { matches: () => true, weight: 0 };
    for (let at = 0, count = 0; at < text.length; count++) {
      PART.lastIndex = at;
      const match = PART.exec(text);
      if (!match || count > MAX_PARTS || nesting > MAX_NESTING) return NEVER;
      at = PART.lastIndex;
      const [, combinator, space, prefix, name, bracket, attribute] = match as (
        string | undefined
      )[];
      const argument = bracket ? text.slice(at, (at = closingBracket(text, at) + 1) - 1) : '';
      const left = selector;
      if (combinator || space) {
        selector = {
          weight: left.weight,
          matches: (node) =>
            related(node, combinator ?? ' ').some((other) => (step(), left.matches(other))),
        };
        continue;
      }

      let part: Selector;
      if (name === undefined) {
        const [key, ...value] = (attribute ?? '').split('=');
        const operator = /[~|^$*]$/.exec(key)?.[0] ?? '';
        part = attributeTest(
          budget,
          key.replace(operator, '').trim(),
          operator,
          value.length ? unquoted(value.join('=')) : undefined,
        );
      } else if (prefix === '.') part = attributeTest(budget, 'class', '~', name);
      else if (prefix === '#') part = attributeTest(budget, 'id', '', name, ID);
      else if (prefix) part = prefix === ':' ? pseudoClass(name, argument, nesting) : NEVER;
      else
        part = {
          weight: +(name !== '*'),
          matches: ({ localName }) => name === '*' || localName === name,
        };
      // From the right, as the rightmost part rules out most elements.
      selector = {
        weight: left.weight + part.weight,
        matches: (node) => (step(), part.matches(node) && left.matches(node)),
      };
    }
    return selector;
  }

  return compile;
}
