import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { BAR, darkPercent, put } from '../../../test/draw/pixels.js';
import { frames, preferReducedMotion, setTabHidden, spyOn } from '../../../test/support/browser.js';
import { Drawing, scan } from './index.js';

const LONG = 600_000;

function draw(options, target = put(BAR).firstChild) {
  const drawing = new Drawing(target, options);
  onTestFinished(() => drawing.destroy());
  return drawing;
}

/** Moves the page's clock on, as a stalled main thread would find it. */
function skipTime(ms) {
  const now = performance.now.bind(performance);
  spyOn(performance, 'now').mockImplementation(() => now() + ms);
}

const progressOf = (drawing) => expect.poll(() => drawing.get().progress);

describe('playing', () => {
  test('it starts blank, reports each step in order, and ends as the original', async () => {
    const holder = put(BAR);
    const log = [];
    const drawing = draw(
      {
        duration: 150,
        onStart: () => log.push('start'),
        onProgress: (value) => log.push(value),
        onComplete: () => log.push('end'),
      },
      holder,
    );
    expect(holder.innerHTML).not.toBe(put(BAR).innerHTML);
    await drawing.finished;
    const steps = log.slice(1, -1);
    expect([log[0], steps.at(-1), log.at(-1)]).toEqual(['start', 1, 'end']);
    expect(steps).toEqual(steps.toSorted((a, b) => a - b));
    expect(holder.innerHTML).toBe(put(BAR).innerHTML);
  });

  test('time is elapsed time, and the delay comes first', async () => {
    const onStart = vi.fn();
    draw({ delay: LONG, onStart });
    const drawing = draw({ duration: LONG });
    await frames();
    skipTime(LONG / 2);
    await progressOf(drawing).toBeCloseTo(0.5, 1);
    expect(onStart).not.toHaveBeenCalled();
  });

  test('pause holds, seek moves, reverse goes back from there, and play starts again', async () => {
    const svg = put(BAR).firstChild;
    const drawing = draw({ duration: 200 }, svg).pause().seek(0.3);
    await frames(4);
    expect([drawing.get(), await darkPercent(svg)]).toEqual([
      { status: 'paused', progress: 0.3 },
      30,
    ]);
    const seen = [];
    const stop = drawing.subscribe(({ progress }) => seen.push(progress));
    await drawing.reverse().finished;
    stop();
    expect([Math.max(...seen), await darkPercent(svg)]).toEqual([0.3, 0]);
    await drawing.play().finished;
    expect(await darkPercent(svg)).toBe(100);
    expect([drawing.reset().get().status, await darkPercent(svg)]).toEqual(['idle', 0]);
  });

  test('a reversed drawing starts complete', async () => {
    const svg = put(BAR).firstChild;
    const drawing = draw({ direction: 'reverse', start: 'manual', duration: 50 }, svg);
    expect(await darkPercent(svg)).toBe(100);
    await drawing.play().finished;
    expect(await darkPercent(svg)).toBe(0);
  });

  test('a count of loops is the number of plays', async () => {
    const onComplete = vi.fn();
    const [three, endless] = [3, true].map((loop) => draw({ duration: LONG, loop, onComplete }));
    await frames();
    skipTime(2.5 * LONG);
    await progressOf(three).toBeCloseTo(0.5, 1);
    performance.now.mockRestore();
    skipTime(3.25 * LONG);
    await three.finished;
    await progressOf(endless).toBeCloseTo(0.25, 1);
    expect(onComplete).toHaveBeenCalledOnce();
  });

  test('onComplete may start the next run, and onProgress may destroy', async () => {
    const holder = put(BAR);
    const drawing = draw(
      { duration: 30, onComplete: () => drawing.setOptions({ onComplete: undefined }).reverse() },
      holder,
    );
    await drawing.finished;
    await drawing.finished;
    expect(drawing.get()).toEqual({ status: 'finished', progress: 0 });
    await drawing.setOptions({ duration: LONG, onProgress: () => drawing.destroy() }).play()
      .finished;
    await frames();
    expect(holder.outerHTML).toBe(put(BAR).outerHTML);
  });

  test('new options keep its place, and wrong ones change nothing', async () => {
    const svg = put(BAR).firstChild;
    const drawing = draw({ start: 'manual' }, svg).seek(0.5).setOptions({ easing: 'easeIn' });
    expect(() => drawing.setOptions({ easing: 'linear', duration: -1 })).toThrow(
      'duration must be a number from 0',
    );
    expect(await darkPercent(svg)).toBe(25);
  });

  test('an easing that overshoots paints nothing before its time, and no less after', async () => {
    const svg = put(BAR).firstChild;
    const drawing = draw({ start: 'manual', easing: 'easeInBack' }, svg).seek(0.4);
    expect(await darkPercent(svg)).toBe(0);
    drawing.setOptions({ easing: 'easeOutElastic' }).seek(0.15);
    expect(await darkPercent(svg)).toBe(100);
  });
});

