import {
  createScanner,
  findNodeAtLocation,
  type JSONPath,
  type Node,
  parseTree,
} from 'jsonc-parser';

/** JSON on one line, spaced as Prettier would. */
export function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (typeof value !== 'object' || !value) return JSON.stringify(value);
  return `{ ${Object.entries(value).map(property).join(', ')} }`.replace(/^{ {2}}$/, '{}');
}

export function property([name, value]: [string, unknown]): string {
  return `${JSON.stringify(name)}: ${inline(value)}`;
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
  const lead = indent ?? (/[\r\n]/.test(gap) ? `${gap}  ` : ' ');
  const added = splice(text, end, end, lead + written);
  if (!last || commaAfter(text, last) >= 0) return added;
  return splice(added, last.offset + last.length, last.offset + last.length, ',');
}

function nodeAt(text: string, path: JSONPath): Node | undefined {
  return findNodeAtLocation(parseTree(text, [], { allowTrailingComma: true }) as Node, path);
}

/** Sets or removes one field. The parser's own editing drops the comments beside what it changes. */
export function setField(text: string, path: JSONPath, value: unknown): string {
  const node = nodeAt(text, path);
  if (node)
    return value === undefined
      ? removeProperty(text, node.parent as Node)
      : splice(text, node.offset, node.offset + node.length, inline(value));
  if (value === undefined) return text;
  const name = path.at(-1) as string;
  const parent = nodeAt(text, path.slice(0, -1));
  return parent
    ? addProperty(text, parent, property([name, value]))
    : setField(text, path.slice(0, -1), { [name]: value });
}

/** Gives a field another name, where it stands. */
export function renameField(text: string, path: JSONPath, name: string): string {
  const key = nodeAt(text, path)?.parent?.children?.[0];
  return key ? splice(text, key.offset, key.offset + key.length, JSON.stringify(name)) : text;
}

const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;

/** The comments in a gap between items: those on its first line, and those below. */
function commentsIn(gap: string): { beside: string[]; below: string[] } {
  const lineEnd = gap.replace(COMMENT, (comment) => ' '.repeat(comment.length)).search(/[\r\n]|$/);
  return {
    beside: gap.slice(0, lineEnd).match(COMMENT) ?? [],
    below: gap.slice(lineEnd).match(COMMENT) ?? [],
  };
}

/**
 * Rewrites the list at `path`, one item a line. A number stands for the item that had that index,
 * which keeps its text and the comments above and beside it. A string is the text of a new item.
 */
export function arrangeList(text: string, path: JSONPath, items: (number | string)[]): string {
  const { offset, length, children = [] } = nodeAt(text, path) as Node;
  const starts = [...children.map((child) => child.offset), offset + length - 1];
  const ends = [offset + 1, ...children.map((child) => child.offset + child.length)];
  const gaps = starts.map((start, index) => commentsIn(text.slice(ends[index], start)));
  const newline = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const indent =
    /^[ \t]*/.exec(text.slice(text.lastIndexOf(newline, offset) + newline.length))?.[0] ?? '';
  const inner = newline + indent + (indent || '  ');

  const lines = items.flatMap((item, index) => {
    const comma = index < items.length - 1 ? ',' : '';
    if (typeof item === 'string') return (item + comma).split('\n');
    const own = text.slice(starts[item], ends[item + 1]) + comma;
    return [...gaps[item].below, [own, ...gaps[item + 1].beside].join(' ')];
  });
  const body = [...lines, ...gaps[children.length].below].map((line) => inner + line).join('');
  const list = `${['[', ...gaps[0].beside].join(' ')}${body}${newline}${indent}]`;
  return splice(text, offset, offset + length, list);
}
