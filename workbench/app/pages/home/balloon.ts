import { type ElementNode, svg } from 'limner/svg';

const INK = '#2b2118';
const CREAM = '#fff6e2';

/** A seam from the crown to the mouth. `side` runs from -1, the left edge, to 1. */
function seam(side: number): [x: number, y: number][] {
  const profile = [
    [0, -190],
    [88, -190],
    [150, -128],
    [150, -48],
    [150, 42],
    [62, 92],
    [34, 150],
  ];
  return profile.map(([x, y]) => [Math.round(x * side), y]);
}

/** A hot-air balloon with a gore for each colour. */
function balloon(colors: string[], strokeWidth: number): ElementNode {
  // Seams lie closer together towards the edges, as on any round thing.
  const sideOf = (index: number): number =>
    -Math.cos((Math.PI * (index + 0.6)) / (colors.length + 1.2)) /
    Math.cos((Math.PI * 0.6) / (colors.length + 1.2));
  const gores = colors.map((fill, index) => {
    const [crown, ...down] = seam(sideOf(index));
    const [mouth, ...up] = seam(sideOf(index + 1)).reverse();
    return svg.path({
      d: `M${crown.join()}C${down.join(' ')}L${mouth.join()}C${up.join(' ')}z`,
      fill,
    });
  });
  return svg.svg(
    { viewBox: '-160 -236 320 490' },
    svg.g(
      {
        fill: 'none',
        stroke: INK,
        'stroke-width': strokeWidth,
        'stroke-linecap': 'round',
        'stroke-linejoin': 'round',
      },
      gores,
      svg.path({ d: 'M-37 146q37 8 74 0l-5 17q-32 7-64 0z', fill: '#1f5b7a' }),
      svg.path({
        d: 'M-31 164l8 44M31 164l-8 44M-11 167l3 41M11 167l-3 41M0 -190v-40',
        stroke: 'currentColor',
      }),
      svg.path({ d: 'M0 -230c14-5 22 9 44 3-16 16-28 8-44 15z', fill: '#c8452b' }),
      svg.path({ d: 'M-26 213h52l-4 29q-1 6-7 6h-30q-6 0-7-6z', fill: '#d99a4e' }),
      svg.path({
        d: 'M-24 225h48M-22 237h44M-12 214l1 33M0 214v33M12 214l-1 33',
        'stroke-width': strokeWidth / 2,
      }),
      svg.rect({ x: -30, y: 205, width: 60, height: 9, rx: 4.5, fill: CREAM }),
    ),
  );
}

export const BALLOONS = {
  far: balloon(['#8fa38a', CREAM, '#8fa38a', CREAM, '#8fa38a'], 7),
  middle: balloon(['#1f5b7a', '#f6c453', '#1f5b7a', '#f6c453', '#1f5b7a'], 4.5),
};
