import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { handwrite } from '../../src/motion/handwriting/index.js';
import { put } from '../draw/pixels.js';
import { changed, count, inkBox } from '../engines/ink.js';
import { frames } from '../support/browser.js';
import { screenshotOf } from '../support/screenshot.js';
import { addFont, fonts } from './fonts.js';

const LONG = 600_000;

async function set(html, font = 'sans', css = '') {
  await addFont(font).load();
  const box = put(
    `<div style="width:520px;padding:20px;font:56px/1.4 my-${font},serif"><div style="${css}">${html}</div></div>`,
  ).firstChild;
  return { box, element: box.firstChild, look: () => screenshotOf(box) };
}

function write(element, options = { start: 'manual' }) {
  const writing = handwrite(element, options);
  onTestFinished(() => writing.destroy());
  return writing;
}

const darkness = ({ data }) =>
  data.reduce((sum, value, at) => (at % 4 === 1 ? sum + 255 - value : sum), 0);

/** The share of the original's ink that is missing, or is there in another place. */
const errorOf = (shot, original) => changed(shot, original, 96) / count(original);

test.each([
  ['script', 'Thank you for the lovely letter'],
  ['serif', 'The office café: finally naïve'],
  ['sans', 'Sphinx of black quartz'],
  ['cyrillic', 'Спасибо большое друзья'],
  ['greek', 'Ευχαριστώ πάρα πολύ'],
  ['arabic', 'شكرا جزيلا لكم جميعا'],
  ['hebrew', 'תודה רבה לכולם'],
  ['devanagari', 'नमस्ते दुनिया धन्यवाद'],
  ['chinese', '永远谢谢你们'],
])(
  'in %s there is no ink at 0, half at 0.5, nearly all at 0.999, and the original at 1',
  async (font, text) => {
    const { element, look } = await set(text, font);
    const original = await look();
    const writing = write(element);
    expect(darkness(await look())).toBe(0);
    writing.seek(0.5);
    expect(Math.abs(darkness(await look()) / darkness(original) - 0.5)).toBeLessThan(0.1);
    writing.seek(0.999);
    const almost = await look();
    expect(darkness(almost) / darkness(original)).toBeGreaterThan(0.97);
    expect(errorOf(almost, original)).toBeLessThan(0.03);
    writing.seek(1);
    expect(changed(await look(), original, 0)).toBe(0);
  },
);

test.each([
  [
    'mixed styles',
    'A <b style="color:red">bold</b> <i>and</i> <a href="#">li<b>nk</b>ed</a> line',
    '',
  ],
  ['a broken word', 'Incomprehensibilities abound', 'width:300px;overflow-wrap:anywhere'],
  ['capitals and spacing', 'wide open', 'text-transform:uppercase;letter-spacing:.2em'],
  ['both directions', 'שלום (world) 2025!', 'direction:rtl'],
  ['a flex box', 'One<b>two</b>', 'display:flex;gap:30px;justify-content:end'],
  ['a faint part', 'Half <span style="opacity:.3">faint</span>', ''],
  ['a turned box', 'Askew', 'rotate:-8deg;font-weight:bold'],
  [
    'a gradient',
    'Sunset',
    'background:linear-gradient(90deg,red,blue);background-clip:text;color:transparent',
  ],
])('the ink lies on the real text with %s', async (_, html, css) => {
  const { element, look } = await set(html, 'sans', css);
  const original = await look();
  const writing = write(element);
  expect(darkness(await look())).toBe(0);
  writing.seek(0.9999);
  await expect.poll(async () => errorOf(await look(), original)).toBeLessThan(0.03);
});

test('the text stays real and in its place, and its markup comes back', async () => {
  const { box, element } = await set('<p>Some <em>words</em></p><p>and more</p>');
  const describeAll = () =>
    [...box.querySelectorAll('div,p,em')].map((part) => [
      part.getBoundingClientRect().toJSON(),
      part.scrollWidth,
    ]);
  const [html, places, text] = [box.innerHTML, describeAll(), box.innerText];
  const writing = write(element).seek(0.6);
  expect([describeAll(), box.innerText]).toEqual([places, text]);
  getSelection().selectAllChildren(element);
  expect(`${getSelection()}`.trim()).toBe(text);
  getSelection().empty();
  expect(window.find('and more')).toBe(true);
  getSelection().empty();
  writing.destroy();
  expect(box.innerHTML).toBe(html);
});

test('right-to-left text is written from the right', async () => {
  const { element, look } = await set('مرحبا بالعالم', 'arabic');
  const whole = inkBox(await look());
  write(element).seek(0.2);
  const { left, right } = inkBox(await look());
  expect([right, left > (whole.left + whole.right) / 2]).toEqual([whole.right, true]);
});

