import { LimnerError, quote } from '../../core/errors.js';
import {
  checkLimit,
  checkMarks,
  MAX_DEPTH,
  MAX_ELEMENTS,
  MAX_ENTITY_TEXT,
  MAX_SIZE,
  SCOPE,
} from './limits.js';

/** An element as it was written: names keep their prefixes, and nothing is checked for safety. */
export interface XmlElement {
  tag: string;
  attrs: Map<string, string>;
  children: (XmlElement | string)[];
}

const PREDEFINED = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const MAX_ENTITY_DEPTH = 8;
const MAX_ATTRIBUTES = 10_000;
/** What one reference costs at the least, so that empty entities cannot multiply for free. */
const REFERENCE_COST = 16;

// Each is tried at one place only, and none can backtrack far.
const TEXT = /[^<]+/y;
const IGNORED = /<!--[^]*?-->|<\?[^]*?\?>/y;
const CDATA = /<!\[CDATA\[([^]*?)]]>/y;
const DOCTYPE = /<!DOCTYPE(?:"[^"]*"|'[^']*'|[^"'[>]){0,1000}([[>])/iy;
const ENTITY = /<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)')?/y;
const IN_DOCTYPE = /"[^"]*"|'[^']*'|[^"'<\]]+|<!(?!--)/y;
const DOCTYPE_END = /]\s*>/y;
const OPEN = /<([^\s!?/<>="']+)/y;
const ATTRIBUTE = /\s+([^\s/<>="']+)\s*=\s*(?:"([^"<]*)"|'([^'<]*)')/y;
const OPEN_END = /\s*(\/?)>/y;
const CLOSE = /<\/([^\s<>]+)\s*>/y;

/** Parses XML, with internal entities as text. External ones are empty, and nothing is fetched. */
export function parseXml(source: string): XmlElement {
  checkLimit(source.length, MAX_SIZE, 'characters');
  checkMarks(source);
  const text = source.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  const entities = new Map<string, string>();
  const outside: XmlElement = { tag: '', attrs: new Map(), children: [] };
  const open = [outside];
  let at = 0;
  let start = 0;
  let elements = 0;
  let entityText = 0;

  function fail(problem: string, place = start): never {
    const lines = text.slice(0, place).split('\n');
    throw new LimnerError(
      SCOPE,
      'DAMAGED_IMAGE',
      `malformed XML at line ${lines.length}, column ${lines[lines.length - 1].length + 1}: ${problem}`,
    );
  }

  function unexpected(): never {
    const place = at + Math.max(0, text.slice(at).search(/\S/));
    fail(
      at < text.length
        ? `unexpected ${quote(text.slice(place, place + 20))}`
        : 'the file ends too soon',
      place,
    );
  }

  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = start = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match;
  }

  /** `origin` is where `raw` stands in the file, or where the entity that holds it does. */
  function expand(raw: string, origin: number, depth = 0): string {
    if (!raw.includes('&')) return raw;
    return raw.replace(
      /&(?:([^\s&;]+);)?/g,
      (reference: string, name: string | undefined = '', offset: number) => {
        const place = depth ? origin : origin + offset;
        if (Object.hasOwn(PREDEFINED, name)) return PREDEFINED[name as keyof typeof PREDEFINED];
        const code = /^#(\d+|x[\da-f]+)$/i.test(name) ? Number(`0${name.slice(1)}`) : NaN;
        if (code <= 0x10ffff) return String.fromCodePoint(code);
        const value =
          entities.get(name) ??
          fail(`${quote(reference)} is no known entity; write & as &amp;`, place);
        checkLimit(
          (entityText += value.length + REFERENCE_COST),
          MAX_ENTITY_TEXT,
          'characters from entities',
        );
        checkLimit(depth + 1, MAX_ENTITY_DEPTH, 'nested entities');
        return expand(value, place, depth + 1);
      },
    );
  }

  function readDeclarations(): void {
    while (!take(DOCTYPE_END)) {
      const entity = take(ENTITY);
      if (entity) entities.set(entity[1], entity[2] ?? entity[3] ?? '');
      else if (!take(IGNORED) && !take(IN_DOCTYPE)) unexpected();
    }
  }

  function readElement(tag: string, parent: XmlElement): void {
    if (parent === outside && elements) fail('a second root element');
    checkLimit(++elements, MAX_ELEMENTS, 'elements');
    checkLimit(open.length, MAX_DEPTH, 'nested elements');
    const element: XmlElement = { tag, attrs: new Map(), children: [] };
    for (let match; (match = take(ATTRIBUTE));) {
      const value = match[2] ?? match[3];
      checkLimit(element.attrs.size + 1, MAX_ATTRIBUTES, 'attributes on one element');
      if (element.attrs.has(match[1])) fail(`${match[1]} is given twice`, start + 1);
      element.attrs.set(match[1], expand(value.replace(/[\t\n]/g, ' '), at - value.length - 1));
    }
    parent.children.push(element);
    if (!(take(OPEN_END) ?? unexpected())[1]) open.push(element);
  }

  while (at < text.length || open.length > 1 || !elements) {
    const parent = open[open.length - 1];
    let match: RegExpExecArray | null;
    if ((match = take(OPEN))) readElement(match[1], parent);
    else if ((match = take(CLOSE))) {
      if (match[1] !== open.pop()?.tag)
        fail(`</${match[1]}> where ${parent.tag ? `</${parent.tag}>` : 'nothing'} should be`);
    } else if (parent !== outside && (match = take(TEXT) ?? take(CDATA)))
      parent.children.push(match[1] ?? expand(match[0], start));
    else if (!elements && (match = take(DOCTYPE))) {
      if (match[1] === '[') readDeclarations();
    } else if (!take(IGNORED) && !take(/\s+/y)) unexpected();
  }
  return outside.children[0] as XmlElement;
}
