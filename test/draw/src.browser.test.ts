import { describe, expect, inject, onTestFinished, test, vi } from 'vitest';
import { BAR, darkPercent, put } from './pixels.js';
import { frames } from '../support/browser.js';
import { frameworks } from '../support/frameworks.js';
import { Drawing, scan } from '../../src/motion/draw/index.js';

const served = (name) => `${inject('otherOrigin')}/pictures/${name}`;
const urlOf = (markup) => URL.createObjectURL(new Blob([markup]));
const statusOf = (drawing) => expect.poll(() => drawing.get().status);

function load(options) {
  const holder = put('');
  const drawing = new Drawing(holder, options);
  onTestFinished(() => drawing.destroy());
  return [drawing, holder];
}

test('src is loading, then imported safely and drawn, and leaves no trace', async () => {
  const onWarning = vi.fn();
  const src = urlOf(BAR.replace('<path', '<script>a()</script><path'));
  const [drawing, holder] = load({ src, duration: 50, onWarning });
  expect([drawing.get().status, holder.dataset.drawState]).toEqual(['loading', 'loading']);
  await drawing.finished;
  expect([await darkPercent(holder.firstChild), holder.querySelector('script')]).toEqual([
    100,
    null,
  ]);
  expect(onWarning.mock.calls).toEqual([[expect.objectContaining({ code: 'ELEMENT' })]]);
  drawing.destroy();
  expect(holder.outerHTML).toBe(put('').outerHTML);
});

test('what is asked for while it loads is done once it has', async () => {
  const [sought, holder] = load({ src: urlOf(BAR) });
  sought.pause().seek(0.3);
  const [waiting, blank] = load({ src: urlOf(BAR), start: 'manual' });
  const [played] = load({ src: urlOf(BAR), start: 'manual', duration: 30 });
  await played.play().finished;
  await statusOf(sought).toBe('paused');
  await statusOf(waiting).toBe('idle');
  expect([await darkPercent(holder.firstChild), await darkPercent(blank.firstChild)]).toEqual([
    30, 0,
  ]);
});

test.each([
  ['a missing file', () => served('missing.svg'), 'LOAD_FAILED'],
  ['a refused request', () => served('missing.svg?no-cors'), 'LOAD_FAILED'],
  ['a page', () => urlOf('<html/>'), 'NOT_AN_IMAGE'],
  [
    'a wrong direction',
    () => urlOf(BAR.replace('<path', '<path data-draw-start="a"')),
    'INVALID_OPTION',
  ],
])('%s is a state, from which a new src recovers', async (_, src, code) => {
  const onLoadError = vi.fn();
  const [drawing, holder] = load({ src: src(), duration: 30, onLoadError });
  await drawing.finished;
  expect([holder.dataset.drawState, drawing.error.code]).toEqual(['error', code]);
  expect(onLoadError.mock.calls).toEqual([[drawing.error]]);
  await drawing.setOptions({ src: urlOf(BAR) }).finished;
  expect([drawing.error, await darkPercent(holder.firstChild)]).toEqual([undefined, 100]);
});

test('the last src wins, and a pen may be in its file', async () => {
  const onLoadError = vi.fn();
  const [drawing, holder] = load({
    src: served('missing.svg?delay=50'),
    start: 'manual',
    pen: 'circle',
    onLoadError,
  });
  drawing.setOptions({ src: urlOf(BAR.replace('</svg>', '<circle r="1"/></svg>')) }).seek(0.5);
  await statusOf(drawing).toBe('paused');
  await frames(6);
  expect([holder.querySelector('circle').style.translate, onLoadError.mock.calls]).toEqual([
    '50px 10px',
    [],
  ]);
});

test('a wrong option adds nothing, and scan starts a src once', async () => {
  const holder = put('');
  expect(() => new Drawing(holder, { src: 'a.svg', type: 'spiral' })).toThrow('type must be');
  expect(holder.innerHTML).toBe('');
  holder.innerHTML = `<p data-limner-draw data-limner-draw-options='{"src":"${urlOf(BAR)}","duration":0}'></p>`;
  const [drawing] = scan(holder);
  onTestFinished(() => drawing.destroy());
  expect(scan(holder)).toEqual([]);
  await statusOf(drawing).toBe('finished');
});

describe.each(frameworks)('Draw in $name', ({ mount }) => {
  test('loads its src, and follows a change', async () => {
    const onLoadError = vi.fn();
    const app = await mount((h, { Draw }, props) => h(Draw, props), {
      src: urlOf(BAR),
      duration: 30,
      onLoadError,
    });
    await app.handle().drawing.finished;
    expect(await darkPercent(app.container.querySelector('svg'))).toBe(100);
    await app.update({ src: served('missing.svg'), duration: 30, onLoadError });
    await expect.poll(() => onLoadError.mock.calls.length).toBe(1);
    expect(app.container.querySelector('[data-draw-state=error] path')).toBeNull();
  });
});
