import { LimnerError } from '../../core/errors.js';
import { latin1 } from '../../core/picture/file-checks.js';
import { element, type ElementNode } from '../../svg/element-tree.js';
import { DEFAULT_SIZE, exactSvgSize } from '../../svg/geometry/root-size.js';
import { toPixels } from '../../svg/geometry/units.js';
import { isGzip } from '../../svg/import/decode.js';
import { importSVG } from '../../svg/import/import-svg.js';
import { checkLimit } from '../../svg/import/limits.js';
import { toMarkup } from '../../svg/to-markup.js';
import { readSvg } from '../read-svg.js';
import { SCOPE } from '../scope.js';
import { loadSharp, toPicture } from '../sharp.js';
import type { OpenedPicture } from './opened-picture.js';
import { withPlainStyles } from './svg-styles.js';

/** Sides are reported in whole px. Below this, rounding one would change the shape. */
const MIN_ROUNDED_SIDE = 500;
/** The renderer takes over 2 kB for each character of a text that it lays out. */
const MAX_TEXT = 50_000;

/** True for markup and for gzip, of which an SVG is the only picture. */
export function mayBeSvg(bytes: Uint8Array): boolean {
  // Without its zeros, the start of UTF-16 reads as ASCII.
  const head = latin1(bytes, 0, 1024).replaceAll('\0', '');
  return isGzip(bytes) || /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*<[?!a-z]/i.test(head);
}

/** The importer drops scripts and every reference to another file. Its errors get the file's name. */
async function importSafely(bytes: Uint8Array, name: string): Promise<ElementNode> {
  try {
    const root = importSVG(await readSvg(bytes));
    checkTexts(root);
    return root;
  } catch (cause) {
    if (!(cause instanceof LimnerError)) throw cause;
    const reason = cause.message.replace(/^\[.*?\] /, '');
    throw new LimnerError(SCOPE, cause.code, `${name}: ${reason}`, { cause });
  }
}

/** With no `viewBox` there is no shape to keep, so a browser gives a missing side its default. */
function sizeOf({ attrs }: ElementNode): { width: number; height: number } {
  const size = exactSvgSize((name) => attrs[name] as string | undefined);
  if (attrs.viewBox) return size;
  const [width, height] = (['width', 'height'] as const).map((side, index) =>
    toPixels(attrs[side] as string | undefined) > 0 ? size[side] : DEFAULT_SIZE[index],
  );
  return { width, height };
}

/** The picture's own rules, such as one for `*`, would change the size that we give it, and the element that we put round it. */
function fixedStyle(
  { width, height }: { width: number; height: number },
  ...more: string[]
): string {
  return [`width:${width}px`, `height:${height}px`, ...more]
    .map((own) => `${own}!important`)
    .join(';');
}

function countCharacters({ children }: ElementNode): number {
  return children.reduce(
    (sum: number, child) =>
      sum + (typeof child === 'string' ? child.length : countCharacters(child)),
    0,
  );
}

function checkTexts(node: ElementNode): void {
  if (node.tag === 'text')
    return checkLimit(countCharacters(node), MAX_TEXT, 'characters in one <text>');
  for (const child of node.children) if (typeof child !== 'string') checkTexts(child);
}

function backdrop(color: string): ElementNode {
  // If the value is no colour, the attribute stands.
  return element('rect', {
    width: '100%',
    height: '100%',
    fill: 'none',
    style: `fill:${color};stroke:none`,
  });
}

/** Opens an SVG or an SVGZ, which is drawn anew at each size that is asked for. */
export async function openSvg(bytes: Uint8Array, name: string): Promise<OpenedPicture> {
  const { root, background } = withPlainStyles(await importSafely(bytes, name));
  const size = sizeOf(root);
  const content = [
    ...(background ? [backdrop(background)] : []),
    element(
      'svg',
      {
        ...root.attrs,
        ...size,
        x: undefined,
        y: undefined,
        style: `${root.attrs.style ?? ''};${fixedStyle(size)}`,
      },
      root.children,
    ),
  ];
  const isWhole = Number.isInteger(size.width) && Number.isInteger(size.height);
  const scale = isWhole ? 1 : Math.max(1, MIN_ROUNDED_SIDE / Math.max(size.width, size.height));
  return {
    width: Math.max(1, Math.round(size.width * scale)),
    height: Math.max(1, Math.round(size.height * scale)),
    read(width, height) {
      const viewBox = `0 0 ${size.width} ${size.height}`;
      const frame = {
        xmlns: root.attrs.xmlns,
        width,
        height,
        viewBox,
        preserveAspectRatio: 'none',
        style: fixedStyle({ width, height }, 'transform:none', 'opacity:1', 'filter:none'),
      };
      const markup = Buffer.from(toMarkup(element('svg', frame, content)));
      // The importer has applied our limits. sharp's own would refuse an embedded photo of 8 MB.
      return toPicture(loadSharp()(markup, { unlimited: true }));
    },
  };
}
