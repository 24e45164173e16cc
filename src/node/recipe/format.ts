import { isDeepStrictEqual } from 'node:util';
import {
  createScanner,
  findNodeAtLocation,
  type JSONPath,
  type Node,
  parseTree,
} from 'jsonc-parser';
import { readDocument } from './document.js';
import { parseRecipe } from './parse.js';
import type { Recipe } from './recipe.js';

type Fields = Record<string, unknown>;

/** JSON on one line, spaced as Prettier would. */
function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (typeof value !== 'object' || !value) return JSON.stringify(value);
  return `{ ${Object.entries(value).map(property).join(', ')} }`.replace(/^{ {2}}$/, '{}');
}

function property([name, value]: [string, unknown]): string {
  return `${JSON.stringify(name)}: ${inline(value)}`;
}

/** One line a field, and one an option, so that a change is one line of a diff. */
function layOut(recipe: Recipe): string {
  const options = Object.entries(recipe.options).map((option) => `    ${property(option)}`);
  const lines = Object.entries(recipe).map((field) =>
    field[0] === 'options' && options.length
      ? `  "options": {\n${options.join(',\n')}\n  }`
      : `  ${property(field)}`,
  );
  return `{\n${lines.join(',\n')}\n}\n`;
}

function splice(text: string, start: number, end: number, insert = ''): string {
  return text.slice(0, start) + insert + text.slice(end);
}

/** Where the comma after a property is, or -1. */
function commaAfter(text: string, { offset, length }: Node): number {
  const scanner = createScanner(text, true);
  scanner.setPosition(offset + length);
  scanner.scan();
  return text[scanner.getTokenOffset()] === ',' ? scanner.getTokenOffset() : -1;
}

function removeProperty(text: string, field: Node): string {
  const before = field.parent?.children?.findLast(({ offset }) => offset < field.offset);
  const own = commaAfter(text, field);
  const end = field.offset + field.length;
  const lineStart = text.slice(0, field.offset).search(/\r?\n[ \t]*$/);
  const rest = own < 0 ? text : splice(text, own, own + 1);
  // Its line goes too, unless that has more on it.
  const isAlone = lineStart >= 0 && /^[ \t]*\r?\n/.test(rest.slice(end));
  const without = splice(rest, isAlone ? lineStart : field.offset, end);
  const dangling = own < 0 && before ? commaAfter(text, before) : -1;
  return dangling < 0 ? without : splice(without, dangling, dangling + 1);
}

function addProperty(text: string, object: Node, written: string): string {
  const last = object.children?.at(-1);
  const inside = text.slice(0, object.offset + object.length - 1);
  // After any comment on the last property's line, so that the comment stays with it.
  const end = inside.trimEnd().length;
  const gap = inside.slice(end);
  const indent = last && /\r?\n[ \t]*$/.exec(text.slice(0, last.offset))?.[0];
  const lead = indent ?? (gap.includes('\n') ? `${gap}  ` : ' ');
  const added = splice(text, end, end, lead + written);
  if (!last || commaAfter(text, last) >= 0) return added;
  return splice(added, last.offset + last.length, last.offset + last.length, ',');
}

/** Sets or removes one field. The parser's own editing drops the comments beside what it changes. */
function setField(text: string, path: JSONPath, value: unknown): string {
  const tree = parseTree(text, [], { allowTrailingComma: true }) as Node;
  const node = findNodeAtLocation(tree, path);
  if (node)
    return value === undefined
      ? removeProperty(text, node.parent as Node)
      : splice(text, node.offset, node.offset + node.length, inline(value));
  const name = path.at(-1) as string;
  const parent = findNodeAtLocation(tree, path.slice(0, -1));
  return parent
    ? addProperty(text, parent, property([name, value]))
    : setField(text, path.slice(0, -1), { [name]: value });
}

function changesOf(path: JSONPath, from: Fields, to: Fields): [JSONPath, unknown][] {
  return Object.keys({ ...from, ...to }).flatMap((name): [JSONPath, unknown][] => {
    if (isDeepStrictEqual(from[name], to[name])) return [];
    return name === 'options'
      ? changesOf([name], from[name] as Fields, to[name] as Fields)
      : [[[...path, name], to[name]]];
  });
}

/**
 * Checks a recipe, and gives the text of its file. With the file's `previous` content, it changes
 * only what differs, so comments and layout stay. If that content cannot be read, as when its
 * version is newer, this throws.
 */
export function formatRecipe(recipe: Recipe, previous?: string | Uint8Array): string {
  const checked = parseRecipe(JSON.stringify(recipe) ?? '');
  if (previous === undefined) return layOut(checked);
  const changes = changesOf([], { ...parseRecipe(previous) }, { ...checked });
  return changes.reduce(
    (text, [path, value]) => setField(text, path, value),
    readDocument(previous, 'the recipe').text,
  );
}
