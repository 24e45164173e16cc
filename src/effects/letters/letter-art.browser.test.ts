import { expect, onTestFinished, test, vi } from 'vitest';
import {
  attach,
  canvasOf,
  frames,
  pictureUrl,
  pixelsOf,
  preferReducedMotion,
  setTabHidden,
  spyOn,
} from '../../../test/support/browser.js';
import { artOf } from '../../../test/support/letters.js';
import { brightness, difference, meanColor } from '../../../test/support/pixels.js';
import { letterArt, Letters } from './index.js';

const photo = pictureUrl('forms/reference.png');

function start(options) {
  const canvas = attach(document.createElement('canvas'));
  const art = letterArt(canvas, options);
  onTestFinished(art.destroy);
  const reaches = (status) => expect.poll(() => art.get().status).toBe(status);
  return { canvas, art, reaches };
}

/** A stream that sends frames of `film.color` until the test ends. */
function startFilm() {
  const context = canvasOf(120, 60, '#f00').getContext('2d');
  const film = { color: '#f00', stream: context.canvas.captureStream() };
  const timer = setInterval(
    () => Object.assign(context, { fillStyle: film.color }).fillRect(0, 0, 120, 60),
    15,
  );
  onTestFinished(() => clearInterval(timer));
  return film;
}

function strongestChannel(canvas) {
  const color = meanColor(pixelsOf(canvas)).slice(0, 3);
  return ['red', 'green', 'blue'][color.indexOf(Math.max(...color))];
}

async function paintsOverSomeFrames() {
  await frames(5);
  const paint = spyOn(Letters.prototype, 'paint').mockClear();
  await frames(15);
  return paint.mock.calls.length;
}

test('it reports its state, and leaves the canvas as it found it', async () => {
  const { canvas, art, reaches } = start({});
  const seen = [];
  art.subscribe(({ status }) => seen.push(status));
  art.setOptions({ src: photo });
  await reaches('ready');
  art.setOptions({ src: pictureUrl('missing.png') });
  await reaches('error');
  expect(brightness(pixelsOf(canvas))).toBe(0);
  art.setOptions({ src: null });
  expect(seen).toEqual(['loading', 'ready', 'loading', 'error', 'empty']);
  art.destroy();
  art.destroy();
  expect(canvas.outerHTML).toBe('<canvas></canvas>');
});

test('a slow source does not overtake the one after it', async () => {
  const onLoad = vi.fn();
  const { art, reaches } = start({ src: `${photo}?delay=60`, onLoad });
  art.setOptions({ src: canvasOf(60, 30, '#fff') });
  await reaches('ready');
  await frames(12);
  expect(onLoad.mock.calls).toEqual([[{ w: 60, h: 30 }]]);
});

test('it recovers when a tile that was too large is made smaller', async () => {
  const { canvas, art, reaches } = start({ src: photo, tileSize: 500 });
  for (const tileSize of [500, 6, 500, 6]) {
    art.setOptions({ tileSize });
    await reaches(tileSize === 6 ? 'ready' : 'error');
  }
  expect(difference(pixelsOf(canvas).data, (await artOf(photo)).data)).toBe(0);
});

test('it follows a stream, and leaves its tracks running', async () => {
  const film = startFilm();
  const { canvas, art } = start({ src: film.stream, colorMode: 'source' });
  for (const [color, name] of [
    ['#00f', 'blue'],
    ['#0f0', 'green'],
    ['#f00', 'red'],
  ]) {
    film.color = color;
    await expect.poll(() => strongestChannel(canvas)).toBe(name);
  }
  art.destroy();
  expect(await paintsOverSomeFrames()).toBe(0);
  expect(film.stream.active).toBe(true);
});

test("it follows a user's video, and never pauses it", async () => {
  const film = startFilm();
  const video = Object.assign(document.createElement('video'), {
    muted: true,
    srcObject: film.stream,
  });
  await video.play();
  const { canvas, art, reaches } = start({ src: video, colorMode: 'source' });
  await reaches('ready');
  film.color = '#00f';
  await expect.poll(() => strongestChannel(canvas)).toBe('blue');
  art.destroy();
  expect(video.paused).toBe(false);
});

test('it plays a video file, even one with no telling name or type', async () => {
  const film = startFilm();
  const recorder = new MediaRecorder(film.stream);
  const recorded = new Promise((resolve) => (recorder.ondataavailable = resolve));
  recorder.start();
  await frames(20);
  film.color = '#00f';
  await frames(40);
  recorder.stop();
  const src = URL.createObjectURL(new Blob([(await recorded).data]));
  const lazy = Object.assign(document.createElement('video'), { preload: 'none', src });
  expect([await new Letters().loadImage(lazy), lazy.preload]).toEqual([{ w: 120, h: 60 }, 'none']);
  const { canvas } = start({
    src,
    colorMode: 'source',
  });
  await expect.poll(() => strongestChannel(canvas)).toBe('blue');
});

test.each([
  ['off screen', (canvas, away) => (canvas.style.marginTop = away ? '5000px' : '')],
  ['in a hidden tab', (_, away) => setTabHidden(away)],
  ['under reduced motion', (_, away) => preferReducedMotion(away)],
])('a stream costs nothing %s, and then goes on', async (_, move) => {
  const { canvas, reaches } = start({ src: startFilm().stream });
  await reaches('ready');
  await move(canvas, true);
  expect(await paintsOverSomeFrames()).toBe(0);
  await move(canvas, false);
  await expect.poll(paintsOverSomeFrames).toBeGreaterThan(1);
});

test('under reduced motion it shows a still, unless told otherwise', async () => {
  await preferReducedMotion();
  const { canvas, art, reaches } = start({ src: startFilm().stream });
  await reaches('ready');
  expect(brightness(pixelsOf(canvas))).toBeGreaterThan(10);
  expect(await paintsOverSomeFrames()).toBe(0);
  art.setOptions({ reducedMotion: 'never' });
  await expect.poll(paintsOverSomeFrames).toBeGreaterThan(1);
});
