import { letterArt, Letters } from 'limner/letters';
import { blankContext, enlarge, film } from '../film.js';
import { alternate, median } from '../timing.js';

const TILE = 6;
const POOL = [...'ËNłÛMÍИЦR€'];

/** Reading a pixel makes the browser carry out all the drawing that it has put off. */
function flush(context) {
  context.getImageData(0, 0, 1, 1);
}

/** The usual way: one pixel read, one `fillStyle` and one `fillText` for each tile. */
function baseline({ data, width, height }, context, hueMax) {
  context.fillStyle = '#000';
  context.fillRect(0, 0, width, height);
  context.font = `${TILE}px monospace`;
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  let count = 0;
  for (let y = 0; y < height; y += TILE) {
    for (let x = 0; x < width; x += TILE) {
      const at = (y * width + x) * 4;
      const light = Math.floor((data[at] + data[at + 1] + data[at + 2]) / 7.65);
      context.fillStyle = `hsl(${count++ % (hueMax + 1)}, 100%, ${light}%)`;
      context.fillText(POOL[(x / TILE) % POOL.length], x + TILE / 2, y + TILE / 2);
    }
  }
  flush(context);
}

/** A case that changes an option each round, then paints. */
async function painter(picture, options, change) {
  const letters = new Letters(options);
  await letters.loadImage(picture);
  const context = blankContext(1, 1);
  return (round) => {
    letters.setOptions(change(round % 2)).paint(context.canvas);
    flush(context);
  };
}

/** The other design: a kept layer of glyphs, tinted by compositing. Only its two passes are timed. */
function compositor(picture) {
  const { width, height } = picture;
  const glyphs = blankContext(width, height);
  baseline(picture, glyphs, 60);
  const tints = blankContext(width / TILE, height / TILE);
  const context = blankContext(width, height);
  context.imageSmoothingEnabled = false;
  return () => {
    tints.putImageData(picture, 0, 0);
    context.globalCompositeOperation = 'copy';
    context.drawImage(tints.canvas, 0, 0, width, height);
    context.globalCompositeOperation = 'multiply';
    context.drawImage(glyphs.canvas, 0, 0);
    flush(context);
  };
}

const hue = (odd) => ({ hueMax: 60 - odd });
const tile = (odd) => ({ tileSize: TILE + odd });

export async function paintTimes(photo) {
  const picture = await enlarge(photo, 1920, 1080);
  const context = blankContext(1920, 1080);
  const resized = blankContext(1, 1);
  const shape = { characterDistribution: 'SHAPE' };
  return alternate(
    {
      baseline: (round) => baseline(picture, context, hue(round % 2).hueMax),
      hue: await painter(picture, {}, hue),
      font: await painter(picture, {}, (odd) => ({ fontSize: TILE + odd / 4 })),
      tile: await painter(picture, {}, tile),
      // Both 5 and 6 divide the picture's sides, so the canvas keeps its size.
      'tile, same canvas': await painter(picture, {}, (odd) => ({ tileSize: TILE - odd })),
      shapeHue: await painter(picture, shape, hue),
      shapeTile: await painter(picture, shape, tile),
      composite: compositor(picture),
      resize(round) {
        Object.assign(resized.canvas, { width: 1920 - (round % 2), height: 1080 });
        resized.fillRect(0, 0, 1920, 1080);
        flush(resized);
      },
      copy() {
        context.putImageData(picture, 0, 0);
        flush(context);
      },
    },
    40,
  );
}

export async function growth(photo, sizes) {
  const cases = {};
  for (const [width, height] of sizes) {
    cases[(width * height) / 1e6] = await painter(await enlarge(photo, width, height), {}, tile);
  }
  return alternate(cases, 14);
}

/** Frames that `letterArt` paints each second, on screen, from a film with 60. */
export async function videoRates(photo) {
  const src = await film(photo, 1920, 1080, 60, 6);
  const rates = { ROW: [], SHAPE: [] };
  for (const characterDistribution of Array(5).fill(Object.keys(rates)).flat()) {
    const canvas = document.body.appendChild(document.createElement('canvas'));
    canvas.style.width = '1200px';
    const art = letterArt(canvas, { src, characterDistribution, onError: reportError });
    let frames = 0;
    const { paint } = art.letters;
    art.letters.paint = (target) => {
      frames++;
      paint.call(art.letters, target);
    };
    const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
    await wait(1500);
    frames = 0;
    const start = performance.now();
    await wait(4000);
    rates[characterDistribution].push((frames * 1000) / (performance.now() - start));
    art.destroy();
    canvas.remove();
  }
  return { ROW: median(rates.ROW), SHAPE: median(rates.SHAPE) };
}