test('an emoji fades in whole', async () => {
  const { element, look } = await set('😀');
  const original = await look();
  write(element).seek(0.5);
  const half = await look();
  expect(darkness(half) / darkness(original)).toBeCloseTo(0.5, 1);
  expect(Math.abs(inkBox(half).right - inkBox(original).right)).toBeLessThan(2);
});

test('going back takes the ink away again', async () => {
  const { element, look } = await set('One two three four five six');
  const writing = write(element).seek(0.3);
  const early = await look();
  writing.seek(0.9).seek(0.3);
  expect(changed(await look(), early, 0)).toBe(0);
});

test('the pen rides the tip of the line, and hides at the end', async () => {
  const { element, look } = await set('l', 'sans', 'font-size:200px');
  const pen = put('<i style="position:absolute"></i>').firstChild;
  const writing = write(element, { start: 'manual', pen }).seek(0.5);
  const { left, right, bottom } = inkBox(await look());
  const origin = element.parentNode.getBoundingClientRect();
  const { x, y } = pen.getBoundingClientRect();
  expect(Math.hypot(x - origin.x - (left + right) / 2, y - origin.y - bottom)).toBeLessThan(
    right - left,
  );
  writing.seek(1);
  expect(getComputedStyle(pen).opacity).toBe('0');
});

describe('it follows', () => {
  /** What the element shows as plain text. */
  async function expectOriginal({ look }, writing) {
    await frames(3);
    const shot = await look();
    writing.destroy();
    expect(errorOf(shot, await look())).toBeLessThan(0.03);
  }

  test.each([
    ['a resize', ({ box }) => (box.style.width = '260px')],
    ['a change of text', ({ element }) => (element.textContent = 'Other words')],
    ['a change of style', ({ element }) => (element.style.fontSize = '30px')],
  ])('%s', async (_, change) => {
    const scene = await set('Words that will wrap');
    const writing = write(scene.element).seek(0.9999);
    change(scene);
    await expectOriginal(scene, writing);
  });

  test('a font that comes while it writes', async () => {
    const scene = await set('Fallback first', 'sans', 'font-family:my-script,serif');
    const writing = write(scene.element).seek(0.9999);
    await addFont('script').load();
    await expectOriginal(scene, writing);
  });

  test('a font that is on its way, by waiting with the text hidden', async () => {
    const scene = await set('Worth the wait', 'sans', 'font-family:my-late,serif');
    const face = addFont('late', `${fonts.script}?late`);
    const onStart = vi.fn(() => face.status);
    const writing = write(scene.element, { durationMs: 30, onStart });
    expect([writing.get().status, getComputedStyle(scene.element).webkitTextFillColor]).toEqual([
      'loading',
      'rgba(0, 0, 0, 0)',
    ]);
    await writing.finished;
    expect(onStart).toHaveReturnedWith('loaded');
  });

  test('text that is added after the end, by writing only that', async () => {
    const { element, look } = await set('Dear');
    const writing = write(element, { durationMs: 20 });
    await writing.finished;
    const before = await look();
    writing.setOptions({ durationMs: LONG });
    element.append(' friend');
    await expect.poll(() => writing.get().status).toBe('playing');
    expect(errorOf(await look(), before)).toBeLessThan(0.03);
  });
});

test.each([
  ['empty text', ''],
  ['only spaces', ' \n '],
  ['text past the limit', 'word '.repeat(2001)],
  ['vertical text', '<span style="writing-mode:vertical-rl">Upright</span>'],
])('%s simply shows, and the run ends at once', async (_, html) => {
  const { element } = await set(html, 'sans', 'font-size:4px');
  const writing = write(element, {});
  expect([element.querySelector('canvas'), element.style.webkitTextFillColor]).toEqual([null, '']);
  const onProgress = vi.fn();
  writing.setOptions({ onProgress });
  await writing.finished;
  expect(onProgress.mock.calls).toEqual([[1]]);
});

test('inViewport waits until the text is seen', async () => {
  const { box, element } = await set('Below');
  box.style.marginTop = '3000px';
  const writing = write(element, { start: 'inViewport', durationMs: LONG });
  await frames(3);
  expect(writing.get().status).toBe('idle');
  box.style.marginTop = '0';
  await expect.poll(() => writing.get().status).toBe('playing');
});

test('a wrong target is refused by name', () => {
  expect(() => handwrite('#no-such')).toThrow('[limner/handwriting] target must be an element');
});
