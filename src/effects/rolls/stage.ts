import { element } from '../../svg/element-tree.js';
import { toDOM } from '../../svg/to-dom.js';
import { groundStyle, overrideStyle } from '../host.js';
import { coverScale, NOISE_BLEND, NOISE_SIDE, noiseFilter, paintNoise } from './layers.js';
import type { RollImageOptions } from './options.js';
import type { RolledNoise, RolledStyle } from './stack.js';

export interface Stage {
  /** Shows a roll, fading from the last one over `fade` seconds. */
  show(style: RolledStyle, options: RollImageOptions, fade: number): void;
  remove(): void;
}

const LAYER =
  'position:absolute;inset:0;width:100%;height:100%;object-fit:cover;pointer-events:none';

function layer<Built extends HTMLElement>(tag: string, attrs?: object): Built {
  return toDOM<Built>(element(tag, { 'aria-hidden': 'true', style: LAYER, ...attrs }), 'html');
}

function noiseLayer(noise: RolledNoise, options: RollImageOptions): HTMLElement {
  const urls = [options.noiseImageUrls ?? []].flat();
  const picture = urls.length
    ? layer('img', { alt: '' })
    : layer('canvas', { width: NOISE_SIDE, height: NOISE_SIDE });
  const { style } = picture;
  Object.assign(style, {
    opacity: noise.opacity,
    filter: noiseFilter(noise),
    mixBlendMode: NOISE_BLEND,
  });
  if (picture instanceof HTMLCanvasElement) {
    const image = new ImageData(NOISE_SIDE, NOISE_SIDE);
    paintNoise(noise.seed, image.data);
    // Not on a layer of its own, where WebKitGTK would not blend it.
    picture.getContext('2d', { willReadFrequently: true })?.putImageData(image, 0, 0);
  } else {
    // Noise that fails to load is left out, and the photo shows all the same.
    style.visibility = 'hidden';
    picture.onload = () => (style.visibility = '');
    Promise.resolve(options.noiseImagesPreloadedPromise).then(
      () => picture.setAttribute('src', urls[noise.seed % urls.length]),
      () => undefined,
    );
  }
  return picture;
}

/** Dresses `img`, and lays noise and fading rolls over it in `frame`. */
export function createStage(img: HTMLImageElement, frame: HTMLElement): Stage {
  const unground = overrideStyle(frame, groundStyle(getComputedStyle(frame)));
  // In a transition of the page's, the last roll would be read back as the image's own filter.
  const release = overrideStyle(img, { 'transition-property': 'none' });
  let shown: RolledStyle | undefined;
  let restore: (() => void) | undefined;
  let noise: HTMLElement | undefined;
  let ghost: HTMLElement | undefined;

  function dress(): void {
    if (!shown) return;
    const { filter, transform } = shown;
    restore?.();
    const own = getComputedStyle(img).filter;
    const filters = [own, filter].filter((part) => part && part !== 'none');
    const undress = overrideStyle(img, { filter: filters.join(' ') || 'none', transform });
    // Read back, as a transform of the user's may hold lengths that only the element can resolve.
    const matrix = new DOMMatrix(getComputedStyle(img).transform);
    const shrink = overrideStyle(img, {
      scale: `${coverScale(matrix, img.offsetWidth, img.offsetHeight)}`,
    });
    restore = () => {
      shrink();
      undress();
    };
  }

  /** A copy of what is showing, over the photo, that fades away. */
  function fadeOut(seconds: number): void {
    const copy = layer<HTMLImageElement>('img', {
      alt: '',
      crossorigin: img.crossOrigin ?? undefined,
      src: img.currentSrc,
    });
    const { filter, transform, scale, objectFit, objectPosition } = getComputedStyle(img);
    Object.assign(copy.style, { filter, transform, scale, objectFit, objectPosition });
    const fading = (ghost = layer('span'));
    fading.append(copy, noise ?? '');
    frame.append(fading);
    noise = undefined;
    fading.animate(
      { opacity: [1, 0] },
      { duration: seconds * 1000, easing: 'ease-in-out' },
    ).onfinish = () => fading.remove();
  }

  const resizing = new ResizeObserver(dress);
  resizing.observe(img);

  return {
    show(style, options, fade) {
      ghost?.remove();
      if (fade && img.naturalWidth) fadeOut(fade);
      noise?.remove();
      noise = style.noise ? noiseLayer(style.noise, options) : undefined;
      if (noise) frame.insertBefore(noise, ghost?.parentNode ? ghost : null);
      shown = style;
      dress();
    },
    remove() {
      resizing.disconnect();
      ghost?.remove();
      noise?.remove();
      restore?.();
      release();
      unground();
    },
  };
}
