import { checkLimit, MAX_ELEMENTS } from './limits.js';

/** Strings, and the marks that open, close and separate. */
const TOKEN = /"[^"\n]*"|'[^'\n]*'|[(){}[\];,]/g;

/** Cuts at each `separator` that is outside strings and brackets. A `;` also cuts after a block. */
export function splitOutside(text: string, separator: ';' | ','): string[] {
  const parts: string[] = [];
  let depth = 0;
  let start = 0;
  TOKEN.lastIndex = 0;
  for (let match; (match = TOKEN.exec(text));) {
    const { 0: token, index } = match;
    if ('([{'.includes(token)) depth++;
    if (')]}'.includes(token) && depth) depth--;
    if (!depth && (token === separator || token === '}')) {
      checkLimit(parts.push(text.slice(start, index)), MAX_ELEMENTS, 'CSS items');
      start = index + 1;
    }
  }
  return [...parts, text.slice(start)].map((part) => part.trim()).filter(Boolean);
}

export function unquoted(text: string): string {
  return text.trim().replace(/^(["'])(.*)\1$/s, '$2');
}

/** The statements of some CSS that hold `mark`, each cut in two at it. */
function statements(css: string, mark: string): [string, string][] {
  const found: [string, string][] = [];
  for (const text of splitOutside(css.replace(/\/\*[^]*?(\*\/|$)|<!--|-->/g, ' '), ';')) {
    const at = text.indexOf(mark);
    if (at >= 0) found.push([text.slice(0, at).trim(), text.slice(at + 1).trim()]);
  }
  return found;
}

/** Each rule's selectors or at-keyword, and what is between its braces. */
export function rulesIn(css: string): [prelude: string, body: string][] {
  return statements(css, '{');
}

export function declarationsIn(css: string): [property: string, value: string][] {
  return statements(css, ':').map(([name, value]) => [
    name.startsWith('--') ? name : name.toLowerCase(),
    value,
  ]);
}
