import { rgba, toHex } from '../../core/color.js';
import { element, type ElementNode } from '../../svg/element-tree.js';
import type { Artwork } from './artwork.js';
import { createPathWriter, UNITS } from './path-data.js';
import { BLOOM, WASHES_FROM } from './progress.js';
import { STRIDE } from './stroke.js';
import type { SvgTiming } from './svg-timing.js';
import { GLAZE_COUNT, RIM, type Wash, WET_BLUR, wettedAt } from './washes.js';

/** Washes that are wetted within one of this many parts of the time appear together. */
const BATCHES = 12;
/** A wash whose ends differ by less density than this has one colour. */
const EVEN = 0.06;

function colorOf(density: number[], amount = 1): string {
  const [red, green, blue] = density.map((own) => 255 * Math.exp(-own * amount));
  return toHex(rgba(red, green, blue, 255));
}

/** The washes that are laid by `drawn`, and what they refer to. `id` starts the name of each such thing. */
export function washElements(
  { washes, width, height }: Artwork,
  id: string,
  drawn: number,
  timing: SvgTiming | undefined,
): ElementNode[] {
  const region = {
    filterUnits: 'userSpaceOnUse',
    x: 0,
    y: 0,
    width: width * UNITS,
    height: height * UNITS,
  };
  const definitions = [
    element('filter', { id: `${id}-wet`, ...region, 'color-interpolation-filters': 'sRGB' }, [
      element('feGaussianBlur', { stdDeviation: WET_BLUR * UNITS }),
    ]),
  ];

  function pathOf({ rings, stops, glaze }: Wash): ElementNode {
    const [from, to] = stops;
    const mean = from.density.map((own, channel) => (own + to.density[channel]) / 2);
    let fill = colorOf(mean);
    if (mean.some((own, channel) => Math.abs(own - to.density[channel]) > EVEN / 2)) {
      const name = `${id}-${definitions.length.toString(36)}`;
      const [x1, y1, x2, y2] = [from.x, from.y, to.x, to.y].map((place) =>
        Math.round(place * UNITS),
      );
      const colors = stops.map(({ density }, offset) =>
        element('stop', { offset, 'stop-color': colorOf(density) }),
      );
      definitions.push(
        element(
          'linearGradient',
          { id: name, gradientUnits: 'userSpaceOnUse', x1, y1, x2, y2 },
          colors,
        ),
      );
      fill = `url(#${name})`;
    }
    const path = createPathWriter();
    for (const ring of rings) path.add(ring.subarray(STRIDE), STRIDE, true);
    return element('path', {
      fill,
      stroke: glaze ? colorOf(mean, 1 + RIM) : undefined,
      d: path.data(),
    });
  }

  const glazes = Array.from({ length: GLAZE_COUNT }, (_, glaze) => {
    const batches = Array.from({ length: BATCHES }, (): Wash[] => []);
    for (const wash of washes.filter((own) => own.glaze === glaze)) {
      const [from, to] = wash.stops;
      const time = wettedAt((from.x + to.x) / 2 / width, (from.y + to.y) / 2 / height);
      batches[Math.min(BATCHES - 1, Math.floor(time * BATCHES))].push(wash);
    }
    const groups = batches.flatMap((batch, index) => {
      const [start, end] = [glaze, glaze + 1].map(
        (own) =>
          WASHES_FROM +
          (1 - WASHES_FROM) * (((1 - BLOOM) * index) / (BATCHES - 1) + (BLOOM * own) / GLAZE_COUNT),
      );
      if (!batch.length || drawn <= start) return [];
      const opacity =
        drawn < end - 0.001 ? +((drawn - start) / (end - start)).toFixed(2) : undefined;
      return [element('g', { opacity, ...timing?.appear(start, end) }, batch.map(pathOf))];
    });
    const filter = glaze ? undefined : `url(#${id}-wet)`;
    return element('g', { style: 'mix-blend-mode:multiply', filter }, groups);
  });
  const shared = {
    'fill-rule': 'evenodd',
    'stroke-width': UNITS * 0.9,
    'stroke-linejoin': 'round',
  };
  return [element('defs', {}, definitions), element('g', shared, glazes)];
}
