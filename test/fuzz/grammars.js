// Each makes an input that is well formed, or nearly, and so reaches further than a damaged one.

function length(dice, depth) {
  const inner = () => length(dice, depth - 1);
  const forms = [
    () => dice.number() + dice.pick(['', 'px', '%']),
    () => dice.pick(['left', 'right', 'top', 'bottom', '50%', '0']),
    () => `${inner()} ${dice.pick('+-*/')} ${inner()}`,
    () => `${dice.pick(['calc', '', '-'])}(${inner()})`,
    () => `${dice.pick(['min', 'max', 'clamp'])}(${[inner(), ...dice.some(3, inner)]})`,
  ];
  return dice.pick(depth ? forms : forms.slice(0, 2))();
}

export function point(dice) {
  return `${length(dice, 3)}, ${length(dice, 3)}`;
}

export function easing(dice) {
  const share = () => (dice.below(4) ? dice.below(11) / 10 : dice.number());
  const stop = () => [dice.number(), ...dice.some(2, () => `${dice.number()}%`)].join(' ');
  return dice.pick([
    `cubic-bezier(${[share(), dice.number(), share(), dice.number()]})`,
    `steps(${dice.pick([dice.below(4), dice.number()])}, ${dice.pick(['start', 'jump-none', 'jump-both'])})`,
    `linear(${dice.some(6, stop)})`,
  ]);
}

const ARGUMENTS = { m: 2, l: 2, h: 1, v: 1, c: 6, s: 4, q: 4, t: 2, a: 7, z: 0 };

export function pathData(dice) {
  function command() {
    const [name, count] = dice.pick(Object.entries(ARGUMENTS));
    const numbers = Array.from({ length: count }, (_, index) =>
      name === 'a' && (index === 3 || index === 4) ? dice.below(2) : dice.number(),
    );
    return (dice.below(2) ? name : name.toUpperCase()) + numbers.join(dice.pick(' ,'));
  }
  return `M${dice.number()} ${dice.number()}${dice.some(8, command).join('')}`;
}

const LENGTHS = 'x y x2 y2 cx r rx ry width height pathLength stroke-width stroke-dashoffset';
const SELECTORS = '* path .a #b g>* g~.a .a+* :not(.a) :nth-child(2n+1) [d^=M] :root'.split(' ');

export function svgFile(dice) {
  const numbers = (most) => dice.some(most, dice.number).join(' ');
  const id = () => `#${dice.pick('abc')}`;
  const paint = () => dice.pick(['none', 'red', 'inherit', 'var(--a)', `url(${id()})`]);
  const property = () =>
    dice.pick([
      [dice.pick(['fill', 'stroke', '--a', 'marker-end', 'filter', 'mask']), paint()],
      [dice.pick(LENGTHS.split(' ')), dice.number() + dice.pick(['', '', '%', 'mm', 'em'])],
      [dice.pick(['stroke-dasharray', 'opacity', 'viewBox']), numbers(4)],
      ['transform', `${dice.pick(['matrix', 'scale', 'rotate', 'skewX'])}(${numbers(6)})`],
      dice.pick([
        ['vector-effect', 'non-scaling-stroke'],
        ['stroke-linecap', 'round'],
      ]),
    ]);
  const declarations = () =>
    dice.some(3, () => `${property().join(':')}${dice.pick([';', '!important;'])}`).join('');

  function element(depth) {
    const [tag, ...own] = dice.pick([
      ['path', ['d', pathData(dice)]],
      ['polygon', ['points', numbers(9)]],
      [dice.pick(['rect', 'circle', 'line']), ...['r', 'width', 'height', 'x2'].map(sized)],
      ['use', ['href', id()]],
      [dice.pick(['g', 'g', 'svg', 'symbol', 'defs', 'marker', 'switch', 'text', 'a'])],
    ]);
    const name = () => [dice.pick(['id', 'class']), dice.pick('abc')];
    const attrs = new Map([...own, name(), ['style', declarations()], ...dice.some(4, property)]);
    const children = depth && !own.length ? dice.some(4, () => element(depth - 1)).join('') : '';
    const written = [...attrs].map(([key, value]) => ` ${key}="${value}"`).join('');
    return children ? `<${tag}${written}>${children}</${tag}>` : `<${tag}${written}/>`;
  }
  const sized = (name) => [name, dice.number()];

  const rule = () =>
    `${dice.pick(SELECTORS)}${dice.pick(', ')}${dice.pick(SELECTORS)}{${declarations()}}`;
  const body = dice.some(6, () => element(3)).join('');
  return `<svg viewBox="0 0 ${dice.number()} 100"><style>${dice.some(3, rule).join('')}</style>${body}</svg>`;
}

/** A real little-endian TIFF with a few of its fields changed, or put in another's place. */
export function tiffFields(dice, file) {
  const bytes = Buffer.from(file);
  const start = bytes.readUInt32LE(4);
  for (let left = 1 + dice.below(3); left; left--) {
    const at = start + 2 + 12 * dice.below(bytes.readUInt16LE(start));
    if (!dice.below(3))
      bytes.writeUInt16LE(dice.pick([259, 266, 277, 278, 284, 292, 317, 322, 323, 338]), at);
    const value = dice.pick([dice.below(9), dice.below(9), dice.skewed(2 ** 16), 10_000, 32773]);
    bytes.writeUInt32LE(value, at + dice.pick([4, 8, 8, 8]));
  }
  return bytes;
}

/** One of `samples`, with other gaps between its tokens, and now and then another value. */
export function recipe(dice, samples) {
  const gaps = ['', ' ', '\t', '\n', '\r\n', '\r', ' // a, "b}\n', '// c\r', '/* , */', '/*\n*/'];
  const values = [dice.number(), 'null', '[]', '{}', '"a\\b"', '[[]]', 'true', '""'];
  return dice
    .pick(samples)
    .replace(/(?<=: )("[^"]*"|\d+)/g, (value) => (dice.below(25) ? value : dice.pick(values)))
    .replace(/\n *(?=})/g, (gap) => (dice.below(2) ? gap : `,${gap}`))
    .replace(/\n */g, () => dice.pick(gaps) + dice.pick(gaps));
}
