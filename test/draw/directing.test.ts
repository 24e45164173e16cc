import { animateSVG } from 'limner/draw';
import { describe, expect, test } from 'vitest';
import { svgOf } from './cases.js';
import { useGallery } from './gallery.js';

const gallery = useGallery();
const ink = (body, attributes = '') =>
  svgOf(`<g fill="none" stroke="#000" stroke-width="10" ${attributes}>${body}</g>`);
const bar = (attributes = '', y = 50) => `<path d="M0 ${y}h100" ${attributes}/>`;
const BLANK = '..........';
const FULL = '##########';

describe.each(['live', 'exported'])('%s', (kind) => {
  /** Each moment as the rows at `ys`, with a character for each 10 px: inked, blank or half. */
  async function rows(svg, options, moments, ys = [50]) {
    const frames = await gallery.colors(kind, svg, { type: 'sync', ...options }, moments);
    const mark = (color) => ({ '#000000': '#', '#ffffff': '.' })[color] ?? '-';
    return frames.map((color) =>
      ys
        .map((y) => Array.from({ length: 10 }, (_, at) => mark(color(at * 10 + 5, y))).join(''))
        .join(' '),
    );
  }

  test.each([
    ['data-draw="skip"', [FULL, FULL]],
    ['data-draw="fade"', [BLANK, '----------']],
    ['data-draw="reverse"', [BLANK, '......####']],
    ['data-draw="both"', [BLANK, '##......##']],
    ['data-draw="something-else"', [BLANK, '####......']],
    ['data-draw-start="20%" data-draw-duration="25%"', [BLANK, '########..']],
    ['data-draw-start="50%"', [BLANK, BLANK]],
    ['data-draw-easing="steps(2, start)"', [BLANK, '#####.....']],
  ])('%s, on a shape or on its group', async (attributes, wanted) => {
    const svg = ink(`${bar(attributes, 20)}<g ${attributes}>${bar()}</g>`);
    expect(await rows(svg, {}, [0, 0.4, 1], [20, 50])).toEqual(
      [...wanted, FULL].map((row) => `${row} ${row}`),
    );
  });

  test("a group's shapes take their turns within its time, and a shape can opt out of its manner", async () => {
    const svg = ink(
      `${bar('', 20)}${bar('data-draw="draw"')}`,
      'data-draw="reverse" data-draw-start="1800s" data-draw-duration="1440000"',
    );
    expect(
      await rows(svg, { type: 'oneByOne', duration: 3_600_000 }, [0.6, 0.8], [20, 50]),
    ).toEqual([`.....##### ${BLANK}`, `${FULL} #####.....`]);
  });

  test.each([
    ['20% 80%', [BLANK, '..###.....', '..######..']],
    ['60%', [BLANK, '###.......', '######....']],
    ['0 20%, 80% 100%', ['##........', '....##....', '........##']],
    ['-20% 0, 100% 120%', [BLANK, '....##....', BLANK]],
    ['50% 50%, 0 100%', [BLANK, '..######..', FULL]],
  ])('the range %s, on one line and across subpaths', async (range, wanted) => {
    const svg = ink(
      `${bar('stroke-linecap="round" stroke-width="4"', 20)}<path d="M0 50h30m0 0h70"/>`,
    );
    const middle = range.startsWith('50') ? 0.6 : 0.5;
    expect(await rows(svg, { range }, [0, middle, 1], [20, 50])).toEqual(
      wanted.map((row) => `${row} ${row}`),
    );
  });

  test('a range that starts late waits as it begins', async () => {
    const svg = ink(bar('data-draw-start="50%"'));
    expect(await rows(svg, { range: '40% 60%, 0 10%' }, [0.3])).toEqual(['....##....']);
  });

  test.each([
    ['file', 0],
    ['reverse', 2],
    ['longest', 1],
    ['shortest', 0],
  ])('with order %s, shape %i is first', async (order, first) => {
    const svg = ink('<path d="M0 20h40"/><path d="M0 50h90"/><path d="M0 80h60"/>');
    const [shown] = await rows(svg, { type: 'oneByOne', order }, [0.1], [20, 50, 80]);
    expect(shown.split(' ').map((row) => row !== BLANK)).toEqual(
      [0, 1, 2].map((at) => at === first),
    );
  });

  test('with order nearest, the pen goes on from where it is', async () => {
    const svg = ink('<path d="M0 20h100"/><path d="M0 80h100"/><path d="M100 50H0"/>');
    expect(await rows(svg, { type: 'oneByOne', order: 'nearest' }, [0.5], [20, 50, 80])).toEqual([
      `${FULL} .....##### ${BLANK}`,
    ]);
  });
});

test('an order function is told of each shape, and the lowest number goes first', async () => {
  const svg = ink(bar('class="a"', 20) + bar('class="b"'));
  const told = [];
  function order({ attribute, ...shape }) {
    told.push({ ...shape, name: attribute('class') });
    return -shape.y;
  }
  const [color] = await gallery.colors('exported', svg, { type: 'oneByOne', order }, [0.25]);
  expect([color(5, 20), color(5, 50)]).toEqual(['#ffffff', '#000000']);
  expect(told[1]).toEqual({ index: 1, length: 100, x: 0, y: 50, width: 100, height: 0, name: 'b' });
});

test.each([
  [
    'data-draw-start="soon"',
    {},
    'data-draw-start must be a time such as 500, 0.5s or 25%, got "soon"',
  ],
  ['data-draw-easing="fast"', {}, 'data-draw-easing must be'],
  ['', { range: '80% 20%' }, 'range must be'],
  ['', { order: () => undefined }, 'the result of order must be a number'],
])('%s %j is refused', (attributes, options, message) => {
  expect(() => animateSVG(ink(bar(attributes)), options)).toThrow(message);
});
