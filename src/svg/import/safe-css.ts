import { quote } from '../../core/errors.js';
import { EMBEDDED, FUNCTIONS, MISSED_PROPERTIES, PROPERTIES } from './allow-list.js';
import { declarationsIn, rulesIn, splitOutside, unquoted } from './css-syntax.js';
import { type Animations, cssEndState } from './end-states.js';
import { checkLimit, MAX_ELEMENTS, MAX_SCOPING_TEXT, MAX_VALUE_LENGTH } from './limits.js';
import type { Warn } from './warnings.js';

/** The attribute that marks an import's root, and that its rules are tied to. */
export const SCOPE_ATTRIBUTE = 'data-limner-scope';

/** Marks what a `<use>` shows. Rules are matched against a copy of it, which has no root above it. */
export const USED_ATTRIBUTE = 'data-limner-used';

/** What is private to one import. */
export interface Scope {
  name: string;
  /** The families that the file embeds. */
  fonts: Set<string>;
  /** How many characters scoping has written. */
  written: number;
  /** How many CSS rules have been read. */
  rules: number;
  hasUses: boolean;
  animations: Animations;
  /** Whether some element may have a class. */
  hasClass(name: string): boolean;
  warn: Warn;
}

/** A short reference takes as long to scope as one of this many characters. */
const LEAST_COST = 24;
const MAX_ID_LENGTH = 100_000;
/** As many bytes as one call may safely take as arguments. */
const CHUNK = 8192;

/** Most values are no more than this. */
const PLAIN = /^[\w\s#.,%-]*$/;
const STRING = /"[^"\\<&\n]*"|'[^'\\<&\n]*'/g;
const URL_OR_STRING = /* @__PURE__ */ new RegExp(
  `url\\(("[^"]*"|'[^']*'|[^()]*)\\)|${STRING.source}`,
  'gi',
);

/** Strings, which stay as they are; `#id`; `[id="…"]` and its kin; and `:root`. */
const RENAMED_IN_SELECTOR =
  /"[^"]*"|'[^']*'|#([\w\x80-\uffff-]+)|\[id([$*^]?)=("[^"]*"|'[^']*'|[\w-]+)]|:root/g;

function counted(scope: Scope, text: string): string {
  checkLimit(
    (scope.written += Math.max(LEAST_COST, text.length)),
    MAX_SCOPING_TEXT,
    'scoped characters',
  );
  return text;
}

function escapedId(id: string): string {
  checkLimit(id.length, MAX_ID_LENGTH, 'characters in an id');
  return id.replace(/[^a-z\d-]/gi, (character) => `_${character.charCodeAt(0).toString(36)}_`);
}

/** An id, made private to the import and safe to write anywhere. */
export function scopedId(scope: Scope, id: string): string {
  return counted(scope, `${scope.name}-${escapedId(id)}`);
}

/** A picture that is embedded as text, in base64, which can be written anywhere. */
function inBase64(address: string): string | undefined {
  const [head, type] = /^data:(image\/[\w.+-]+)(?![^,]*;base64)[^,]*,/i.exec(address) ?? [];
  if (!head) return undefined;
  const bytes = new TextEncoder().encode(address.slice(head.length));
  let binary = '';
  for (let at = 0; at < bytes.length; at += CHUNK)
    binary += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  // `decodeURIComponent` would refuse a bare %, which browsers take as it is.
  return `data:${type};base64,${btoa(unescape(binary.replaceAll('%u', '%25u')))}`;
}

/** In slices, as one replacement of millions of matches takes a gigabyte. */
function withoutSpaces(text: string): string {
  let kept = '';
  for (let at = 0; at < text.length; at += CHUNK)
    kept += text.slice(at, at + CHUNK).replace(/\s+/g, '');
  return kept;
}

/** An address within the import, or embedded data. Any other gives `undefined`. */
export function safeAddress(scope: Scope, address: string): string | undefined {
  const data = withoutSpaces(address);
  if (data[0] !== '#') {
    const embedded = EMBEDDED.test(data) ? data : inBase64(address.trim());
    if (!embedded && data) scope.warn('OUTSIDE_REFERENCE', `the reference to ${quote(address)}`);
    return embedded;
  }
  const id = address.trim().slice(1);
  try {
    return `#${scopedId(scope, decodeURIComponent(id))}`;
  } catch (error) {
    if (!(error instanceof URIError)) throw error;
    // It is taken as it is written, and counts once more for the cost of failing.
    return `#${counted(scope, scopedId(scope, id))}`;
  }
}

/**
 * Whether text, with its strings and addresses taken out, can neither load anything nor break out
 * of its place: no escapes, no comments, no unknown functions, and brackets that match.
 */
