import { createElement } from 'react';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { axeProblems } from '../select/driver.js';
import { attach, canvasOf, frames, spyOn } from '../support/browser.js';
import { frameworks } from '../support/frameworks.js';
import { collectErrors, partOf, settled, show } from './page.js';

const LINE = '<svg viewBox="0 0 9 9" width="90"><path d="M0 0 9 9" stroke="red"/></svg>';
const PHOTO = canvasOf(60, 40, 'teal').toDataURL();
const sizeOf = ({ offsetWidth, offsetHeight }) => [offsetWidth, offsetHeight];
const barOf = (element) => partOf(element, '[role=progressbar]');

describe('attributes', () => {
  test('are followed, and one that is removed goes back to its default', async () => {
    const bar = await show('<limner-progress-bar label="Upload" value="10"></limner-progress-bar>');
    expect(barOf(bar)).toMatchObject({ ariaLabel: 'Upload', ariaValueNow: '10' });
    bar.value += 5;
    bar.setAttribute('value-text', '3 files');
    bar.removeAttribute('label');
    await settled(bar);
    const expected = { ariaLabel: 'Progress', ariaValueNow: '15', ariaValueText: '3 files' };
    expect(barOf(bar)).toMatchObject(expected);
  });

  test.each([
    ['reverse', true],
    ['reverse="true"', true],
    ['reverse="reverse"', true],
    ['reverse="false"', false],
    ['reverse="False"', false],
  ])('%s is %s', async (attribute, isOn) => {
    const bar = await show(`<limner-progress-bar ${attribute}></limner-progress-bar>`);
    expect([bar.reverse, 'reverse' in barOf(bar).dataset]).toEqual([isOn, isOn]);
  });

  test.each(['red, rgb(0, 0, 255)', '["red", "rgb(0, 0, 255)"]'])('%s is a list', async (list) => {
    const bar = await show(`<limner-progress-bar gradient='${list}'></limner-progress-bar>`);
    const stops = barOf(bar).style.getPropertyValue('--limner-gradient');
    expect(stops).toBe('var(--limner-red),rgb(0, 0, 255)');
  });

  test('an object is JSON, and text that only looks like it stays text', async () => {
    const bar = await show(
      `<limner-pagination total-pages="3" label="[1]" options='{"next":{"label":"On"}}'></limner-pagination>`,
    );
    expect(partOf(bar, 'nav')).toMatchObject({ ariaLabel: '[1]', textContent: 'Previous123On' });
  });

  test('changes in one go are applied together', async () => {
    const errors = collectErrors();
    const art = await show(`<limner-art src="${PHOTO}" look="newsprint"></limner-art>`);
    const setOptions = spyOn(art.controller, 'setOptions');
    art.setAttribute('steps', '[{"effect":"dither"}]');
    art.removeAttribute('look');
    await settled(art);
    const changes = { steps: [{ effect: 'dither' }], look: undefined };
    expect([errors, setOptions.mock.calls]).toEqual([[], [[changes]]]);
  });
});

