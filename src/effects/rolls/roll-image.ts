import { invalid } from '../../core/errors.js';
import type { Given } from '../../core/options.js';
import { overrideStyle } from '../host.js';
import { FRAME_STYLE, PHOTO_STYLE } from './frame.js';
import { type RollImageOptions, SCOPE } from './options.js';
import { type RollController, rollInFrame } from './roller.js';

/** The styles that size and place an image. Its frame takes them over. */
const LAYOUT = [
  'width',
  'height',
  'min-width',
  'min-height',
  'max-width',
  'max-height',
  'aspect-ratio',
  'margin',
  'border-radius',
  'box-shadow',
  'position',
  'inset',
  'z-index',
  'float',
  'flex',
  'align-self',
  'justify-self',
  'grid-area',
  'vertical-align',
];

/** Makes a frame with the place in the layout that `img` has. */
function frameFor(img: HTMLImageElement): HTMLElement {
  const frame = document.createElement('span');
  const computed = getComputedStyle(img);
  const isInline = /^(inline.*)?$/.test(computed.display);
  // Without a box, lengths read as they were written, such as `100%` or `auto`, and not in px.
  const unhide = overrideStyle(img, { display: 'none' });
  for (const name of LAYOUT) frame.style.setProperty(name, computed.getPropertyValue(name));
  unhide();
  if (frame.style.width === 'auto') frame.style.width = 'fit-content';
  Object.assign(frame.style, FRAME_STYLE, { display: isInline ? 'inline-block' : 'block' });
  return frame;
}

/** Rolls endless slight variations of a photo. It moves into a frame, and `destroy()` moves it back. */
export function rollImage(
  img: HTMLImageElement,
  options: Given<RollImageOptions> = {},
): RollController {
  if (img?.localName !== 'img' || !img.parentNode)
    throw invalid(SCOPE, 'img', 'an <img> with a parent', img, 'INVALID_ARGUMENT');
  const frame = frameFor(img);
  // Out of its <picture>, an image would lose its sources.
  const subject = img.closest('picture') ?? img;
  const restore = overrideStyle(img, {
    ...PHOTO_STYLE,
    'max-width': 'none',
    'max-height': 'none',
    margin: '0',
    position: 'static',
    'border-radius': '0',
  });
  subject.replaceWith(frame);
  frame.append(subject);

  function unframe(): void {
    restore();
    if (subject.parentNode === frame) frame.replaceWith(subject);
    frame.remove();
  }

  try {
    const roller = rollInFrame(img, options, frame);
    return {
      ...roller,
      destroy() {
        roller.destroy();
        unframe();
      },
    };
  } catch (error) {
    unframe();
    throw error;
  }
}
