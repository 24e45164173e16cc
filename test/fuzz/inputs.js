import { createRandom } from '../../dist/src/core/random.js';

/** The most that repeating a part adds: enough to turn quadratic work into a hang. */
const MAX_STRETCH = 300_000;
const NUMBERS =
  '0 -0 -1 .5 1e-9 1e-320 255 65536 4294967296 1e21 1e308 -1e308 1e999 NaN 0x1f'.split(' ');
const ODD_TEXT = ['', ' ', '\n', '\0', '\ud800', '😀', 'İ', '__proto__', 'constructor'];
/** Where fields of 8, 16 and 32 bits overflow or change sign. */
const EDGES = [0, 1, 2, 8, 127, 128, 255, 256, 9000, 32767, 65535, 2 ** 31 - 1, 2 ** 32 - 1];

function createDice(seed, stream) {
  const random = createRandom(seed, stream);
  const below = (count) => Math.floor(random() * count);
  const pick = (list) => list[below(list.length)];
  return {
    below,
    pick,
    /** Below `count`, and as often of one digit as of five. */
    skewed: (count) => Math.floor(count ** random()) - 1,
    some: (most, make) => Array.from({ length: below(most + 1) }, make),
    number: () => (below(6) ? `${(below(2400) - 400) / 10}` : pick(NUMBERS)),
  };
}

function splice(text, at, length, insert) {
  return text.slice(0, at) + insert + text.slice(at + length);
}

function replaceMatch(text, pattern, dice, replace) {
  const match = dice.pick([...text.slice(0, 20_000).matchAll(pattern)]);
  return match ? splice(text, match.index, match[0].length, replace(match[0])) : text;
}

function stretched(part, dice) {
  return part.repeat((dice.below(4) ? dice.skewed(3000) : MAX_STRETCH) / (part.length || 1));
}

/** Each is `(text, at, dice, target) => text`. Bytes are changed as text too, one character each. */
const CHANGES = [
  (text, at) => text.slice(0, at),
  (text, at, dice) => splice(text, at, 1 + dice.skewed(200), ''),
  (text, at, dice) => splice(text, at, 1, String.fromCharCode(dice.below(256))),
  (text, at, dice) => splice(text, at, 0, stretched(text.substr(at, 1 + dice.skewed(40)), dice)),
  (text, at, dice) => splice(text, at, 0, text.substr(dice.below(text.length), dice.skewed(200))),
];
const TEXT_CHANGES = [
  ...CHANGES,
  (text, at, dice, { words = [] }) =>
    splice(text, at, dice.below(2), dice.pick([...words, ...ODD_TEXT])),
  (text, at, dice, { words = ODD_TEXT }) => splice(text, at, 0, stretched(dice.pick(words), dice)),
  (text, _, dice) => replaceMatch(text, /[\d.]+/g, dice, () => dice.pick(NUMBERS)),
  (text, _, dice) => replaceMatch(text, /[a-z]+/gi, dice, () => dice.pick(ODD_TEXT)),
  // A whole tag, rule, declaration or item, so that the rest still parses.
  (text, _, dice) =>
    replaceMatch(text, /<[^<>]+\/>|[^<>{}]{1,80}{[^{}]*}|[^<>{}";,(]{1,80}[;,]/g, dice, (part) =>
      stretched(part, dice),
    ),
];

function overwriteField(text, at, dice) {
  const field = Buffer.alloc(dice.pick([1, 2, 4]));
  field.writeUIntBE(dice.pick(EDGES) % 256 ** field.length, 0, field.length);
  return splice(text, at, field.length, (dice.below(2) ? field : field.reverse()).latin1Slice());
}
const BYTE_CHANGES = [...CHANGES, ...CHANGES.map(() => overwriteField)];

/** Input number `index` of a target. It depends on nothing else, so any one can be made again. */
export function inputOf(target, seed, index) {
  const dice = createDice(seed, `${index}`);
  const { samples = [], generate } = target;
  const isGenerated = generate && (!samples.length || dice.below(2));
  const first = isGenerated ? generate(dice) : dice.pick(samples);
  const isText = typeof first === 'string';
  let text = isText ? first : Buffer.from(first).toString('latin1');
  for (let left = dice.skewed(6) + (isGenerated ? 0 : 1); left > 0; left--) {
    // A file keeps its header at one end or the other.
    const near = Math.min(text.length, dice.skewed(600));
    const anywhere = dice.below(text.length + 1);
    const at = isText ? anywhere : dice.pick([near, text.length - near, anywhere]);
    text = dice.pick(isText ? TEXT_CHANGES : BYTE_CHANGES)(text, at, dice, target);
  }
  return isText ? text : Buffer.from(text, 'latin1');
}
