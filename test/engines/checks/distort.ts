import { describe, expect, test } from 'vitest';
import { changed, count, crop, inkBox, near } from '../ink.js';

const RED = [204, 0, 0];
const FILTER = { scale: 20, baseFrequency: 0.05 };
/** Far from the page's corner, which is where WebKit counts a filter's px from. */
const PLACE = 'position:absolute;left:400px;top:300px;width:120px;height:80px';
const AROUND = [370, 270, 180, 140];
const WHOLE = 120 * 80;

/** Each makes a red box of 120×80 at `place`, and returns what is to be distorted. */
const SUBJECTS = {
  'a block': (place) => add('div', `${place};background:#c00`),
  'an element with a filter of its own': (place) =>
    add('div', `${place};background:#c00;filter:opacity(0.99)`),
  'an element on a layer of its own': (place) =>
    add('div', `${place};background:#c00;will-change:transform`),
  'a link round a picture': (place) => {
    const span = add('a', '', add('div', `${place};font-size:4px`));
    add('span', 'display:inline-block;width:120px;height:80px;background:#c00', span);
    return span;
  },
  'an element whose content overflows': (place) => {
    const parent = add('div', `${place};width:10px;height:0`);
    add('div', 'width:120px;height:80px;background:#c00', parent);
    return parent;
  },
  'an element in a shadow root': (place) =>
    add('div', 'height:80px;background:#c00', add('div', place).attachShadow({ mode: 'open' })),
  'an element in a scrolled box': (place) => {
    const scroller = add('div', `${place};margin:-30px;padding:30px;overflow:hidden`);
    const box = add('div', 'height:80px;margin:3000px 0;background:#c00', scroller);
    scroller.scrollTop = 3000;
    return box;
  },
  'an SVG': (place) =>
    addMarkup(
      '<svg width="120" height="80"><rect width="120" height="80" fill="#c00"/></svg>',
      add('div', place),
    ),
  'a shape in an SVG': (place) =>
    addMarkup(
      '<svg width="180" height="140"><rect x="30" y="30" width="120" height="80" fill="#c00"/></svg>',
      add('div', `${place};margin:-30px`),
    ).firstChild,
};

/** About as much red as the box had, in another shape than a rectangle, and some of it outside the box. */
function expectWobbly(image) {
  const red = count(image, near(RED));
  expect(red).toBeGreaterThan(WHOLE * 0.85);
  expect(red).toBeLessThan(WHOLE * 1.15);
  const { left, top, right, bottom } = inkBox(image);
  expect((right - left) * (bottom - top) - red).toBeGreaterThan(200);
  expect(right - left + bottom - top).toBeGreaterThan(120 + 80 + 3);
}