describe('a bad attribute', () => {
  test('is logged, and leaves the others and the last good value in force', async () => {
    const logged = spyOn(console, 'error').mockImplementation(() => {});
    const bar = await show('<limner-progress-bar size="huge" value="10"></limner-progress-bar>');
    bar.value = 'ten';
    bar.label = 'Upload';
    await settled(bar);
    expect(barOf(bar)).toMatchObject({ ariaLabel: 'Upload', ariaValueNow: '10' });
    expect(
      logged.mock.calls.map(([{ code, message }, culprit]) => [code, message, culprit]),
    ).toEqual([
      ['INVALID_OPTION', '[limner/progress-bar] size must be one of sm, md, got "huge"', bar],
      ['INVALID_OPTION', '[limner/progress-bar] value must be a number, got "ten"', bar],
    ]);
  });

  test.each([
    ['color must be a CSS colour, got "blu"', '<limner-spinner color="blu"></limner-spinner>'],
    ['gradient must be', '<limner-progress-bar gradient="red, blu"></limner-progress-bar>'],
    ['colors must be', '<limner-wave colors="red, blu"></limner-wave>'],
    ['strokeColor must be', `<limner-draw stroke-color="blu">${LINE}</limner-draw>`],
    ['must be written total-pages', '<limner-pagination totalPages="5"></limner-pagination>'],
  ])('that the browser would pass over is reported: %s', async (words, markup) => {
    const errors = collectErrors();
    await show(markup);
    expect(errors).toEqual([expect.stringContaining(words)]);
  });

  test.each([
    ['pen', `<limner-draw pen="#none" start="manual">${LINE}</limner-draw>`],
    ['pen', '<limner-handwriting pen="#none" start="manual">Ink</limner-handwriting>'],
    ['valid JSON', `<limner-border figures='[{"path":'>Text</limner-border>`],
    ['path', `<limner-border figures='[{"path":[]}]' clip>Text</limner-border>`],
    ['scale', `<limner-distort default-filter='{"scale":"big"}'>Text</limner-distort>`],
    ['label', `<limner-select options='[{"value":1}]' label="Ink"></limner-select>`],
    ['prev.show', `<limner-pagination options='{"prev":{"show":3}}'></limner-pagination>`],
    ['not both', `<limner-art look="comic" steps='[{"effect":"dither"}]'></limner-art>`],
  ])('that only a controller can refuse is reported once (%s, %#)', async (word, markup) => {
    const errors = collectErrors();
    const element = await show(markup);
    expect(errors).toEqual([expect.stringContaining(word)]);
    expect(element.controller).not.toBe(null);
    if (element.start) expect(element.controller.get().status).toBe('idle');
  });

  test('does not stand in the way of later changes', async () => {
    const errors = collectErrors();
    const draw = await show(`<limner-draw start="manual">${LINE}</limner-draw>`);
    draw.pen = '#none';
    await settled(draw);
    Object.assign(draw, { start: 'auto', durationMs: 0 });
    await expect.poll(() => draw.dataset.drawState).toBe('finished');
    expect(errors).toHaveLength(1);
  });
});

describe('callbacks are events', () => {
  test('of a drawing', async () => {
    const draw = await show(`<limner-draw start="manual" duration-ms="30">${LINE}</limner-draw>`);
    const heard = [];
    for (const type of ['start', 'progress', 'complete'])
      draw.addEventListener(type, ({ detail }) => heard.push([type, detail]));
    await draw.playStartAnimation();
    expect(heard).toContainEqual(['start', null]);
    expect(heard.slice(-2)).toEqual([
      ['progress', 1],
      ['complete', null],
    ]);
  });

  test('of art, which loads or fails', async () => {
    const errors = collectErrors();
    const art = await show('<limner-art alt="Teal" look="newsprint"></limner-art>');
    art.src = PHOTO;
    const { detail } = await new Promise((resolve) => (art.onload = resolve));
    expect([detail, partOf(art, 'canvas').ariaLabel]).toEqual([{ width: 60, height: 40 }, 'Teal']);
    expect((await art.toBlob()).type).toBe('image/png');
    art.src = 'data:image/png;base64,AAAA';
    await expect.poll(() => errors.length).toBe(1);
  });

  test('of a wave, whose `open` says how things stand', async () => {
    const wave = await show('<limner-wave duration-ms="0" delay-paths-ms="0"></limner-wave>');
    const heard = [];
    wave.addEventListener('open-change', ({ detail }) => heard.push(detail));
    const state = () => [wave.open, wave.hasAttribute('open'), wave.controller.isOpened];
    expect(await wave.transition(state)).toEqual([true, true, true]);
    expect(state()).toEqual([false, false, false]);
    Object.assign(wave, { open: true, colors: ['teal'] });
    await settled(wave);
    expect([state(), heard]).toEqual([
      [true, true, true],
      [true, false],
    ]);
    expect(wave.shadowRoot.elementFromPoint(9, 9).getAttribute('fill')).toBe('teal');
  });

  test('of a bar of pages, which keeps its page and the focus', async () => {
    const bar = await show(
      '<limner-pagination total-pages="20" current-page="5"></limner-pagination>',
    );
    const heard = [];
    bar.addEventListener('page-change', ({ detail }) => heard.push([detail, bar.currentPage]));
    partOf(bar, '[aria-label="Page 6"]').focus();
    await userEvent.keyboard('{Enter}');
    expect(heard).toEqual([[6, 6]]);
    expect(bar.shadowRoot.activeElement).toMatchObject({ ariaCurrent: 'page', textContent: '6' });
  });

  test('of links, which the browser follows unless the event is cancelled', async () => {
    const bar = await show(
      '<limner-pagination total-pages="3" get-href="?page={page}"></limner-pagination>',
    );
    const followed = [];
    bar.addEventListener('click', (event) => {
      followed.push(!event.defaultPrevented);
      event.preventDefault();
    });
    partOf(bar, '[href="?page=3"]').click();
    bar.addEventListener('page-change', (event) => event.preventDefault());
    partOf(bar, '[href="?page=3"]').click();
    expect([followed, bar.currentPage]).toEqual([[true, false], 3]);
  });
});

