import { type ElementNode, svg, toMarkup } from 'limner/svg';

export interface Artwork {
  name: string;
  /** Markup, or the bytes of a file. */
  source: string | Uint8Array;
  /** Once shapes are directed: the file as it came, and the attributes for the element at each place. */
  original?: string | Uint8Array;
  directions?: Record<number, Record<string, string | undefined>>;
}

const INK = '#2b2118';
const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index);
const pen = {
  fill: 'none',
  stroke: INK,
  'stroke-width': 2.5,
  'stroke-linecap': 'round',
  'stroke-linejoin': 'round',
} as const;

function swell(x: number, y: number, count: number): string {
  return `M${x} ${y}q10-9 20 0${'t20 0'.repeat(count)}`;
}

const lighthouse = svg.svg(
  { viewBox: '0 0 600 400' },
  svg.g(
    pen,
    svg.path({ d: 'M353 300a82 82 0 1 1 134 0', fill: '#f6c453' }),
    range(7).map((ray) =>
      svg.line({
        x1: 420,
        y1: 156,
        x2: 420,
        y2: ray % 2 ? 124 : 138,
        transform: `rotate(${(ray - 3) * 24} 420 253)`,
        stroke: '#d98324',
      }),
    ),
    svg.path({ d: 'M30 300H570' }),
    svg.path({
      d: 'M92 312c8-26 26-22 36-34 14-16 30-10 62-12s44 0 58 16c10 12 26 10 34 30z',
      fill: '#8fa38a',
    }),
    svg.path({ d: 'M158 272 170 122h40l12 150z', fill: '#fffaf0' }),
    svg.path({ d: 'M167.5 152h45l2.4 30h-49.8zM162.8 212h54.4l2.4 30h-59.2z', fill: '#c8452b' }),
    svg.path({ d: 'M182 272v-14a8 8 0 0 1 16 0v14', fill: INK }),
    svg.rect({ x: 175, y: 86, width: 30, height: 28, fill: '#ffe08a' }),
    svg.rect({ x: 161, y: 113, width: 58, height: 9, rx: 3, fill: INK }),
    svg.path({ d: 'M169 86 190 62l21 24zM190 62V52', fill: '#c8452b' }),
    svg.path({
      d: 'M220 94 340 64M220 104l112 14M160 94 56 68M160 104 60 118',
      stroke: '#d98324',
      'stroke-dasharray': '1 9',
    }),
    svg.path({ d: 'M398 314h76l-14 18h-50z', fill: '#1f5b7a' }),
    svg.path({ d: 'M436 314v-74l34 66h-34M429 258l-24 48h24z', fill: '#fffaf0' }),
    [
      swell(40, 336, 5),
      swell(230, 342, 5),
      swell(490, 338, 3),
      swell(120, 368, 4),
      swell(350, 368, 6),
    ].map((d) => svg.path({ d, stroke: '#1f5b7a' })),
    svg.path({ d: 'M468 66q10-12 20 0 10-12 20 0M520 96q7-9 14 0 7-9 14 0' }),
  ),
);

function petals(count: number, reach: number, fill: string): ElementNode[] {
  const [base, middle, side] = [-0.4, -0.76, 3.4 / count + 0.04].map((share) =>
    Math.round(share * reach),
  );
  const d = `M0 ${base}Q${side} ${middle} 0 ${-reach}Q${-side} ${middle} 0 ${base}z`;
  return range(count).map((petal) =>
    svg.path({ d, fill, transform: `rotate(${(petal * 360) / count})` }),
  );
}

const rosette = svg.svg(
  { viewBox: '-210 -210 420 420' },
  svg.g(
    { ...pen, 'stroke-width': 1.6 },
    svg.circle({ r: 196, 'stroke-dasharray': '0 8', 'stroke-width': 3.5 }),
    petals(24, 184, '#1f5b7a'),
    petals(16, 146, '#8fa38a'),
    petals(12, 106, '#c8452b'),
    petals(8, 64, '#f6c453'),
    svg.circle({ r: 22, fill: '#fffaf0' }),
  ),
);

/** A logo as design tools export one: fills and gradients, and no stroke at all. */
const feather = svg.svg(
  { viewBox: '0 0 400 400' },
  svg.linearGradient(
    { id: 'dusk', x1: 0, y1: 1, x2: 1, y2: 0 },
    svg.stop({ 'stop-color': '#c8452b' }),
    svg.stop({ offset: 1, 'stop-color': '#f6c453' }),
  ),
  svg.path({
    d: 'M330 44C210 58 122 140 112 280l20-6c58-4 96-26 122-58l-44-4 66-28c10-16 16-30 22-48l-40 2 50-34c6-20 12-42 22-60z',
    fill: 'url(#dusk)',
  }),
  svg.path({ d: 'M268 98C190 160 128 240 84 336l-2 16 12-12c44-92 98-168 174-242z', fill: INK }),
  svg.path({
    d: 'M112 350c50-22 76 10 122-4s66-8 94 0c-30-2-50 0-92 12s-74-18-124-8z',
    fill: '#1f5b7a',
  }),
);

export const artworks: Artwork[] = Object.entries({ lighthouse, rosette, feather }).map(
  ([name, tree]) => ({ name: `${name}.svg`, source: toMarkup(tree) }),
);
