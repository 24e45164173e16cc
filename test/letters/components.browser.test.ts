import axe from 'axe-core';
import { describe, expect, test, vi } from 'vitest';
import { frames, pictureUrl, pixelsOf, spyOn } from '../support/browser.js';
import { frameworks } from '../support/frameworks.js';
import { artOf } from '../support/letters.js';
import { difference } from '../support/pixels.js';

const src = pictureUrl('forms/reference.png');

describe.each(frameworks)('LetterArt in $name', ({ mount }) => {
  async function shows({ container }, options) {
    const wanted = await artOf(src, options);
    await expect
      .poll(() => difference(pixelsOf(container.querySelector('canvas')).data, wanted.data))
      .toBe(0);
  }

  test('draws, follows its props, and resets one that is removed', async () => {
    const onLoad = vi.fn();
    const app = await mount('LetterArt', {
      src,
      alt: 'Coffee',
      tileSize: 10,
      saturation: 0,
      onLoad,
    });
    await shows(app, { tileSize: 10, saturation: 0 });
    const download = spyOn(window, 'fetch');
    await app.update({ src, alt: 'Coffee', tileSize: 20, onLoad });
    await shows(app, { tileSize: 20 });
    expect(onLoad.mock.calls).toEqual([[{ w: 300, h: 200 }]]);
    // The one download is that of the expected picture.
    expect(download).toHaveBeenCalledOnce();
  });

  test('is labelled or hidden, and passes other attributes on', async () => {
    const app = await mount('LetterArt', { src, alt: 'A <cup>', id: 'hero', tileSize: 10 });
    const canvas = app.container.querySelector('canvas#hero[role=img]');
    expect(canvas.ariaLabel).toBe('A <cup>');
    expect(canvas.getAttributeNames().join()).not.toMatch(/tile|src|alt/i);
    expect((await axe.run(app.container)).violations).toEqual([]);
    await app.update({ src, alt: '' });
    expect([canvas.role, canvas.ariaHidden]).toEqual([null, 'true']);
  });

  test('a failed load is state, and a wrong option is an error', async () => {
    const onError = vi.fn();
    const app = await mount('LetterArt', { src: pictureUrl('missing.png'), alt: '', onError });
    await expect.poll(() => onError.mock.calls).toMatchObject([[{ code: 'LOAD_FAILED' }]]);
    expect(app.container.firstChild.dataset.state).toBe('error');
    expect(app.errors).toEqual([]);
    await app.update({ src, alt: '', tileSize: 0 });
    expect(app.errors).toMatchObject([{ code: 'INVALID_OPTION' }]);
  });

  test('a change of width or height does not leave it blank', async () => {
    const app = await mount('LetterArt', { src, alt: '', width: 600, height: 400 });
    await shows(app);
    await app.update({ src, alt: '', width: 300, height: 198 });
    await frames();
    await shows(app);
  });

  test('its handle exports what is shown', async () => {
    const app = await mount('LetterArt', { src, alt: '', characterPool: 'ab', tileSize: 100 });
    await shows(app, { characterPool: 'ab', tileSize: 100 });
    expect(app.handle().letters.toText()).toBe('aba');
    expect(app.handle().canvas).toBe(app.container.firstChild);
  });

  test('unmounting while loading cancels the download, and calls nothing', async () => {
    const download = spyOn(window, 'fetch');
    const called = vi.fn();
    const app = await mount('LetterArt', {
      src: `${src}?delay=5000`,
      alt: '',
      onLoad: called,
      onError: called,
    });
    app.unmount();
    await frames(5);
    expect(new Set(download.mock.calls.map(([, { signal }]) => signal.aborted))).toEqual(
      new Set([true]),
    );
    expect(called).not.toHaveBeenCalled();
  });
});
