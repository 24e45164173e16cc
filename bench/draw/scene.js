import { createRequire } from 'node:module';
import { svg, toMarkup } from '../../dist/src/svg/index.js';

const INK = {
  fill: 'none',
  stroke: '#000',
  'stroke-width': 2,
  'stroke-linecap': 'round',
  'stroke-linejoin': 'round',
};

/** 500 evenly picked Lucide icons, `copies` times over, at their own 24 px or less if they must fit the window. */
export function scene(copies) {
  const all = Object.values(createRequire(import.meta.url)('lucide-static/icon-nodes.json'));
  const columns = Math.ceil(Math.sqrt((500 * copies * 16) / 9));
  const icons = Array.from({ length: 500 * copies }, (_, index) =>
    svg.g(
      { transform: `translate(${(index % columns) * 24} ${Math.floor(index / columns) * 24})` },
      all[Math.floor(((index % 500) * all.length) / 500)].map(([tag, attributes]) =>
        svg[tag](attributes),
      ),
    ),
  );
  const side = columns * 24;
  return toMarkup(
    svg.svg(
      { viewBox: `0 0 ${side} ${(side * 9) / 16 + 24}`, width: Math.min(side, 1200), ...INK },
      icons,
    ),
  );
}
