import { element, type ElementNode } from '../../svg/element-tree.js';
import type { BorderPaint, Figure } from './options.js';

let gradientCount = 0;

/** One layer of a figure, in an `<svg>` of its own. Its last child is the path, as yet with no data. */
function layer(figure: Required<Figure>, style = ''): ElementNode {
  const gradients: ElementNode[] = [];
  const angle = (figure.gradientAngle * Math.PI) / 180;
  const [across, down] = [Math.sin(angle) * 50, Math.cos(angle) * -50];

  function paint(colors: BorderPaint): string {
    if (typeof colors === 'string') return colors;
    const id = `limner-border-${gradientCount++}`;
    const stops = colors.map((color, index) =>
      element('stop', {
        offset: index === 0 ? 0 : index / (colors.length - 1),
        'stop-color': color,
      }),
    );
    // Measured in the box, not in the path's own bounds, which a straight line does not have.
    const line = {
      gradientUnits: 'userSpaceOnUse',
      x1: `${50 - across}%`,
      y1: `${50 - down}%`,
      x2: `${50 + across}%`,
      y2: `${50 + down}%`,
    };
    gradients.push(element('linearGradient', { id, ...line }, stops));
    return `url(#${id})`;
  }

  const path = element('path', {
    fill: paint(figure.fill),
    stroke: paint(figure.stroke),
    'stroke-width': figure.strokeWidth,
    pathLength: 1,
  });
  return element(
    'svg',
    {
      'aria-hidden': 'true',
      style: `position:absolute;left:0;top:0;width:100%;height:100%;overflow:visible;${style}`,
    },
    [...gradients, path],
  );
}

/**
 * A figure's layers, from back to front. The glow is a CSS blur of a whole `<svg>`, which has no
 * filter region to cut it off. Clipped content would hide half the stroke, so that goes on top.
 */
export function figureView(figure: Required<Figure>, clip?: boolean): ElementNode[] {
  const { glow, strokeWidth } = figure;
  const line = { ...figure, fill: 'none' };
  const halo = { ...line, strokeWidth: strokeWidth + glow / 2 };
  return [
    ...(glow ? [layer(halo, `filter:blur(${glow}px)`)] : []),
    ...(clip ? [layer({ ...figure, stroke: 'none' }), layer(line, 'z-index:1')] : [layer(figure)]),
  ];
}
