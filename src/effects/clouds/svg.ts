import { hashText } from '../../core/random.js';
import { svg } from '../../svg/builders/elements.js';
import { imageRole } from '../../svg/element-tree.js';
import { toMarkup } from '../../svg/to-markup.js';
import { toDataURL } from '../canvas-frame.js';
import { defaults, type SkyOptions } from './options.js';
import type { PlacedCloud } from './sky.js';

/** What only a step has. */
interface Extras {
  /** The URL of a picture that lies behind the clouds. */
  photo?: string | undefined;
  opacity?: number;
  alt?: string | undefined;
}

const round = (value: number): number => +value.toFixed(2);

/** An SVG that holds the clouds' bitmaps, and drifts by CSS unless its reader prefers less motion. */
export function skyToSVG(
  options: SkyOptions & { width: number; height: number },
  stops: [offset: number, color: string][],
  placed: PlacedCloud[],
  { photo, opacity = 1, alt }: Extras = {},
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
      {
        width,
        height,
        viewBox: `0 0 ${width} ${height}`,
        preserveAspectRatio: 'xMidYMid slice',
        ...(alt && imageRole(alt)),
      },
      speed > 0 &&
        svg.style({}, `@media (prefers-reduced-motion:no-preference){${drifts.join('')}}`),
      stops.length > 0 && [
        svg.linearGradient(
          { id, x2: 0, y2: 1 },
          stops.map(([offset, color]) => svg.stop({ offset: round(offset), 'stop-color': color })),
        ),
        svg.rect({ width, height, fill: `url(#${id})` }),
      ],
      !!photo && svg.image({ width, height, href: photo }),
      placed.map((box, index) =>
        svg.image({
          id: `${id}-${index}`,
          x: round(box.x),
          y: round(box.y),
          width: round(box.width),
          height: round(box.height),
          preserveAspectRatio: 'none',
          opacity: opacity < 1 ? opacity : undefined,
          href: toDataURL(box.bitmap),
        }),
      ),
    ),
  );
}
