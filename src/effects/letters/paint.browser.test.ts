import fc from 'fast-check';
import { expect, inject, onTestFinished, test } from 'vitest';
import { canvasOf, pictureUrl, pixelsOf } from '../../../test/support/browser.js';
import { artOf, lettersOf, painted } from '../../../test/support/letters.js';
import { brightness, difference, meanColor } from '../../../test/support/pixels.js';
import { Letters } from './index.js';

const photo = pictureUrl('forms/reference.png');
/** Overlapping blocks fill every pixel, which shows a tile's colour undiluted. */
const SOLID = { characterPool: '█', fontScale: 4 };
const code = (value) => expect.objectContaining({ code: value });

test('a character has the HSL colour that CSS gives for its hue and its tile', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.integer({ min: -360, max: 360 }),
      fc.nat(100),
      fc.nat(255),
      fc.nat(200),
      async (hue, saturation, grey, luminanceFactor) => {
        const art = await artOf(canvasOf(6, 6, `rgb(${grey} ${grey} ${grey})`), {
          ...SOLID,
          hueMin: hue,
          hueMax: hue,
          saturation,
          luminanceFactor,
        });
        const wanted = canvasOf(
          6,
          6,
          `hsl(${hue}, ${saturation}%, ${Math.min(100, (grey / 255) * luminanceFactor)}%)`,
        );
        expect(difference(art.data, pixelsOf(wanted).data)).toBeLessThan(1);
      },
    ),
  );
});

test("a tile's lightness is its mean, not one pixel", async () => {
  const halfWhite = canvasOf(6, 6, '#fff', (context) => {
    context.fillStyle = '#000';
    context.fillRect(0, 0, 3, 6);
  });
  expect(meanColor(await artOf(halfWhite, { ...SOLID, saturation: 0 }))).toEqual([
    128, 128, 128, 255,
  ]);
});

test('characters are centred in their tiles', async () => {
  const art = await artOf(canvasOf(40, 40, '#fff'), { tileSize: 40, characterPool: 'H' });
  const whole = brightness(art);
  expect(whole).toBeGreaterThan(50);
  expect(brightness(art, 0, 0, 20, 40) / whole).toBeCloseTo(1, 1);
  expect(Math.abs(brightness(art, 0, 0, 40, 10) / brightness(art, 0, 30, 40, 10) - 1)).toBeLessThan(
    0.25,
  );
});

test.each([
  ['overhanging characters', { tileSize: 10, fontSize: 34 }],
  [
    'jitter past the edges',
    { tileSize: 10, jitterProbability: 0.5, maxJitterOffsetX: 40, maxJitterOffsetY: 90 },
  ],
  [
    'a transparent background',
    { tileSize: 10, fontSize: 18, backgroundColor: 'transparent', focusGradientOpacity: 0.8 },
  ],
  ['a see-through background', { tileSize: 10, backgroundColor: 'rgb(40 80 200 / 0.5)' }],
])('with %s, the pixels are those of fillText at the places in the SVG', async (_, options) => {
  const letters = await lettersOf(photo, {
    ...options,
    scale: 3,
    luminanceFactor: 170,
    characterPool: 'ËjW_',
  });
  const svg = new DOMParser().parseFromString(letters.toSVG(), 'image/svg+xml');
  const wanted = canvasOf(900, 600, svg.querySelector('rect').getAttribute('fill'), (context) => {
    Object.assign(context, {
      font: `${letters.getOptions().fontSize * 3}px monospace`,
      textAlign: 'center',
    });
    for (const text of svg.querySelectorAll('text')) {
      context.fillStyle = text.getAttribute('fill');
      context.fillText(text.textContent, +text.getAttribute('x'), +text.getAttribute('y'));
    }
  });
  const canvas = canvasOf(1, 1);
  letters.paint(canvas);
  const overGrey = (source) =>
    pixelsOf(canvasOf(900, 600, '#555', (context) => context.drawImage(source, 0, 0))).data;
  expect(difference(overGrey(canvas), overGrey(wanted))).toBeLessThan(1);
});

test('the size is whole tiles; scale multiplies it and columns sets the count', async () => {
  const letters = new Letters({ tileSize: 7 });
  expect(await letters.loadImage(photo)).toEqual({ w: 294, h: 196 });
  expect(painted(letters.setOptions({ scale: 2 }))).toMatchObject({ width: 588, height: 392 });
  expect(letters.setOptions({ columns: 40 }).getDimensions()).toEqual({ w: 280, h: 182 });
  expect(letters.toText().split('\n')[0]).toHaveLength(40);
});

