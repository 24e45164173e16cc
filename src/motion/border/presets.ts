import { applyOptions, numberRule } from '../../core/options.js';
import { type Figure, type FigureParams, figureRules } from './options.js';

export interface BorderPresetOptions extends FigureParams {
  /** The size of the cut, notch, tail or bracket, in px, from 0 to 1000. */
  size?: number;
}

export type BorderPreset = (options?: BorderPresetOptions) => Figure[];

const sizeRule = /* @__PURE__ */ numberRule(0, 1000);

/** `fitted` is the size as a length that shrinks in a small box, so that no shape crosses itself. */
function preset(
  defaultSize: number,
  shape: (fitted: string, size: number, radius: FigureParams['radius']) => Figure[],
): BorderPreset {
  return (options = {}) => {
    const checked = applyOptions<BorderPresetOptions>(
      'border',
      { ...figureRules, size: sizeRule },
      options,
    );
    const { size = defaultSize, ...params } = checked;
    const figures = shape(`min(${size}, 40%)`, size, params.radius);
    return figures.map((figure) => ({ ...params, ...figure }));
  };
}

/** The radius of the box's own corners, in a preset that chooses the others. */
function cornerRadius(radius: FigureParams['radius'], otherwise: number): number {
  return typeof radius === 'number' ? radius : otherwise;
}

/** Ready-made `figures`. Each takes a `size`, and any parameter of a figure. */
export const borderPresets = {
  /** The bottom right corner is cut off. Size 24. */
  notch: /* @__PURE__ */ preset(24, (cut) => [
    {
      path: [
        'left, top',
        'right, top',
        `right, calc(bottom - ${cut})`,
        `calc(right - ${cut}), bottom`,
        'left, bottom',
      ],
    },
  ]),

  /** Every corner is cut off. Size 16. */
  bevel: /* @__PURE__ */ preset(16, (cut) => [
    {
      path: [
        `calc(left + ${cut}), top`,
        `calc(right - ${cut}), top`,
        `right, calc(top + ${cut})`,
        `right, calc(bottom - ${cut})`,
        `calc(right - ${cut}), bottom`,
        `calc(left + ${cut}), bottom`,
        `left, calc(bottom - ${cut})`,
        `left, calc(top + ${cut})`,
      ],
    },
  ]),

  /** A half circle is punched out of each side. Size 14, radius 10. */
  ticket: /* @__PURE__ */ preset(14, (hole, size, radius) => {
    const corner = cornerRadius(radius, 10);
    const side = [corner, 0, size, size, 0, corner];
    const [above, below] = [`calc(50% - ${hole})`, `calc(50% + ${hole})`];
    return [
      {
        path: [
          'left, bottom',
          `left, ${below}`,
          `calc(left + ${hole}), ${below}`,
          `calc(left + ${hole}), ${above}`,
          `left, ${above}`,
          'left, top',
          'right, top',
          `right, ${above}`,
          `calc(right - ${hole}), ${above}`,
          `calc(right - ${hole}), ${below}`,
          `right, ${below}`,
          'right, bottom',
        ],
        radius: [...side, ...side],
      },
    ];
  }),

  /** A tail hangs below the box, and takes no room in the layout. Size 18, radius 18. */
  speechBubble: /* @__PURE__ */ preset(18, (tail, size, radius) => {
    const corner = cornerRadius(radius, 18);
    const start = `min(${corner + 14}, 30%)`;
    return [
      {
        path: [
          'left, top',
          'right, top',
          'right, bottom',
          `calc(${start} + ${tail} * 1.2), bottom`,
          `calc(${start} - ${tail} / 4), calc(bottom + ${size})`,
          `${start}, bottom`,
          'left, bottom',
        ],
        radius: [corner, corner, corner, corner / 2, corner / 12, corner / 6, corner],
      },
    ];
  }),

  /** Four open figures, one at each corner. Size 22. */
  cornerBrackets: /* @__PURE__ */ preset(22, (arm) =>
    [
      ['left', '+', 'top', '+'],
      ['right', '-', 'top', '+'],
      ['right', '-', 'bottom', '-'],
      ['left', '+', 'bottom', '-'],
    ].map(([x, inwardX, y, inwardY]) => ({
      type: 'polyline',
      fill: 'none',
      path: [
        `${x}, calc(${y} ${inwardY} ${arm})`,
        `${x}, ${y}`,
        `calc(${x} ${inwardX} ${arm}), ${y}`,
      ],
    })),
  ),
};