describe('an element that is moved', () => {
  test('keeps its controller and its place', async () => {
    const draw = await show(`<limner-draw start="manual">${LINE}</limner-draw>`);
    const { controller } = draw;
    draw.seek(0.4);
    attach(document.createElement('p')).append(draw);
    await frames();
    expect([draw.controller === controller, controller.get().progress]).toEqual([true, 0.4]);
  });

  test('stops while it is out of the page, and starts again with what it had', async () => {
    const bar = await show('<limner-progress-bar value="10"></limner-progress-bar>');
    bar.value = 20;
    bar.remove();
    await frames(1);
    expect([bar.controller, barOf(bar)]).toEqual([null, null]);
    await settled(attach(bar));
    expect(barOf(bar).ariaValueNow).toBe('20');
  });

  test('into a shadow root takes its filter along', async () => {
    const distort = await show('<limner-distort>Ink</limner-distort>');
    const root = attach(document.createElement('div')).attachShadow({ mode: 'open' });
    root.append(distort);
    await settled(distort);
    const [, id] = /#([\w-]+)/.exec(distort.style.filter);
    expect([!!root.getElementById(id), document.querySelector('filter')]).toEqual([true, null]);
  });

  test('into another document has its styles there', async () => {
    const ring = await show('<limner-progress-ring value="5"></limner-progress-ring>');
    const { contentDocument, contentWindow } = attach(document.createElement('iframe'));
    contentDocument.body.append(ring);
    await settled(ring);
    const color = contentWindow.getComputedStyle(ring).getPropertyValue('--limner-primary');
    expect([sizeOf(ring), !!color]).toEqual([[48, 48], true]);
  });

  test('or cloned has its parts once', async () => {
    const bar = await show('<limner-progress-bar value="10"></limner-progress-bar>');
    const copy = attach(bar.cloneNode(true));
    await settled(copy);
    expect([copy.outerHTML, barOf(copy).ariaValueNow]).toEqual([bar.outerHTML, '10']);
  });
});

test('a method that is called before an element is in the page waits for that', async () => {
  const draw = document.createElement('limner-draw');
  Object.assign(draw, { start: 'manual', innerHTML: LINE }).seek(0.5);
  await settled(attach(draw));
  expect(draw.controller.get().progress).toBe(0.5);
});

test('a call that waits is settled if the element is removed before it starts', async () => {
  const wave = document.createElement('limner-wave');
  const call = wave.toggle();
  attach(wave).remove();
  expect([await call, wave.controller]).toEqual([undefined, null]);
});