test('one seed gives one result, and changing options and back loses nothing', async () => {
  const options = {
    characterDistribution: 'RANDOM',
    hueRotation: 'RANDOM',
    jitterProbability: 0.5,
    maxJitterOffsetX: 2,
    seed: 'a',
  };
  const letters = await lettersOf(photo, options);
  const first = letters.render();
  expect(letters.setOptions({ seed: 'b' }).render()).not.toBe(first);
  expect(letters.setOptions({ seed: 'a', tileSize: 50, fontWeight: 700 }).render()).not.toBe(first);
  expect(letters.setOptions({ tileSize: undefined, fontWeight: undefined }).render()).toBe(first);
  expect((await lettersOf(photo, options)).render()).toBe(first);
});

test('an unseeded instance reports the seed that repeats it', async () => {
  const letters = await lettersOf(photo, { characterDistribution: 'RANDOM', seed: undefined });
  expect((await lettersOf(photo, letters.getOptions())).render()).toBe(letters.render());
});

test.each(['ROW', 'DENSITY', 'SHAPE'])(
  '%s shows a black logo, and leaves transparent areas as background',
  async (characterDistribution) => {
    for (const colorMode of ['palette', 'source']) {
      const art = await artOf(pictureUrl('forms/black-on-transparent.png'), {
        characterDistribution,
        colorMode,
        backgroundColor: '#000010',
      });
      expect(meanColor(art, 0, 0, 40, 40)).toEqual([0, 0, 16, 255]);
      expect(brightness(art, 130, 80, 40, 40)).toBeGreaterThan(45);
    }
  },
);

test('a white logo shows on white, and a black photo stays black', async () => {
  const logo = canvasOf(60, 60, '#fff', (context) => context.clearRect(0, 0, 30, 60));
  expect(brightness(await artOf(logo, { backgroundColor: 'white' }), 30, 0, 30, 60)).toBeLessThan(
    720,
  );
  expect(brightness(await artOf(canvasOf(60, 60, '#000')))).toBe(0);
});

test('a web font is loaded before its glyphs are measured, and replaces its stand-in', async () => {
  const options = { tileSize: 20, characterDistribution: 'DENSITY' };
  const addFont = (family) => {
    const face = new FontFace(
      family,
      `url(${inject('otherOrigin')}/fonts/DejaVuSansMono-Bold.ttf?delay=100&${family.length})`,
    );
    document.fonts.add(face);
    onTestFinished(() => document.fonts.delete(face));
  };
  addFont('LetterRenderer Start 2P');
  const wanted = await artOf(photo, { ...options, fontFamily: 'LetterRenderer Start 2P' });

  const late = await lettersOf(photo, { ...options, fontFamily: 'Late, serif' });
  expect(difference(painted(late).data, wanted.data)).toBeGreaterThan(1);
  addFont('Late');
  await late.loadFont();
  expect(difference(painted(late).data, wanted.data)).toBe(0);
});

test('what cannot be drawn is refused by name', async () => {
  for (const method of ['render', 'paint', 'toSVG', 'toHTML', 'toText', 'toANSI']) {
    expect(() => new Letters()[method]()).toThrow(code('NO_PICTURE'));
  }
  const letters = await lettersOf(photo);
  expect(() => letters.setOptions({ backgroundColor: 'blurple' })).toThrow(
    'backgroundColor must be a CSS colour, got "blurple"',
  );
  expect(() => letters.paint('#canvas')).toThrow(code('INVALID_ARGUMENT'));
  expect(() => letters.render('image/jpg')).toThrow(code('UNSUPPORTED_FORMAT'));
  expect(() => letters.setOptions({ tileSize: 301 }).render()).toThrow(
    'tileSize 301 makes a tile larger than the 300×200 px picture',
  );
  expect(() => letters.setOptions({ tileSize: 6, scale: 50 }).render()).toThrow(
    'the limit is 120 megapixels',
  );
  expect(() => letters.setOptions({ scale: 1, fontSize: 9000 }).render()).toThrow(
    code('TOO_LARGE'),
  );
  expect(() => letters.setOptions({ columns: 9000 }).toSVG()).toThrow(code('TOO_LARGE'));
});

test('SHAPE keeps nothing of an earlier picture or tile size', async () => {
  const options = { characterDistribution: 'SHAPE', seed: 1, tileSize: 6 };
  const wanted = await artOf(photo, options);
  const letters = await lettersOf(canvasOf(wanted.width, wanted.height, 'white'), options);
  painted(letters);
  await letters.loadImage(photo);
  expect(difference(painted(letters).data, wanted.data)).toBe(0);
  painted(letters.setOptions({ tileSize: 5 }));
  expect(difference(painted(letters.setOptions({ tileSize: 6 })).data, wanted.data)).toBe(0);
});
