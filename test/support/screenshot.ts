import { page } from 'vitest/browser';
import { pixelsOf } from './browser.js';

/** What the browser paints in an element's box. `at(x, y)` takes shares of that box, and gives RGB. */
export async function screenshotOf(element) {
  const base64 = await page.screenshot({ element, save: false });
  const blob = await (await fetch(`data:image/png;base64,${base64}`)).blob();
  const { data, width, height } = pixelsOf(await createImageBitmap(blob));
  function at(x, y) {
    const start = (Math.floor(y * height) * width + Math.floor(x * width)) * 4;
    return [...data.slice(start, start + 3)];
  }
  return { data, width, height, at };
}
