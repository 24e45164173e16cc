import { inject, onTestFinished, vi } from 'vitest';
import { cdp } from 'vitest/browser';

/** The address of a file under `test/pictures`, on another origin. */
export function pictureUrl(path) {
  return `${inject('otherOrigin')}/pictures/${path}`;
}

/** A canvas filled with `fill`, then handed to `draw`. */
export function canvasOf(width, height, fill = 'transparent', draw = undefined) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  context.fillStyle = fill;
  context.fillRect(0, 0, width, height);
  draw?.(context);
  return canvas;
}

export function pixelsOf(source) {
  const { width, height } = source;
  return canvasOf(width, height, 'transparent', (context) => context.drawImage(source, 0, 0))
    .getContext('2d')
    .getImageData(0, 0, width, height);
}

/** Adds an element to the page for the length of the test. */
export function attach(element) {
  document.body.append(element);
  onTestFinished(() => element.remove());
  return element;
}

export async function frames(count = 2) {
  for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
}

/** Sets `prefers-reduced-motion` for the length of the test. */
export async function preferReducedMotion(reduced = true) {
  const emulate = (features) => cdp().send('Emulation.setEmulatedMedia', { features });
  onTestFinished(() => emulate([]));
  await emulate([{ name: 'prefers-reduced-motion', value: reduced ? 'reduce' : 'no-preference' }]);
  await frames();
}

/** Spies on a method for the length of the test. */
export function spyOn(...args) {
  const spy = vi.spyOn(...args);
  onTestFinished(() => spy.mockRestore());
  return spy;
}

/** Makes the page report itself as a hidden tab, or as a showing one again. */
export function setTabHidden(hidden) {
  Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
  onTestFinished(() => void delete document.hidden);
  document.dispatchEvent(new Event('visibilitychange'));
}
