import { overrideStyle } from '../effects/host.js';
import type { Frame, Size } from '../pipeline/frame.js';

/** As `object-fit` in CSS: how art of another shape fills its box. */
export type Fit = 'cover' | 'contain' | 'fill';

/** A canvas that is laid out like an image, and whose bitmap follows its box. */
export interface CanvasBox {
  /** The box's width over its height. */
  aspect(): number;
  /** Gives the canvas its natural size, and returns the art's width in device pixels. */
  widthFor(aspect: number, sourceWidth: number | undefined, fit: Fit): number;
  show(frame: Frame): void;
  stop(): void;
}

const SIDES = ['width', 'height'] as const;

/** The size of the content box, in CSS pixels. It is 0 while the canvas is not laid out. */
function contentSize(canvas: HTMLCanvasElement): Size {
  const style = getComputedStyle(canvas);
  const length = (name: string): number => parseFloat(style.getPropertyValue(name)) || 0;
  const inset = (side: string): number =>
    style.boxSizing === 'border-box'
      ? length(`padding-${side}`) + length(`border-${side}-width`)
      : 0;
  return canvas.offsetWidth
    ? {
        width: length('width') - inset('left') - inset('right'),
        height: length('height') - inset('top') - inset('bottom'),
      }
    : { width: 0, height: 0 };
}

/** `onChange` is told whether the bitmap was lost, as it is when someone else sets the canvas's size. */
export function watchCanvasBox(
  canvas: HTMLCanvasElement,
  onChange: (isBlank: boolean) => void,
): CanvasBox {
  /** What the `width` and `height` attributes said before we took them over; 0 if nothing. */
  const given = { width: 0, height: 0 };
  const readAttribute = (side: keyof Size): void => {
    given[side] = canvas.hasAttribute(side) ? canvas[side] : 0;
  };
  SIDES.forEach(readAttribute);
  let restorePoster: (() => void) | undefined;
  let styled: [key: string, restore: () => void] | undefined;

  const attributes = new MutationObserver((records) => {
    for (const { attributeName } of records) readAttribute(attributeName as keyof Size);
    onChange(true);
  });
  attributes.observe(canvas, { attributeFilter: [...SIDES] });
  const resizes = new ResizeObserver(() => onChange(false));
  resizes.observe(canvas);

  let ratio: MediaQueryList;
  function watchRatio(event?: Event): void {
    ratio = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    ratio.addEventListener('change', watchRatio, { once: true });
    if (event) onChange(false);
  }
  watchRatio();

  /** Size containment keeps the bitmap's size out of the layout, which would otherwise feed on it. */
  function setNaturalSize(width: number, height: number, fit: Fit): void {
    const key = [width, height, fit].join();
    if (styled?.[0] === key) return;
    styled?.[1]();
    const { aspectRatio, maxWidth } = getComputedStyle(canvas);
    const styles = {
      contain: 'size',
      'contain-intrinsic-size': `${width}px ${height}px`,
      'object-fit': fit,
      // What the page's own CSS says of these two stands.
      ...(!/^\d/.test(aspectRatio) && { 'aspect-ratio': `${width} / ${height}` }),
      ...(!given.width && /^(none)?$/.test(maxWidth) && { 'max-width': '100%' }),
    };
    styled = [key, overrideStyle(canvas, styles)];
  }

  return {
    aspect() {
      const { width, height } = contentSize(canvas);
      return width && height ? width / height : (given.width || 300) / (given.height || 150);
    },
    widthFor(aspect, sourceWidth, fit) {
      const natural = given.width || given.height * aspect || (sourceWidth ?? 300);
      setNaturalSize(natural, given.height || (sourceWidth ? natural / aspect : natural / 2), fit);
      const box = contentSize(canvas);
      const byHeight = box.height * aspect;
      // Layout rounds the height, so a box of the art's own shape seems up to a pixel off.
      const isOwnShape = Math.abs(box.width / aspect - box.height) < 1;
      const width = isOwnShape
        ? box.width
        : Math[fit === 'contain' ? 'min' : 'max'](box.width, byHeight);
      return width ? width * devicePixelRatio : Math.min(natural, 1600);
    },
    show({ width, height, data }) {
      // Setting a size, even the same one, makes the browser allocate and clear the canvas.
      if (canvas.width !== width) canvas.width = width;
      if (canvas.height !== height) canvas.height = height;
      attributes.takeRecords();
      restorePoster ??= overrideStyle(canvas, { '--limner-poster': 'none' });
      const image = new ImageData(data as Uint8ClampedArray<ArrayBuffer>, width);
      canvas.getContext('2d')?.putImageData(image, 0, 0);
    },
    stop() {
      attributes.disconnect();
      resizes.disconnect();
      ratio.removeEventListener('change', watchRatio);
      restorePoster?.();
      styled?.[1]();
    },
  };
}
