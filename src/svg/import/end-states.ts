import { declarationsIn, rulesIn, splitOutside, unquoted } from './css-syntax.js';
import { checkLimit, MAX_ELEMENTS } from './limits.js';
import type { XmlElement } from './xml.js';

type Declarations = [property: string, value: string][];

/** What an import must know of a file's CSS animations to leave their ends in place. */
export interface Animations {
  /** The declarations at 0% and at 100% of each `@keyframes`. */
  keyframes: Map<string, { first: Declarations; last: Declarations }>;
  /** Whether a rule sets a fill mode for animations that other rules name. */
  hasSharedFill: boolean;
  /** How many keyframes have been read, and declarations copied out of them. */
  items: number;
}

const FILLS_FORWARDS = /(^|\s)(forwards|both)(\s|$)/;

export function readAnimations(styleSheets: string[]): Animations {
  const animations: Animations = { keyframes: new Map(), hasSharedFill: false, items: 0 };
  for (const css of styleSheets.filter((sheet) => /keyframes|animation/.test(sheet))) {
    for (const [prelude, body] of rulesIn(css)) {
      const name = /^@(?:-webkit-)?keyframes\s+(.+)/s.exec(prelude)?.[1];
      if (!name) {
        animations.hasSharedFill ||= /animation-fill-mode\s*:\s*(forwards|both)/.test(body);
        continue;
      }
      const frames = rulesIn(body);
      checkLimit((animations.items += frames.length), MAX_ELEMENTS, 'CSS items');
      const at = (place: RegExp): Declarations =>
        frames.flatMap(([places, text]) => (place.test(places) ? declarationsIn(text) : []));
      animations.keyframes.set(unquoted(name), {
        first: at(/from|(^|[\s,])0%/),
        last: at(/to|100%/),
      });
    }
  }
  return animations;
}

/**
 * What the animations of one block leave behind, or `undefined` if it has none. The values are
 * important, as an animation beats every plain declaration.
 */
export function cssEndState(animations: Animations, block: Declarations): Declarations | undefined {
  const lists = block
    .filter(([property]) => /^(-webkit-)?animation(-(name|fill|dir|iter)|$)/.test(property))
    .map(([, value]) => splitOutside(value, ','))
    .filter((list) => list.length);
  const count = lists.reduce((most, { length }) => Math.max(most, length), 0);
  checkLimit((animations.items += count * lists.length), MAX_ELEMENTS, 'CSS items');
  let state: Declarations | undefined;
  for (let index = 0; index < count; index++) {
    // The keywords of the shorthand and of its longhands do not clash, so they are read as one.
    const text = lists.map((list) => list[index % list.length]).join(' ');
    const words = text.split(/\s+/, 100);
    const frames = words.map((word) => animations.keyframes.get(unquoted(word))).find(Boolean);
    if (!frames) continue;
    state ??= [];
    const isKept = FILLS_FORWARDS.test(text) || animations.hasSharedFill;
    if (!isKept || words.includes('infinite')) continue;
    const plays = Number(words.find((word) => /^\d+$/.test(word)) ?? 1);
    const isTurned = text.includes('alternate') && plays % 2 === 0;
    const end = /(^|\s|alternate-)reverse/.test(text) !== isTurned ? frames.first : frames.last;
    checkLimit((animations.items += end.length), MAX_ELEMENTS, 'CSS items');
    for (const [property, value] of end) state.push([property, `${value}!important`]);
  }
  return state;
}

export const SMIL = /^(set|animate(Transform|Motion)?)$/;

/** The attribute that a SMIL element leaves changed, if it plays by itself and comes to rest. */
export function smilEndState(
  { tag, attrs }: XmlElement,
  target: XmlElement,
): [name: string, value: string] | undefined {
  const name = attrs.get('attributeName');
  const last = attrs.get('values')?.trim().replace(/;$/, '');
  const value = last?.slice(last.lastIndexOf(';') + 1).trim() ?? attrs.get('to');
  const isKept = attrs.get('fill') === 'freeze' || (tag === 'set' && !attrs.has('dur'));
  const neverRests = [attrs.get('repeatCount'), attrs.get('repeatDur')].includes('indefinite');
  const awaitsUser = /indefinite|click|mouse|focus/.test(attrs.get('begin') ?? '');
  if (!name || !value || !isKept || neverRests || awaitsUser) return undefined;
  if (tag !== 'animateTransform') return [name, value];
  const base = attrs.get('additive') === 'sum' ? (target.attrs.get(name) ?? '') : '';
  return [name, `${base} ${attrs.get('type') ?? 'translate'}(${value})`.trim()];
}
