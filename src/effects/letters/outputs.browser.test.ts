import fc from 'fast-check';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { attach, canvasOf, pictureUrl, pixelsOf } from '../../../test/support/browser.js';
import { lettersOf, painted } from '../../../test/support/letters.js';
import { difference } from '../../../test/support/pixels.js';

const photo = pictureUrl('forms/reference.png');
const white = canvasOf(24, 24, '#fff');

function blurred(source) {
  return pixelsOf(
    canvasOf(600, 400, '#000', (context) =>
      Object.assign(context, { filter: 'blur(2px)' }).drawImage(source, 0, 0),
    ),
  ).data;
}

test.each(['toSVG', 'toHTML'])('%s looks like the canvas', async (method) => {
  const letters = await lettersOf(photo, {
    tileSize: 10,
    scale: 2,
    fontScale: 1.2,
    characterDistribution: 'DENSITY',
    colorMode: 'source',
    luminanceFactor: 150,
  });
  const holder = attach(
    Object.assign(document.createElement('div'), { innerHTML: letters[method]({ alt: 'Coffee' }) }),
  );
  const shown = holder.querySelector('[role=img][aria-label=Coffee]');
  expect(shown.getBoundingClientRect()).toMatchObject({ width: 600, height: 400 });
  const shot = await fetch(
    `data:image/png;base64,${await page.screenshot({ element: shown, save: false })}`,
  );
  const [actual, wanted] = await Promise.all(
    [await shot.blob(), painted(letters)].map((source) => createImageBitmap(source)),
  );
  expect(difference(blurred(actual), blurred(wanted))).toBeLessThan(3);
});

test('any pool, font name and description stay text in every output', async () => {
  const hostile = fc.string({
    minLength: 1,
    unit: fc.constantFrom(
      ...'<>&"\'\\;}\x00\x07\x1b\x9b\n\r\u202e\uffff',
      '\ud800',
      '</style>',
      '<b>',
      ']]>',
      'a',
    ),
  });
  await fc.assert(
    fc.asyncProperty(hostile, async (text) => {
      const letters = await lettersOf(white, { characterPool: text, fontFamily: text });
      const [firstLine] = letters.toText().split('\n');
      expect([...firstLine]).toHaveLength(4);

      const svg = new DOMParser().parseFromString(letters.toSVG({ alt: text }), 'image/svg+xml');
      expect(svg.querySelector(':not(svg, rect, g, text)')).toBeNull();
      expect(svg.documentElement.textContent).toBe(firstLine.repeat(4));
      const html = new DOMParser().parseFromString(
        `<body>${letters.toHTML({ alt: text })}`,
        'text/html',
      ).body;
      expect(html.querySelector(':not(style, pre, span)')).toBeNull();
      expect(html.querySelector('pre').textContent).toBe(Array(4).fill(firstLine).join('\n'));
      expect(html.querySelector('pre').style.overflow).toBe('hidden');
      expect(letters.toANSI().replace(/\x1b\[[\d;]+m|\n/g, '')).not.toMatch(/[\p{Cc}\u202e]/u);
    }),
  );
});

test('text has half the rows, as terminal cells are twice as tall as wide', async () => {
  const letters = await lettersOf(white, { characterPool: 'a<&' });
  expect(letters.toText()).toBe('a<&a\na<&a');
  expect(letters.toText({ cellAspect: 1, width: 2 })).toBe('a<\na<');
  expect(() => letters.toText({ width: 0 })).toThrow('width must be');
});

test('with wide characters every tile takes two cells, and so is square', async () => {
  const letters = await lettersOf(white, { characterPool: '🌸a字' });
  expect(letters.toText({ width: 6 })).toBe('🌸a 字\n🌸a 字\n🌸a 字');
});

test.each([
  [24, '48;2;0;0;0', '38;2;255;0;0'],
  [8, '48;5;16', '38;5;196'],
  [4, '40', '91'],
])(
  'ANSI at depth %i sets each colour once, and resets it',
  async (colorDepth, background, text) => {
    const letters = await lettersOf(canvasOf(12, 12, '#f00'), {
      colorMode: 'source',
      characterPool: 'a',
    });
    expect(letters.toANSI({ colorDepth })).toBe(`\x1b[${background}m\x1b[${text}maa\x1b[0m`);
  },
);

test('DENSITY orders a pool by its ink, toward the side that the background is not on', async () => {
  const ramp = canvasOf(24, 12, '#000', (context) =>
    ['#333', '#888', '#fff'].forEach((fillStyle, step) =>
      Object.assign(context, { fillStyle }).fillRect(6 + step * 6, 0, 6, 12),
    ),
  );
  const letters = await lettersOf(ramp, {
    characterDistribution: 'DENSITY',
    characterPool: '@: o',
  });
  expect(letters.toText()).toBe(' :o@');
  expect(letters.setOptions({ backgroundColor: 'ivory' }).toText()).toMatch(/^@.o $/);
});

test('SHAPE follows edges', async () => {
  const strokes = canvasOf(120, 30, '#000', (context) => {
    Object.assign(context, { strokeStyle: '#fff', lineWidth: 9 }).stroke(
      new Path2D('M15 0v30M30 15h30M65 30 85 0M95 0l20 30'),
    );
  });
  const letters = await lettersOf(strokes, {
    characterDistribution: 'SHAPE',
    characterPool: '\\/-| ',
    tileSize: 30,
  });
  expect(letters.toText({ cellAspect: 1 })).toBe('|-/\\');
});
