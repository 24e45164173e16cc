import { expect, test } from 'vitest';
import { progressBar, progressRing } from '../../src/controls/progress/index.js';
import { attach, frames } from '../support/browser.js';
import { screenshotOf } from '../support/screenshot.js';
import { animationsIn } from './hosts.js';

async function show(create, options) {
  const stage = attach(document.createElement('div'));
  stage.style.cssText =
    'width:300px;background:#fff;--limner-ring-size:300px;--limner-bar-height:20px;--limner-track:#fff';
  const indicator = create(stage, { color: '#000', ...options });
  await frames(3);
  return { stage, ...indicator };
}

/** How many of 360 places along the middle of the track are inked. */
async function inkedDegrees(options) {
  const { element, destroy } = await show(progressRing, options);
  const { at } = await screenshotOf(element);
  destroy();
  const angles = Array.from({ length: 360 }, (_, degree) => ((degree + 0.5) * Math.PI) / 180);
  return angles.filter(
    (angle) => at(0.5 + 0.445 * Math.sin(angle), 0.5 - 0.445 * Math.cos(angle))[0] < 128,
  ).length;
}

test('an arc covers its share of the ring, caps included', async () => {
  expect(await inkedDegrees({ value: 0 })).toBe(0);
  expect(await inkedDegrees({ value: 100 })).toBe(360);
  for (const value of [2, 50, 98]) {
    expect(Math.abs((await inkedDegrees({ value })) - value * 3.6)).toBeLessThan(2);
  }
  expect(await inkedDegrees({ value: 100, segments: 4 })).toBeCloseTo(340, -1);
});

test('a bar fills from the start of the line, in either direction', async () => {
  const { stage, element } = await show(progressBar, { value: 30 });
  const inked = async () => {
    const { at } = await screenshotOf(element);
    return [0.27, 0.33, 0.67, 0.73].map((x) => at(x, 0.5)[0] < 128);
  };
  expect(await inked()).toEqual([true, false, false, false]);
  stage.dir = 'rtl';
  expect(await inked()).toEqual([false, false, false, true]);
});

test('the percentage counts up in step with the arc, over 200 ms', async () => {
  const { element, center, setOptions } = await show(progressRing, {
    value: 0,
    variant: 'neumorphic',
  });
  const count = () => Number(getComputedStyle(center, '::after').counterReset.split(' ')[1]);
  setOptions({ value: 80 });
  const glides = animationsIn(element);
  expect(glides.map(({ effect }) => effect.getTiming().duration)).toEqual([200, 200]);
  for (const glide of glides) glide.currentTime = 60;
  const arc = Number(
    getComputedStyle(element.querySelector('.limner-fill')).getPropertyValue('--limner-percent'),
  );
  expect(arc > 10 && arc < 70).toBe(true);
  expect(count()).toBe(Math.round(arc));
  setOptions({ value: 99.7, disableTransition: true });
  expect([count(), animationsIn(element)]).toEqual([99, []]);
  setOptions({ value: 100 });
  expect(count()).toBe(100);
});

test.each([progressBar, progressRing])(
  'with disableShrink, %o moves by transform alone',
  async (create) => {
    const { element } = await show(create, { disableShrink: true });
    const properties = animationsIn(element).flatMap(({ effect }) =>
      effect.getKeyframes().flatMap(Object.keys),
    );
    expect(new Set(properties)).toEqual(
      new Set(['offset', 'computedOffset', 'easing', 'composite', 'transform']),
    );
    expect(animationsIn(element)).toHaveLength(1);
  },
);
