import {
  findNodeAtLocation,
  getNodeValue,
  type JSONPath,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser';
import { LimnerError, type LimnerErrorCode, quote } from '../../core/errors.js';
import { effectSchemas } from '../../schema/effects.js';
import { fileOptionsOf } from './files.js';
import { MAX_RECIPE_BYTES, SCOPE } from './recipe.js';

/** JSON as people save it, read. */
export interface JsonDocument {
  /** Its text, with the backslashes in paths turned into slashes. */
  text: string;
  value: unknown;
  /** An error that names the file, and the place of `path` or of its closest parent. */
  fault(path: JSONPath, message: string, code?: LimnerErrorCode): LimnerError;
  /** As `fault`, but at the field's name rather than its value. */
  faultInName(path: JSONPath, message: string): LimnerError;
}

const MAX_DEPTH = 40;
const PATH_KEYS = [
  'source',
  'fontFile',
  '$schema',
  ...Object.keys(effectSchemas).flatMap(fileOptionsOf),
].map((name) => `"${name}"`);
/** Errors in version 1 give the line alone, as released. The text decides, as it may not parse. */
const WITH_COLUMNS = /"version"\s*:\s*2\b/;
/** A comment, a string or a bracket. An open comment or string runs to the end, so nothing is scanned twice. */
const TOKEN = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\r\n]|\\.)*"?|[[\]{},]/g;

const SYNTAX_FAULTS: Partial<Record<string, string>> = {
  InvalidSymbol: 'this is not JSON; names and text need straight double quotes',
  PropertyNameExpected: 'a name in double quotes is missing',
  ValueExpected: 'a value is missing',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing',
  CloseBraceExpected: 'a } is missing',
  CloseBracketExpected: 'a ] is missing',
  EndOfFileExpected: 'there is more after the end of the recipe',
  UnexpectedEndOfComment: 'a comment is not closed',
  UnexpectedEndOfString: 'a closing quote is missing',
  InvalidEscapeCharacter: 'a backslash in text must be written \\\\',
  InvalidUnicode: 'a backslash in text must be written \\\\',
  InvalidCharacter: 'a tab in text must be written \\t',
};

function faultAt(
  name: string,
  text: string,
  offset: number,
  message: string,
  code: LimnerErrorCode = 'INVALID_RECIPE',
): LimnerError {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  const column = WITH_COLUMNS.test(text) ? `:${lines[lines.length - 1].length + 1}` : '';
  return new LimnerError(SCOPE, code, `${name}:${lines.length}${column}: ${message}`);
}

/** UTF-16 shows in a byte-order mark, or in the zero beside its first character. */
function decode(bytes: Uint8Array, name: string): string {
  const [first, second] = bytes;
  const encoding =
    first === 0xff || (first && second === 0)
      ? 'utf-16le'
      : first === 0xfe || first === 0
        ? 'utf-16be'
        : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    // A code page cannot be told from the bytes, and a wrong guess would draw wrong letters.
    const text = new TextDecoder(encoding).decode(bytes);
    const message = `this is not ${encoding.toUpperCase()}; save the file as UTF-8`;
    throw faultAt(name, text, text.indexOf('\ufffd'), message);
  }
}

/**
 * Makes every backslash in a path a slash, doubled or not: `photos\new.jpg` has no line break in it.
 * It also refuses nesting that would overflow the parser's stack.
 */
function straighten(text: string, name: string): string {
  let depth = 0;
  let previous = '';
  return text.replace(TOKEN, (token, offset: number) => {
    if (token.startsWith('/')) return token;
    if (token === '[' || token === '{') depth++;
    else if (token === ']' || token === '}') depth = Math.max(0, depth - 1);
    if (depth > MAX_DEPTH) throw faultAt(name, text, offset, 'it is nested too deep', 'TOO_LARGE');
    const isPath = PATH_KEYS.includes(previous);
    previous = token;
    return isPath
      ? token.replace(/(\\u[\da-f]{4}|\\")|\\[\\/]?/gi, (_, escape?: string) => escape ?? '/')
      : token;
  });
}

/** The second use of a name in one object, which would silently undo the first. */
function findRepeat({ type, children = [] }: Node): Node | undefined {
  const seen = new Set<unknown>();
  for (const child of children) {
    const key = type === 'object' ? child.children?.[0] : undefined;
    if (key && seen.has(key.value)) return key;
    seen.add(key?.value);
    const repeat = findRepeat(child);
    if (repeat) return repeat;
  }
  return undefined;
}

export function readDocument(content: string | Uint8Array, name: string): JsonDocument {
  if (content.length > MAX_RECIPE_BYTES)
    throw new LimnerError(SCOPE, 'TOO_LARGE', `${name} is larger than the limit of 1 MB`);
  const written = typeof content === 'string' ? content : decode(content, name);
  // Some editors add a second byte-order mark, and DOS tools an end-of-file mark.
  const text = straighten(written.replace(/^\ufeff+|\x1a$/g, ''), name);

  const errors: ParseError[] = [];
  let tree: Node | undefined;
  try {
    tree = parseTree(text, errors, { allowTrailingComma: true });
  } catch (error) {
    // Brackets that do not pair up can hide their depth from the count above.
    if (!(error instanceof RangeError)) throw error;
  }
  if (errors.length || !tree) {
    const fault = errors.length ? SYNTAX_FAULTS[printParseErrorCode(errors[0].error)] : undefined;
    const message = text.trim() ? (fault ?? 'this is not JSON') : 'the file is empty';
    throw faultAt(name, text, errors[0]?.offset ?? 0, message);
  }
  const repeat = findRepeat(tree);
  if (repeat) throw faultAt(name, text, repeat.offset, `${quote(repeat.value)} is given twice`);

  const nodeAt = (path: JSONPath): Node =>
    findNodeAtLocation(tree, path) ?? nodeAt(path.slice(0, -1));
  return {
    text,
    // The parser's objects have no prototype; a clone's are plain.
    value: structuredClone(getNodeValue(tree)),
    fault: (path, message, code) => faultAt(name, text, nodeAt(path).offset, message, code),
    faultInName: (path, message) => faultAt(name, text, nodeAt(path).parent?.offset ?? 0, message),
  };
}