describe('where it is', () => {
  test.each(['display:none', 'visibility:hidden'])(
    'an SVG that starts under %s is drawn once it shows',
    async (style) => {
      const holder = put(`<div style="${style}">${BAR}</div>`).firstChild;
      const drawing = draw({ start: 'manual' }, holder);
      holder.removeAttribute('style');
      const shares = [];
      for (const progress of [0, 0.5, 1])
        shares.push(drawing.seek(progress) && (await darkPercent(holder.firstChild)));
      expect(shares).toEqual([0, 50, 100]);
    },
  );

  test('an SVG may be put in the page later, or be in a shadow root with its own sprites', async () => {
    const host = put('');
    host.style.cssText = 'width:100px;height:20px';
    host.attachShadow({ mode: 'open' }).innerHTML =
      `<style>use{stroke:#000;stroke-width:20px}</style><svg width="100" height="20" display="block"><use href="#a"/></svg><svg display="none"><path id="a" d="M0 10h100"/></svg>`;
    draw({ start: 'manual' }, host.shadowRoot.querySelector('svg')).seek(0.5);
    expect(await darkPercent(host)).toBe(50);

    const loose = put(BAR).firstChild;
    loose.remove();
    draw({ start: 'manual' }, loose);
    put('').append(loose);
    await expect.poll(() => darkPercent(loose)).toBe(0);
  });

  test('inViewport waits for a tall SVG in a nested scroller', async () => {
    const scroller = put(
      `<div style="height:200px;overflow:auto"><div style="height:900px"></div>${BAR.replace('height="20"', 'height="5000"')}</div>`,
    ).firstChild;
    const drawing = draw({ start: 'inViewport', duration: 30 }, scroller);
    await frames(6);
    expect(drawing.get().status).toBe('idle');
    scroller.scrollTop = 750;
    await drawing.finished;
  });

  test('with scroll, progress follows a scroller outside its shadow root, both ways and to its very end', async () => {
    const scroller = put(
      '<div style="height:220px;overflow:auto"><div style="height:400px"></div><div></div><div style="height:40px"></div></div>',
    ).firstChild;
    const root = Object.assign(scroller.children[1].attachShadow({ mode: 'open' }), {
      innerHTML: BAR,
    });
    const drawing = draw({ start: 'scroll' }, root.firstChild);
    for (const [top, progress] of [
      [210, 0.5],
      [999, 1],
      [195, 0.25],
      [0, 0],
    ]) {
      scroller.scrollTop = top;
      await progressOf(drawing).toBeCloseTo(progress, 1);
    }
  });

  test.each([
    ['off screen', (svg) => (svg.style.marginTop = '5000px')],
    ['in a hidden tab', () => setTabHidden(true)],
  ])('%s it draws no frame, and still ends', async (_, hide) => {
    const svg = put(BAR).firstChild;
    const drawing = draw({ duration: LONG }, svg);
    hide(svg);
    await frames(6);
    const request = spyOn(window, 'requestAnimationFrame');
    await frames(6);
    expect(request).toHaveBeenCalledTimes(6);
    await drawing.seek(1 - 50 / LONG).finished;
    expect(drawing.get().progress).toBe(1);
  });
});

