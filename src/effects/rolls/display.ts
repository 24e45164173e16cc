import { element } from '../../svg/element-tree.js';
import { toDOM } from '../../svg/to-dom.js';
import { containerStyle, overrideStyle } from '../host.js';
import { coverScale, NOISE_BLEND, NOISE_SIDE, noiseFilter, paintNoise } from './layers.js';
import type { RollImageOptions } from './options.js';
import type { RolledNoise, RolledStyle } from './stack.js';

export interface RollDisplay {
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

/** Styles `img`, and lays noise and fading rolls over it in `frame`. */
export function createDisplay(img: HTMLImageElement, frame: HTMLElement): RollDisplay {
  const restoreFrame = overrideStyle(frame, containerStyle(getComputedStyle(frame)));
  // In a transition of the page's, the last roll would be read back as the image's own filter.
  const restoreTransition = overrideStyle(img, { 'transition-property': 'none' });
  let shown: RolledStyle | undefined;
  let restore: (() => void) | undefined;
  let noise: HTMLElement | undefined;
  let lastRoll: HTMLElement | undefined;

  function applyRoll(): void {
    if (!shown) return;
    const { filter, transform } = shown;
    restore?.();
    const own = getComputedStyle(img).filter;
    const filters = [own, filter].filter((part) => part && part !== 'none');
    const restoreRoll = overrideStyle(img, { filter: filters.join(' ') || 'none', transform });
    // Read back, as a transform of the user's may hold lengths that only the element can resolve.
    const matrix = new DOMMatrix(getComputedStyle(img).transform);
    const restoreScale = overrideStyle(img, {
      scale: `${coverScale(matrix, img.offsetWidth, img.offsetHeight)}`,
    });
    restore = () => {
      restoreScale();
      restoreRoll();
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
    const fading = layer('span');
    lastRoll = fading;
    fading.append(copy, noise ?? '');
    frame.append(fading);
    noise = undefined;
    const timing = { duration: seconds * 1000, easing: 'ease-in-out' };
    const fade = fading.animate({ opacity: [1, 0] }, timing);
    fade.onfinish = () => fading.remove();
  }

  const resizing = new ResizeObserver(applyRoll);
  resizing.observe(img);

  return {
    show(style, options, fade) {
      lastRoll?.remove();
      if (fade && img.naturalWidth) fadeOut(fade);
      noise?.remove();
      noise = style.noise ? noiseLayer(style.noise, options) : undefined;
      if (noise) frame.insertBefore(noise, lastRoll?.parentNode ? lastRoll : null);
      shown = style;
      applyRoll();
    },
    remove() {
      resizing.disconnect();
      lastRoll?.remove();
      noise?.remove();
      restore?.();
      restoreTransition();
      restoreFrame();
    },
  };
}
