import { importSVG, toMarkup } from 'limner/svg';
import { beforeAll, describe, expect, test } from 'vitest';
import { mismatch, useGallery } from './gallery.js';
import { filesIn } from './svg-files.js';

const gallery = useGallery();
const SLOW = { duration: 3_600_000, seed: 0 };
const MOMENTS = [0, 0.49, 0.999, 1];

/** In one page, the files' ids and rules would clash. */
const inShadow = (svg) => `<div><template shadowrootmode="open">${svg}</template></div>`;

describe.each([
  ['files', 100],
  ['diagrams', 250],
])('%s', (folder, size) => {
  const files = filesIn(folder, size);
  const sources = Object.values(files);
  const shots = {};
  beforeAll(async () => {
    // An import is put into the page as text, which is how a server would send it.
    const imports = sources.map((source) => toMarkup(importSVG(source)));
    const inline = sources.map((source) => source.slice(source.indexOf('<svg')));
    shots.imported = await gallery.live(imports, size, SLOW, MOMENTS);
    shots.exported = await gallery.exported(sources, size, SLOW, MOMENTS);
    shots.live = await gallery.live(inline.map(inShadow), size, SLOW, MOMENTS);
  });

  test.each(Object.keys(files).map((name, index) => [name, index]))(
    '%s keeps the rule',
    (_, index) => {
      const found = [];
      for (const [kind, { frames }] of Object.entries(shots)) {
        const original = shots[kind === 'exported' ? kind : 'live'].original[index];
        const [start, half, nearEnd, end] = frames.map((cells) => cells[index]);
        if (new Set(start).size > 1) found.push(`${kind}: more than the paper at 0`);
        if (!mismatch(half, start, 16)) found.push(`${kind}: blank halfway`);
        if (!mismatch(half, original, 16)) found.push(`${kind}: whole halfway`);
        const jump = mismatch(nearEnd, end, 64);
        if (jump > 0.0005) found.push(`${kind}: ${jump} jumps at the end`);
        const miss = mismatch(end, original, 2);
        // Chromium smooths a few pixels otherwise once it has painted the same DOM again.
        if (miss > 0.0001) found.push(`${kind}: ${miss} is not the original at 1`);
      }
      const apart = mismatch(shots.imported.frames[1][index], shots.exported.frames[1][index], 64);
      if (apart > 0.004) found.push(`the export differs halfway by ${apart}`);
      expect(found).toEqual([]);
    },
  );

  test('a live drawing leaves each as it was', () => {
    expect([shots.live.isRestored, shots.imported.isRestored]).toEqual([true, true]);
  });

  test('only a dropped animation is warned of', () => {
    const warned = Object.entries(files).flatMap(([name, source]) => {
      const messages = [];
      importSVG(source, { onWarning: ({ message }) => messages.push(`${name}: ${message}`) });
      return messages;
    });
    expect(warned).toEqual(
      folder === 'files' ? [expect.stringMatching(/^dropped-animation-hides: .*animation/)] : [],
    );
  });
});

describe.each(['live', 'exported'])('on the way, %s', (kind) => {
  const files = filesIn('files', 100);
  const at = (name, options, ...moments) => gallery.colors(kind, files[name], options, moments);

  test('a line stays beneath a later shape', async () => {
    const [late] = await at('copy-above-later-shape', { type: 'sync' }, 0.95);
    expect([late(27, 40), late(50, 40)]).toEqual(['#000080', '#ff0000']);
  });

  test('the pen turns a closing corner before the end', async () => {
    const [early, late] = await at('closing-corner', {}, 0.5, 0.97);
    expect([early(50, 15), late(50, 15)]).toEqual(['#ffffff', '#000080']);
  });

  test('each marker comes as the pen passes it', async () => {
    const frames = await at('marker-pops', {}, 0.1, 0.4, 0.7);
    const places = [
      [12, 82],
      [35, 15],
      [60, 85],
      [88, 17],
    ];
    const shown = frames.map(
      (color) => places.filter((place) => color(...place) === '#ff0000').length,
    );
    expect(shown).toEqual([1, 2, 3]);
  });

  test('the edge of a clip is traced', async () => {
    const [traced] = await at('clipped-trace', { strokeWidth: 6 }, 0.4);
    expect([traced(50, 78), traced(50, 21), traced(50, 50)]).toEqual([
      '#008080',
      '#ffffff',
      '#ffffff',
    ]);
  });

  test('a small letter stays open while it is traced', async () => {
    const large = filesIn('files', 1000)['small-glyph-blobs'];
    const { frames } = await gallery[kind]([large], 1000, { type: 'sync' }, [0.7]);
    const [onEdge, inCounter] = [200, 207].map((x) => frames[0][0][926 * 1000 + x] === -1);
    expect([onEdge, inCounter]).toEqual([false, true]);
  });
});
