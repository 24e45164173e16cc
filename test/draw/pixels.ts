import { attach } from '../support/browser.js';
import { screenshotOf } from '../support/screenshot.js';

/** A black bar, 100 px long, which is drawn from left to right. */
export const BAR =
  '<svg width="100" height="20" viewBox="0 0 100 20" style="display:block"><path d="M0 10h100" stroke="#000" stroke-width="20"/></svg>';

export function put(html) {
  return attach(Object.assign(document.createElement('div'), { innerHTML: html }));
}

/** The share of an element that a screenshot shows as dark, in percent. */
export async function darkPercent(element) {
  const { data } = await screenshotOf(element);
  return Math.round(
    (400 * data.filter((value, at) => at % 4 === 0 && value < 128).length) / data.length,
  );
}
