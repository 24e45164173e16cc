import { EMBEDDED, FUNCTIONS, PROPERTIES } from './allow-list.js';
import { declarationsIn, rulesIn, splitOutside, unquoted } from './css-syntax.js';
import { checkLimit, MAX_SCOPING_TEXT } from './limits.js';

/** The attribute that marks an import's root, and that its rules are tied to. */
export const SCOPE_ATTRIBUTE = 'data-limner-scope';

/** What is private to one import. */
export interface Scope {
  name: string;
  /** The families that the file embeds. */
  fonts: Set<string>;
  /** How many characters scoping has written. */
  written: number;
}

const STRING = /"[^"\\<&\n]*"|'[^'\\<&\n]*'/g;
const URL_OR_STRING = /* @__PURE__ */ new RegExp(`url\\(([^()]*)\\)|${STRING.source}`, 'gi');

function counted(scope: Scope, text: string): string {
  checkLimit((scope.written += text.length), MAX_SCOPING_TEXT, 'scoped characters');
  return text;
}

/** An id, made private to the import and safe to write anywhere. */
export function scopedId(scope: Scope, id: string): string {
  return counted(
    scope,
    `${scope.name}-${id.replace(/[^a-z\d-]/gi, (character) => `_${character.charCodeAt(0).toString(36)}_`)}`,
  );
}

/** An address within the import, or embedded data. Any other gives `undefined`. */
export function safeAddress(scope: Scope, address: string): string | undefined {
  const data = address.replace(/\s/g, '');
  if (data[0] !== '#') return EMBEDDED.test(data) ? data : undefined;
  try {
    return `#${scopedId(scope, decodeURIComponent(address.trim().slice(1)))}`;
  } catch {
    return undefined;
  }
}

/**
 * Whether text, with its strings and addresses taken out, can neither load anything nor break out
 * of its place: no escapes, no comments, no unknown functions, and brackets that match.
 */
function isInert(text: string): boolean {
  const closers: string[] = [];
  for (const [token] of text.matchAll(/[\w-]+\(?|\S/g)) {
    if (token.endsWith('(') && !FUNCTIONS.test(token.slice(0, -1))) return false;
    if (token.endsWith('(') || token === '[') closers.push(token === '[' ? ']' : ')');
    else if (')]'.includes(token) && closers.pop() !== token) return false;
  }
  return !closers.length && !/["'\\<&@;{}]|\/\*/.test(text);
}

/** A property's value with its references scoped, or `undefined` if either is not allowed. */
export function safeValue(scope: Scope, property: string, value: string): string | undefined {
  let isSafe = PROPERTIES.test(property) && isInert(value.replace(URL_OR_STRING, ' '));
  const scoped = value.replace(URL_OR_STRING, (token: string, address: string | undefined) => {
    if (address === undefined) return token;
    const safe = safeAddress(scope, unquoted(address));
    isSafe &&= !!safe;
    return `url(${safe})`;
  });
  if (!isSafe) return undefined;
  const rename = (family: string): string =>
    scope.fonts.has(unquoted(family)) ? scopedId(scope, unquoted(family)) : family;
  return property === 'font-family' ? splitOutside(scoped, ',').map(rename).join() : scoped;
}

export function safeDeclarations(scope: Scope, css: string, isFontFace = false): string {
  return declarationsIn(css)
    .flatMap(([property, value]) => {
      // A face's `src` is checked as any other value that may hold an address.
      const safe = safeValue(scope, isFontFace && property === 'src' ? 'fill' : property, value);
      return safe ? `${property}:${safe}` : [];
    })
    .join(';');
}

/** Whatever the selector says, it can match only the import's root and what is in it. */
function safeSelectors(scope: Scope, list: string): string | undefined {
  if (!isInert(list.replace(STRING, ' '))) return undefined;
  const root = `[${SCOPE_ATTRIBUTE}=${scope.name}]`;
  const rename = (token: string, id?: string): string =>
    id ? `#${scopedId(scope, id)}` : token === ':root' ? root : token;
  return splitOutside(list, ',')
    .map((selector) =>
      counted(
        scope,
        `:where(${root},${root} *):is(${selector.replace(/"[^"]*"|'[^']*'|#([\w\x80-\uffff-]+)|:root/g, rename)})`,
      ),
    )
    .join();
}

/** Keeps plain rules, `@media` and embedded fonts. */
export function safeStyleSheet(scope: Scope, css: string, isNested = false): string {
  return rulesIn(css)
    .map(([prelude, body]) => {
      if (
        /^@media[\w\s(),:.-]*$/i.test(prelude) &&
        isInert(prelude.slice('@media'.length).replace(/\(/g, ' (')) &&
        !isNested
      ) {
        return `${prelude}{${safeStyleSheet(scope, body, true)}}`;
      }
      const isFontFace = prelude === '@font-face';
      const family = isFontFace && new Map(declarationsIn(body)).get('font-family');
      if (family) scope.fonts.add(unquoted(family));
      const head = isFontFace ? prelude : safeSelectors(scope, prelude);
      return head ? `${head}{${safeDeclarations(scope, body, isFontFace)}}` : '';
    })
    .join('');
}