function isInert(text: string): boolean {
  if (PLAIN.test(text)) return true;
  checkLimit(text.length, MAX_VALUE_LENGTH, 'characters in one value or selector');
  const closers: string[] = [];
  for (const [token] of text.matchAll(/[\w-]+\(?|\S/g)) {
    if (token.endsWith('(') && !FUNCTIONS.test(token.slice(0, -1))) return false;
    if (token.endsWith('(') || token === '[') closers.push(token === '[' ? ']' : ')');
    else if (')]'.includes(token) && closers.pop() !== token) return false;
  }
  return !closers.length && !/["'\\<&@;{}]|\/\*/.test(text);
}

function warnOfStyle(scope: Scope, property: string, value: string): void {
  scope.warn('STYLE', `the style ${quote(`${property}: ${value}`)}`);
}

/** A property's value with its references scoped, or `undefined` if either is not allowed. */
export function safeValue(scope: Scope, property: string, value: string): string | undefined {
  const isAllowed = PROPERTIES.test(property);
  if (isAllowed && property !== 'font-family' && PLAIN.test(value)) return value;
  if (!isAllowed || !isInert(value.replace(URL_OR_STRING, ' '))) {
    if (isAllowed) warnOfStyle(scope, property, value);
    return undefined;
  }
  let isSafe = true as boolean;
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
  const declarations = declarationsIn(css);
  const endState = scope.animations.keyframes.size
    ? cssEndState(scope.animations, declarations)
    : undefined;
  if (endState) scope.warn('ANIMATION', 'a CSS animation; where it has an end, that is shown');
  const kept: string[] = [];
  for (const [property, value] of declarations.concat(endState ?? [])) {
    if (MISSED_PROPERTIES.test(property) && !/^0(px)?$/.test(value))
      warnOfStyle(scope, property, value);
    // A face's `src` is checked as any other value that may hold an address.
    const safe = safeValue(scope, isFontFace && property === 'src' ? 'fill' : property, value);
    if (safe) kept.push(`${property}:${safe}`);
  }
  return kept.join(';');
}

/** A selector as it was before an earlier import scoped it, so that what we wrote can be imported again. */
function withoutScope(selector: string): string {
  const written = /^:where\(\[data-limner-scope=[^)]*\):is\((.*)\)$/s.exec(selector)?.[1];
  const isWhole = written !== undefined && isInert(written.replace(STRING, ' '));
  return isWhole ? written.replace(/\[data-limner-scope=[\w-]+]/g, ':root') : selector;
}

/** Whatever the selector says, it can match only the import's root and what is in it. */
function safeSelectors(scope: Scope, list: string): string | undefined {
  if (!isInert(list.replace(STRING, ' '))) return undefined;
  const root = `[${SCOPE_ATTRIBUTE}=${scope.name}]`;
  const tops = scope.hasUses ? [root, `[${USED_ATTRIBUTE}=${scope.name}]`] : [root];
  const within = tops.map((top) => `${top},${top} *`).join();
  function rename(token: string, id?: string, operator?: string, wanted = ''): string {
    if (id) return `#${scopedId(scope, id)}`;
    if (operator === undefined) return token === ':root' ? root : token;
    const text = unquoted(wanted);
    return `[id${operator}="${/[$*]/.test(operator) ? escapedId(text) : scopedId(scope, text)}"]`;
  }
  return splitOutside(list, ',')
    .map((selector) =>
      counted(
        scope,
        `:where(${within}):is(${withoutScope(selector).replace(RENAMED_IN_SELECTOR, rename)})`,
      ),
    )
    .join();
}

/** Whether each class that one of the selectors asks for is in the file. Mermaid writes many rules that are not used. */
function mayMatch(scope: Scope, selectors: string): boolean {
  return splitOutside(selectors, ',').some((selector) =>
    (selector.match(/(?<=\.)[\w-]+/g) ?? []).every((name) => scope.hasClass(name)),
  );
}

/** Keeps plain rules, `@media` and embedded fonts. */
export function safeStyleSheet(scope: Scope, css: string, isNested = false): string {
  if (/@import/i.test(css)) scope.warn('OUTSIDE_REFERENCE', 'a style sheet from @import');
  return rulesIn(css)
    .map(([prelude, body]) => {
      checkLimit(++scope.rules, MAX_ELEMENTS, 'CSS rules');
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
      const { warn } = scope;
      let isUsed: boolean | undefined;
      scope.warn = (code, what) => (isUsed ??= mayMatch(scope, prelude)) && warn(code, what);
      if (!head && !/^@(-webkit-)?keyframes|^@page/.test(prelude))
        scope.warn('STYLE', `the rule ${quote(prelude)}`);
      const rule = head ? `${head}{${safeDeclarations(scope, body, isFontFace)}}` : '';
      scope.warn = warn;
      return rule;
    })
    .join('');
}
