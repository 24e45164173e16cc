import { inkShare, pixelsOf } from './pixels.js';

const slide = (value) => (frame) => frame.getByRole('slider').fill(value);
const choose = (value) => (frame) => frame.locator('select').first().selectOption(value);
const type = (text) => (frame) => frame.getByRole('textbox').fill(text);
const press = (name) => (frame) => frame.getByRole('button', { name, exact: true }).click();

async function pick(frame, name) {
  await frame.getByRole('option', { name }).first().click();
}

/**
 * For each example: the `subject` that Limner paints, and which is blank or missing until it has.
 * `use` is something for a reader to do that changes it, or what `changes` names. `moves` says that it changes unaided.
 */
export const examples = {
  art: { subject: 'limner-art', use: choose('blueprint') },
  effects: { subject: 'canvas', use: slide('20') },
  motion: { subject: 'canvas', moves: true },
  sketch: { subject: 'limner-art', use: choose('watercolour') },
  letters: { subject: 'canvas', use: type('.') },
  recipes: { subject: 'canvas', use: type('{ "source": "rocket.jpg", "look": "comic" }') },
  draw: {
    subject:
      'limner-draw:has(svg):is([data-draw-state=finished], :has([data-draw-state=finished]))',
    use: (frame) => frame.getByRole('checkbox').check(),
  },
  handwriting: { subject: 'limner-handwriting[data-draw-state=finished]', use: type('Hello') },
  svg: { subject: 'figure svg', use: slide('30') },
  distort: { subject: 'limner-distort[style*=filter]:has(h2)', moves: true },
  clouds: { subject: 'limner-clouds:has(canvas)', use: choose('storm') },
  rolls: { subject: 'section:has(span img)', moves: true },
  border: {
    subject: 'limner-border:first-child svg',
    use: (frame) => frame.locator('[contenteditable]').fill('Words '.repeat(30)),
    changes: 'section',
  },
  wave: {
    subject: 'section:has-text("Good morning")',
    use: press('Turn the page'),
    changes: 'section',
  },
  progress: { subject: 'limner-progress-ring[variant]', use: slide('90') },
  select: {
    subject: 'limner-typeahead',
    async use(frame) {
      await frame.getByRole('combobox', { name: 'Time zone' }).click();
      await frame.page().keyboard.type('sao');
      await pick(frame, 'Sao Paulo');
      await frame.waitForFunction(
        () => new FormData(document.forms[0]).get('zone') === 'America/Sao_Paulo',
      );
    },
  },
  pagination: { subject: 'limner-pagination', use: press('Page 24'), changes: 'section' },
  elements: {
    subject: 'limner-art',
    async use(frame) {
      await frame.getByRole('combobox', { name: 'Look' }).click();
      await pick(frame, 'newsprint');
    },
  },
  fetch: { subject: '#app:has-text("lapis lazuli")', use: choose('verdigris'), changes: '#app' },
  rest: {
    subject: 'section:has-text("Line and Form")',
    async use(frame) {
      await frame.getByLabel('Make the server fail').check();
      await frame.getByLabel('Line and Form').click();
      await frame.getByText('That failed, and was undone.').waitFor();
    },
    changes: '[role=status]',
  },
  live: { subject: 'svg', moves: true },
  browser: { subject: 'section:has([aria-pressed=true])', use: press('Square 1') },
};

/** A box that is blank has less, even with rounded corners or an outline. */
export const MIN_INK = 0.01;

export async function inkOf(frame, name) {
  return inkShare(await pixelsOf(frame.locator(examples[name].subject).first()));
}
