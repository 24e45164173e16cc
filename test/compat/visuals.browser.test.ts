import { createElement } from 'react';
import { describe, expect, inject, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { scan, StrokeSVG } from '../../src/compat/animpath/index.js';
import Enluminure, {
  CharacterDistributions,
  HueRotations,
} from '../../src/compat/enluminure/index.js';
import { FlowProgress } from '../../src/compat/flow-progress/index.js';
import DistortComponent, {
  DistortAnimation,
  DistortBackground,
  DistortBorder,
  DistortStyles,
} from '../../src/compat/react-distortion/index.js';
import WavePath from '../../src/compat/wave-path/index.js';
import { createJob, ended } from '../progress/jobs.js';
import { attach, canvasOf, frames, spyOn } from '../support/browser.js';
import { frameworks } from '../support/frameworks.js';

// These originals are not on npm, or not in the version that is described, so they cannot be compared.

const [react] = frameworks;

function svgOf(content, attributes = '') {
  const holder = attach(document.createElement('div'));
  holder.innerHTML = `<svg viewBox="0 0 100 100" width="100" ${attributes}>${content}</svg>`;
  return holder.firstChild;
}

describe('enluminure', () => {
  async function loaded(options) {
    const art = new Enluminure(options);
    await art.loadImage(await new Promise((resolve) => canvasOf(92, 47, 'white').toBlob(resolve)));
    return art;
  }

  async function sizeOf(src) {
    const image = Object.assign(new Image(), { src });
    await image.decode();
    return { w: image.width, h: image.height };
  }

  test.each([
    [undefined, { w: 90, h: 42 }],
    [{ tileSize: 4.5 }, { w: 90, h: 45 }],
    [{ tileSize: '10' }, { w: 90, h: 40 }],
  ])('with %o it renders whole tiles', async (options, size) => {
    const art = await loaded(options);
    expect([art.getDimensions(), await sizeOf(art.render('image/jpeg'))]).toEqual([size, size]);
  });

  test('it takes jitterChance, passes over other names and holds numbers in range', () => {
    const art = new Enluminure({
      jitterChance: 0.2,
      tileSize: 12,
      sparkle: 1,
      hueRotation: HueRotations.SCATTER,
    });
    expect(art.setOptions({ saturation: '150' }).getOptions()).toMatchObject({
      jitterProbability: 0.2,
      fontSize: 6,
      saturation: 100,
    });
  });

  test('each rendering throws the dice again unless it has a seed, and an unknown type is PNG', async () => {
    const art = await loaded({ characterDistribution: CharacterDistributions.RANDOM });
    expect(art.render()).not.toBe(art.render());
    art.setOptions({ seed: 1 });
    expect(art.render('image/unknown')).toBe(art.render('image/png'));
  });
});

describe('animpath', () => {
  const LINES = [1, 2, 3, 4, 5].map((y) => `<path d="M0 ${y * 10}h100" stroke="black"/>`).join('');

  function start(target, options) {
    const animation = new StrokeSVG(target, { start: 'manual', ...options });
    onTestFinished(() => animation.destroy());
    return animation;
  }

  const drawnOf = (svg) =>
    [...svg.querySelectorAll(':scope > path')].map(({ style }) =>
      style.strokeOpacity === '0'
        ? 0
        : Math.round(100 - (parseFloat(style.strokeDashoffset) || 0)) || 0,
    );

  // Five lines in 1000 ms, 100 ms apart, seen after 300 ms.
  test.each([
    ['sync', [30, 30, 30, 30, 30]],
    ['oneByOne', [100, 50, 0, 0, 0]],
    ['delayed', [50, 33, 17, 0, 0]],
    ['stagger', [50, 33, 17, 0, 0]],
    ['fromCenter', [14, 29, 43, 29, 14]],
    ['converge', [43, 29, 14, 29, 43]],
    ['wave', [50, 3, 0, 3, 50]],
  ])('%s goes by the order of the markup', (type, drawn) => {
    const svg = svgOf(LINES);
    start(svg, { type, duration: 1000, staggerDelay: 100 }).seek(0.3);
    expect(drawnOf(svg)).toEqual(drawn);
  });

  test('randomOrder draws one at a time, out of order', () => {
    const svg = svgOf(LINES);
    start(svg, { type: 'randomOrder' }).seek(0.5);
    expect(drawnOf(svg).toSorted((a, b) => b - a)).toEqual([100, 100, 50, 0, 0]);
    expect(drawnOf(svg)).not.toEqual([100, 100, 50, 0, 0]);
  });

  test('a stagger that is too long still leaves each line time', () => {
    const svg = svgOf(LINES);
    start(svg, { duration: 100, staggerDelay: 500 }).seek(0.9);
    expect(drawnOf(svg)).toEqual([100, 100, 100, 100, 50]);
  });

  test('a filled icon ends as its outline, and destroy gives it back', async () => {
    const svg = svgOf(
      '<circle cx="50" cy="50" r="20" fill="red"/><path d="M0 0h9v9z"/>',
      'style="color:blue"',
    );
    const before = svg.outerHTML;
    const onComplete = vi.fn();
    const animation = start(svg.parentNode, { duration: 20, onComplete });
    await animation.play().finished;
    const paints = [...svg.children]
      .map((shape) => getComputedStyle(shape))
      .map(({ fill, stroke, strokeWidth }) => [fill, stroke, strokeWidth]);
    expect(paints).toEqual([
      ['none', 'rgb(255, 0, 0)', '2px'],
      ['none', 'rgb(0, 0, 255)', '2px'],
    ]);
    expect(onComplete).toHaveBeenCalledOnce();
    animation.destroy();
    expect(svg.outerHTML).toBe(before);
  });

  test('outline mode shows the figure beneath', () => {
    const svg = svgOf(LINES);
    start(svg, { renderMode: 'outline', outlineColor: '#010203' });
    expect(getComputedStyle(svg.querySelector('g > path')).stroke).toBe('rgb(1, 2, 3)');
  });

  test('inViewport waits until it is seen', async () => {
    const svg = svgOf(LINES, 'style="position:fixed;top:200vh"');
    const onStart = vi.fn();
    const { finished } = start(svg, { start: 'inViewport', duration: 20, onStart });
    await frames(3);
    expect(onStart).not.toHaveBeenCalled();
    svg.style.top = 0;
    await finished;
    expect(onStart).toHaveBeenCalledOnce();
  });

  test('scan starts what is marked, once, and fromString what it is given', () => {
    const svg = svgOf(
      LINES,
      `data-animpath data-animpath-options='{"type":"sync","start":"manual"}'`,
    );
    const [animation, ...others] = [...scan(), ...scan()];
    animation.seek(0.4);
    expect([drawnOf(svg), others]).toEqual([[40, 40, 40, 40, 40], []]);
    animation.destroy();
    const holder = attach(document.createElement('div'));
    const made = StrokeSVG.fromString(`<svg viewBox="0 0 100 100">${LINES}</svg>`, holder, {
      type: 'sync',
    });
    made.seek(0.2);
    expect(drawnOf(holder.firstChild)).toEqual([20, 20, 20, 20, 20]);
    made.destroy();
  });

  test('a missing target is a warning', async () => {
    const warn = spyOn(console, 'warn').mockImplementation(() => undefined);
    await new StrokeSVG('#nothing').play().finished;
    expect([StrokeSVG.fromString('<svg/>', '#nothing'), warn.mock.calls.length]).toEqual([null, 2]);
  });
});

test('wave-path opens, closes and toggles', async () => {
  const svg = svgOf('<path/><path/>', 'class="waves"');
  const wave = new WavePath({ svgEl: '.waves', numberPoints: 6, delayPaths: 0.02, duration: 0.05 });
  onTestFinished(() => wave.destroy());
  wave.init();
  await wave.open();
  expect([wave.isOpened, wave.totalDurationMs(), svg.lastChild.getBBox().height]).toEqual([
    true,
    70,
    100,
  ]);
  await wave.toggle();
  expect([wave.isOpened, svg.lastChild.getBBox().height]).toEqual([false, 0]);
});

test("react-distortion's first version has overlays that inherit from their parent", async () => {
  const { container } = await react.mount(() =>
    createElement(DistortComponent, {
      defaultFilter: { disable: true, animation: DistortAnimation.Loop },
      distortChildren: [DistortBorder, DistortBackground],
      style: {
        border: '5px solid transparent',
        color: 'rgb(1, 2, 3)',
        backgroundColor: 'rgb(4, 5, 6)',
      },
    }),
  );
  const [border, background] = [DistortStyles.border, DistortStyles.background].map((name) =>
    getComputedStyle(container.querySelector(`.${name}`)),
  );
  expect([border.borderTopWidth, border.borderTopColor, background.backgroundColor]).toEqual([
    '5px',
    'rgb(1, 2, 3)',
    'rgb(4, 5, 6)',
  ]);
  expect([border.filter, getComputedStyle(container.firstChild).filter]).toEqual([
    expect.stringMatching(/^url/),
    'none',
  ]);
});

test("flow-progress's modal is styled content that opens no dialog", async () => {
  const job = await createJob(inject('flowOrigin'), [ended('completed')]);
  const [onSuccess, onFinish] = [vi.fn(), vi.fn()];
  const { container } = await react.mount(() =>
    createElement(FlowProgress, {
      ...job.options,
      flowTitle: 'Printing',
      variant: 'modal',
      successMessage: 'Printed',
      onSuccess,
      onFinish,
    }),
  );
  await expect.poll(() => container.textContent).toContain('Printed');
  const { position, display } = getComputedStyle(container.firstChild);
  expect([document.querySelector('dialog'), position, display]).toEqual([null, 'relative', 'grid']);
  await userEvent.click(container.querySelector('button'));
  expect([onSuccess.mock.calls, onFinish.mock.calls]).toEqual([[[]], [[]]]);
});