export function checkDistort(tab) {
  const make = (subject = 'a block') =>
    tab.run(`(p) => void (it.box = (${SUBJECTS[subject]})(p))`, PLACE);
  const start = (options) =>
    tab.run((given) => void (it.wobble = limner.distort(it.box, given)), {
      baseSeed: 1,
      minRefresh: 0,
      defaultFilter: FILTER,
      ...options,
    });

  describe('distortion', () => {
    test.each(Object.keys(SUBJECTS))(
      'of %s paints, repaints for a new seed, and comes off',
      async (subject) => {
        await make(subject);
        const plain = await tab.still(AROUND);
        expect(count(plain, near(RED))).toBe(WHOLE);

        await start();
        const first = await tab.still(AROUND);
        expectWobbly(first);

        await tab.run(() => it.wobble.refreshSeed(2));
        const second = await tab.still(AROUND);
        expectWobbly(second);
        expect(changed(first, second)).toBeGreaterThan(200);

        // Whatever the second seed put outside the box must go, too.
        await tab.run(() => it.wobble.refreshSeed(1));
        expect(changed(first, await tab.still(AROUND))).toBe(0);

        await tab.run(() => it.wobble.destroy());
        expect(changed(plain, await tab.still(AROUND))).toBe(0);
      },
    );

    test('repaints for other options, and for another size', async () => {
      await make();
      await start({ defaultFilter: { scale: 2 } });
      let last = await tab.still(AROUND);
      for (const change of [{}, { baseFrequency: 0.1 }, { baseFrequency: 0.1, numOctaves: 1 }]) {
        const defaultFilter = { ...FILTER, ...change };
        await tab.run((options) => it.wobble.setOptions(options), { defaultFilter });
        const next = await tab.still(AROUND);
        expectWobbly(next);
        expect(changed(last, next)).toBeGreaterThan(80);
        last = next;
      }

      await tab.run(() => void (it.box.style.width = '360px'));
      await expect
        .poll(async () => count(await tab.look(), near(RED)))
        .toBeGreaterThan(3 * WHOLE * 0.9);
    });

    test('steps by itself', async () => {
      await make();
      await start({ defaultFilter: { ...FILTER, animationInterval: 50 } });
      const first = await tab.look(AROUND);
      expectWobbly(first);
      await expect.poll(async () => changed(first, await tab.look(AROUND))).toBeGreaterThan(200);
    });

    test.each(['transform', 'translate', 'left'])(
      'stays on, and repaints, while a transition of %s moves its element',
      async (property) => {
        await make();
        await start();
        await tab.look();
        // It is held halfway, and runs on.
        await tab.run((name) => {
          it.box.style.transition = `${name} 1000s linear(0.5, 0.5)`;
          it.box.style[name] = { transform: 'translateX(-400px)', translate: '-400px', left: 0 }[
            name
          ];
        }, property);
        const halfway = [AROUND[0] - 200, ...AROUND.slice(1)];
        const moving = await tab.still(halfway);
        expectWobbly(moving);
        expect(count(await tab.look(AROUND))).toBe(0);

        await tab.run(() => it.wobble.refreshSeed(2));
        expect(changed(moving, await tab.still(halfway))).toBeGreaterThan(200);
      },
    );

    test('stays on at each place that an animation carries its element to', async () => {
      await make();
      await start();
      await tab.run(() => {
        const transform = ['translateX(-300px)', 'translateX(200px)'];
        it.box.animate({ transform }, { duration: 3000, iterations: Infinity, easing: 'linear' });
      });
      const places = new Set();
      while (places.size < 5) {
        const image = await tab.look([0, 270, 800, 140]);
        expectWobbly(image);
        places.add(inkBox(image).left);
      }
    });

    test('reaches a child on a layer of its own, except in WebKit', async () => {
      await tab.run((place) => {
        it.box = add('div', place);
        add('div', 'height:80px;background:#c00;will-change:transform', it.box);
      }, PLACE);
      const plain = await tab.still(AROUND);
      await start();
      const image = await tab.still(AROUND);
      if (tab.engine === 'WebKit') expect(changed(plain, image)).toBe(0);
      else expectWobbly(image);
    });

    test('follows the pointer', async () => {
      await make();
      await start({ defaultFilter: { disable: true }, hoverFilter: FILTER });
      const plain = await tab.still(AROUND);
      expect(count(plain, near(RED))).toBe(WHOLE);
      await tab.move(460, 340);
      await expect.poll(async () => changed(plain, await tab.look(AROUND))).toBeGreaterThan(200);
      expectWobbly(await tab.still(AROUND));
      await tab.move(100, 100);
      await expect.poll(async () => changed(plain, await tab.look(AROUND))).toBe(0);
    });

    test('wobbles a border and a background round content that stays crisp', async () => {
      await tab.run((place) => {
        it.box = add('div', `${place};--border-color:#c00;--background-color:#c00`);
        // The border lies outside the box.
        it.box.style.cssText += ';width:116px;height:76px;margin:2px';
        add('div', 'width:40px;height:20px;margin:28px 38px;background:#00f', it.box);
        it.box.append(limner.distortBackground(), limner.distortBorder());
      }, PLACE);
      await start({ defaultFilter: { ...FILTER, disable: true } });
      const first = await tab.still(AROUND);
      expectWobbly(first);
      expect(count(crop(first, 70, 60, 40, 20), near([0, 0, 255]))).toBe(40 * 20);
      await tab.run(() => it.wobble.refreshSeed(2));
      expect(changed(first, await tab.still(AROUND))).toBeGreaterThan(200);
    });
  });
}
