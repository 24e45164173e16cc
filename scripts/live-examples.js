import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run-command.js';

export const examplesFolder = join(root, 'docs/examples');
export const LIVE_REGION = /<!-- live: ([\w-]+) -->[^]*?<!-- \/live -->/g;

/**
 * The example that each page opens on, which is `docs/examples/<name>.html`. `alt` says what it
 * shows. `baked` is a picture of the gallery that stands for it, in place of a screenshot.
 */
export const liveExamples = {
  art: { alt: 'A cup of espresso, printed in pink and blue ink' },
  effects: { alt: 'A cat in wavering lines of orange and dark blue ink' },
  motion: {
    alt: 'A cup of espresso in letters, which sharpen from a few to thousands',
    baked: 'hero@640w.webp',
  },
  sketch: { alt: 'A cat that is drawn in pencil, stroke by stroke', baked: 'pencil-cat.svg' },
  letters: { alt: 'A cup of espresso in the letters of the word “mocha”' },
  recipes: { alt: 'A cat in a few colours of pixels, above the recipe that makes it' },
  draw: { alt: 'A lighthouse at sunset, drawing itself', baked: 'lighthouse.svg' },
  handwriting: { alt: 'The words “Thank you”, writing themselves', baked: 'thank-you.svg' },
  svg: { alt: 'A flower of ellipses, whose lines a filter roughens' },
  distort: { alt: 'A notice and a button in wobbling ink' },
  clouds: { alt: 'Clouds at sunset, behind the words “Good evening”' },
  rolls: { alt: 'Four copies of one photo, each changed in its own way' },
  border: { alt: 'A ticket, a glowing frame, corner brackets and a speech bubble' },
  wave: { alt: 'Waves of amber, red and plum, which sweep from one view to the next' },
  progress: { alt: 'Rings, bars and a spinner' },
  select: { alt: 'A search among time zones and a choice of colours, above a clock' },
  pagination: { alt: 'A grid of colours above a bar of pages' },
  elements: { alt: 'Art, a drawing and a form, made of custom elements' },
  fetch: { alt: 'A pigment that has been fetched, with its colour and its story' },
  rest: { alt: 'A reading list whose books can be ticked off' },
  live: { alt: 'A chart of readings that come over a socket' },
  browser: { alt: 'A grid of pixels to paint, which is stored and has undo and redo' },
};

export const exampleSource = (name) => readFileSync(join(examplesFolder, `${name}.html`), 'utf8');
export const exampleCode = (name) => `\`\`\`html\n${exampleSource(name)}\`\`\``;

/** The example's picture, as a path from docs/. */
export function pictureOf(name) {
  const { baked } = liveExamples[name];
  return baked ? `../gallery/rendered/${baked}` : `pictures/${name}.webp`;
}

/** Fills each `<!-- live: name -->` with the example's picture and its code. */
export function withLiveExamples(markdown) {
  return markdown.replace(LIVE_REGION, (_, name) => {
    if (!liveExamples[name]) throw new Error(`scripts/live-examples.js has no example "${name}"`);
    const picture = `<img src="${pictureOf(name)}" alt="${liveExamples[name].alt}" width="640">`;
    return `<!-- live: ${name} -->\n\n${picture}\n\n<!-- prettier-ignore -->\n${exampleCode(name)}\n\n<!-- /live -->`;
  });
}
