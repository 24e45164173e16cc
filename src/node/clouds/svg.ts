import type { Canvas } from '@napi-rs/canvas';
import { hashText } from '../../core/random.js';
import type { Cloud } from '../../effects/clouds/layout.js';
import { defaults, type SkyOptions } from '../../effects/clouds/options.js';
import { svg } from '../../svg/builders/elements.js';
import { toMarkup } from '../../svg/to-markup.js';

/** A painted cloud, and its box at the first moment, in px. */
export interface PlacedCloud {
  cloud: Cloud;
  bitmap: Canvas;
  x: number;
  y: number;
  width: number;
  height: number;
}

const round = (value: number): number => +value.toFixed(2);

/** An SVG that holds the clouds' bitmaps, and drifts by CSS unless its reader prefers less motion. */
export function skyToSVG(
  options: SkyOptions & { width: number; height: number },
  stops: [offset: number, color: string][],
  placed: PlacedCloud[],
): string {
  const { width, height, speed, direction } = { ...defaults, ...options };
  // Several skies may be pasted into one page.
  const id = `sky-${hashText(JSON.stringify(options)).toString(36)}`;
  const isLeft = direction === 'left';

  const drifts = placed.map(({ cloud, x, width: across }, index) => {
    const name = `${id}-${index}`;
    const duration = cloud.duration / speed;
    const gone = duration * (isLeft ? 1 - cloud.phase : cloud.phase);
    const at = (left: number): string => `{transform:translateX(${round(left - x)}px)}`;
    return (
      `@keyframes ${name}{from${at(-across)}to${at(width)}}` +
      `#${name}{animation:${name} ${round(duration)}ms linear ${-round(gone)}ms infinite${isLeft ? ' reverse' : ''}}`
    );
  });

  return toMarkup(
    svg.svg(
      { width, height, viewBox: `0 0 ${width} ${height}`, preserveAspectRatio: 'xMidYMid slice' },
      speed > 0 &&
        svg.style({}, `@media (prefers-reduced-motion:no-preference){${drifts.join('')}}`),
      stops.length > 0 && [
        svg.linearGradient(
          { id, x2: 0, y2: 1 },
          stops.map(([offset, color]) => svg.stop({ offset: round(offset), 'stop-color': color })),
        ),
        svg.rect({ width, height, fill: `url(#${id})` }),
      ],
      placed.map((box, index) =>
        svg.image({
          id: `${id}-${index}`,
          x: round(box.x),
          y: round(box.y),
          width: round(box.width),
          height: round(box.height),
          preserveAspectRatio: 'none',
          href: box.bitmap.toDataURL('image/png'),
        }),
      ),
    ),
  );
}