// Distortion and handwriting write on the element itself, so they must start after hydration.
test.each([
  [['border', 'clouds', 'progress-ring'], { hydrate: true }],
  [['distort', 'handwriting'], {}],
])('React changes and removes the children of %s', async (tags, mounting) => {
  const [react] = frameworks;
  const tree = (_, __, { content, ref }) =>
    tags.map((tag) => createElement(`limner-${tag}`, { key: tag, ref }, content));
  const app = await react.mount(tree, { content: 'One' }, mounting);
  await expect.poll(app.handle).toBeTruthy();
  for (const [content, text] of [
    [createElement('b', null, 'Two'), 'Two'],
    [null, ''],
    ['Three', 'Three'],
  ]) {
    await app.update({ content });
    await settled(app.container);
    const shown = [...app.container.children].map(({ innerText }) => innerText.trim());
    expect(shown).toEqual(tags.map(() => text));
  }
  expect(app.errors).toEqual([]);
});

describe('in the page', () => {
  test.each([
    ['', [60, 40]],
    ['width="120"', [120, 80]],
    ['width="50" height="50"', [50, 50]],
    ['style="height: 80px"', [120, 80]],
    ['style="width: 200px; aspect-ratio: 4"', [200, 50]],
    ['width="600" height="300"', [300, 150]],
  ])('art is sized as an image is: %s', async (attributes, size) => {
    const box = await show(
      `<div style="width: 300px"><limner-art src="${PHOTO}" look="newsprint" ${attributes}></limner-art></div>`,
    );
    const art = box.firstChild;
    await expect.poll(() => partOf(art, 'canvas').dataset.state).toBe('ready');
    expect([sizeOf(art), sizeOf(partOf(art, 'canvas'))]).toEqual([size, size]);
  });

  test('a bare sky can be seen, and one with content is as high as that', async () => {
    const sky = await show('<limner-clouds count="0">\n</limner-clouds>');
    expect(sky.offsetHeight).toBe(270);
    sky.innerHTML = '<div style="height: 50px"></div>';
    await settled(sky);
    expect(sizeOf(partOf(sky, '[aria-hidden]'))).toEqual([sky.parentNode.offsetWidth, 50]);
  });

  test("the theme's variables, `::part()` and a button's colour reach in", async () => {
    const box = await show(`<div style="--limner-primary: rgb(1, 2, 3)">
      <style>limner-progress-bar::part(track) { opacity: 0.5 }</style>
      <limner-progress-bar></limner-progress-bar>
      <button style="color: rgb(4, 5, 6)"><limner-progress-bar></limner-progress-bar></button></div>`);
    const bars = [...box.querySelectorAll('limner-progress-bar')];
    const styleOf = (bar, part) => getComputedStyle(partOf(bar, `[part=${part}]`));
    expect(bars.map((bar) => styleOf(bar, 'fill').backgroundImage)).toEqual([
      expect.stringContaining('rgb(1, 2, 3)'),
      expect.stringMatching(/rgb\(4, 5, 6\)|currentcolor/),
    ]);
    expect(styleOf(bars[0], 'track').opacity).toBe('0.5');
  });

  test('an indicator is named by an element outside it', async () => {
    const box = await show(
      '<div><p id="job">Printing</p><limner-progress-ring aria-labelledby="job"></limner-progress-ring></div>',
    );
    expect(barOf(box.lastChild).ariaLabelledByElements).toEqual([box.firstChild]);
    expect(await axeProblems(box)).toEqual([]);
  });
});

describe('art, as an image does,', () => {
  test('sits on the baseline', async () => {
    const line = await show(
      `<p><img src="${PHOTO}" width="60" height="40"><limner-art src="${PHOTO}" width="60" height="40"></limner-art></p>`,
    );
    expect(line.lastChild.offsetTop).toBe(line.firstChild.offsetTop);
  });

  test('shows its alt while its picture has failed', async () => {
    collectErrors();
    const art = await show('<limner-art src="data:,nothing" alt="A cat"></limner-art>');
    const shown = () => getComputedStyle(art, '::before').content;
    await expect.poll(shown).toMatch('A cat');
    art.src = PHOTO;
    await expect.poll(shown).toBe('none');
  });
});