test('when reduced motion is turned on it ends at once, callbacks and all, unless told otherwise', async () => {
  const onComplete = vi.fn();
  const [calm, scrolled, lively] = [
    { loop: true, delay: LONG, onComplete },
    { start: 'scroll' },
    { reducedMotion: 'never' },
  ].map((options) =>
    draw({ duration: LONG, ...options }, put(`<div style="margin-top:2000px">${BAR}</div>`)),
  );
  await preferReducedMotion();
  await Promise.all([calm.finished, scrolled.finished]);
  expect([calm.get().progress, onComplete.mock.calls.length, lively.get().status]).toEqual([
    1,
    1,
    'playing',
  ]);
});

test.each([
  ['a shape in the SVG', '<circle id="pen" r="2"/></svg>', ''],
  ['an HTML element', '</svg>', '<b id="pen" style="display:block;width:8px;height:8px"></b>'],
])('the pen, %s, rides the tip and hides at both ends', (_, inside, outside) => {
  const holder = put(
    `<svg width="200" height="200" viewBox="0 0 100 100"><path transform="translate(10 10)" d="M0 0h40M0 20v60" stroke="#000"/>${inside}${outside}`,
  );
  const before = holder.innerHTML;
  const pen = holder.querySelector('#pen');
  const drawing = draw({ start: 'manual', pen: '#pen' }, holder);
  const placeAt = (progress) => {
    drawing.seek(progress);
    const [box, origin] = [pen, holder.firstChild].map((element) =>
      element.getBoundingClientRect(),
    );
    return getComputedStyle(pen).opacity === '0'
      ? 'hidden'
      : [box.x + box.width / 2 - origin.x, box.y + box.height / 2 - origin.y].map(Math.round);
  };
  expect([0, 0.2, 0.7, 1].map(placeAt)).toEqual(['hidden', [60, 20], [20, 120], 'hidden']);
  drawing.destroy();
  expect(holder.innerHTML).toBe(before);
});

test('destroy keeps what others have styled since, and a second drawing takes over from the first', async () => {
  const svg = put(BAR).firstChild;
  const first = draw({ duration: LONG }, svg);
  svg.firstChild.style.color = 'red';
  const second = draw({ duration: LONG }, svg);
  await first.finished;
  second.destroy();
  second.destroy();
  expect(svg.firstChild.getAttribute('style')).toBe('color: red;');
});

test('fromString imports safely, and takes the SVG away again', async () => {
  const holder = put('');
  const drawing = Drawing.fromString(BAR.replace('<path', '<script/><path onclick="a()"'), holder, {
    start: 'manual',
  }).seek(0.5);
  expect([await darkPercent(holder.firstChild), holder.querySelector('script, [onclick]')]).toEqual(
    [50, null],
  );
  drawing.destroy();
  expect(() => Drawing.fromString(BAR, holder, { type: 'spiral' })).toThrow('type must be one of');
  expect(holder.innerHTML).toBe('');
});

test('scan starts each marked element once, and one mistake stops no other', () => {
  const reported = spyOn(window, 'reportError').mockImplementation(() => undefined);
  const holder = put(
    `<p data-limner-draw data-limner-draw-options="{a}">${BAR}</p><p data-animpath data-animpath-options='{"start":"manual"}'>${BAR}</p>${BAR.replace('<svg', '<svg data-limner-draw')}`,
  );
  const drawings = scan(holder);
  onTestFinished(() => drawings.forEach((drawing) => drawing.destroy()));
  expect([...holder.children].map(({ dataset }) => dataset.drawState)).toEqual([
    'error',
    'idle',
    'playing',
  ]);
  expect(reported.mock.calls[0][0].message).toMatch(
    'data-limner-draw-options must be JSON, got "{a}"',
  );
  expect([drawings.length, scan(holder).length]).toEqual([2, 0]);
});

test.each([
  ['#nowhere', {}, 'target must be an element, or a selector that matches one, got "#nowhere"'],
  ['head', {}, 'target must be an <svg>'],
  ['body', { pen: '##' }, 'pen must be an element'],
  ['body', { strokeColor: 'red;fill:url(a)' }, 'strokeColor must be a CSS colour'],
  ['body', { loop: 1.5 }, 'loop must be'],
])('%s with %j is refused', (target, options, message) => {
  put(BAR);
  expect(() => new Drawing(target, options)).toThrow(message);
});
