import { describe, expect, test } from 'vitest';
import { screenshotOf } from '../support/screenshot.js';
import { difference } from '../support/pixels.js';
import { settled, show } from './page.js';

const SVG = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 90" width="90">
  <path d="M5 5h80M5 15h80" stroke="red" stroke-width="4"/>
  <path d="M5 30h80" style="stroke:blue;stroke-width:4;stroke-dasharray:9 3;stroke-opacity:0.5"/>
  <circle cx="45" cy="65" r="20" style="fill:teal!important;fill-opacity:0.6"/>
</svg>`;

const copiers = {
  innerHTML: (box) => void (box.innerHTML += ' '),
  cloneNode: (box) => box.replaceChildren(box.firstChild.cloneNode(true)),
};

describe.each(Object.entries(copiers))('a copy by %s', (_, copy) => {
  test.each([
    ['a drawing', `<limner-draw start="manual" type="sync">${SVG}</limner-draw>`],
    [
      'a drawing from a file',
      `<limner-draw start="manual" src="data:image/svg+xml,${encodeURIComponent(SVG)}"></limner-draw>`,
    ],
    [
      'handwriting',
      '<limner-handwriting start="manual" style="color:teal">Dear <u style="text-shadow:2px 2px red">reader</u></limner-handwriting>',
    ],
  ])('of %s that is half done ends as the original does', async (_, markup) => {
    const box = await show(`<div style="width:300px;font-size:40px">${markup}</div>`);
    async function lookAt(progress) {
      await expect.poll(() => box.firstChild.dataset.drawState).not.toMatch('loading');
      box.firstChild.seek(progress);
      return (await screenshotOf(box)).data;
    }
    const whole = await lookAt(1);
    await expect.poll(async () => difference(await lookAt(0.3), whole)).toBeGreaterThan(1);
    copy(box);
    await settled(box);
    await expect.poll(async () => difference(await lookAt(1), whole)).toBeLessThan(0.05);

    const element = box.firstChild;
    element.remove();
    await expect.poll(() => element.outerHTML).not.toMatch('data-limner');
  });
});
