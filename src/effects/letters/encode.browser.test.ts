import { expect, onTestFinished, test } from 'vitest';
import { attach, pictureUrl, pixelsOf, spyOn } from '../../../test/support/browser.js';
import { lettersOf, painted } from '../../../test/support/letters.js';
import { difference } from '../../../test/support/pixels.js';

const photo = pictureUrl('forms/reference.png');
const entry = new URL('./index.ts', location.origin + new URL(import.meta.url).pathname).href;
const decoded = async (blob) => pixelsOf(await createImageBitmap(blob)).data;

test('toBlob paints the same pixels off the main thread, reports progress, and ends its worker', async () => {
  const letters = await lettersOf(photo, { scale: 4 });
  const wanted = painted(letters).data;
  const onMainThread = spyOn(OffscreenCanvas.prototype, 'convertToBlob');
  const terminate = spyOn(Worker.prototype, 'terminate');
  const progress = [];
  const pending = letters.toBlob(undefined, { onProgress: (value) => progress.push(value) });
  letters.setOptions({ hueMin: 200 });

  expect(difference(await decoded(await pending), wanted)).toBe(0);
  expect(onMainThread).not.toHaveBeenCalled();
  expect(terminate).toHaveBeenCalledOnce();
  expect(progress.length).toBeGreaterThan(3);
  expect(progress).toEqual(progress.toSorted((a, b) => a - b));
  expect(progress.at(-1)).toBe(1);
});

test.each(['image/png', 'image/jpeg', 'image/webp'])('writes %s', async (type) => {
  const letters = await lettersOf(photo);
  expect((await letters.toBlob(type)).type).toBe(type);
  expect(letters.render(type)).toMatch(`data:${type};base64,`);
});

test('an abort or destroy() rejects, and ends the worker', async () => {
  const letters = await lettersOf(photo, { scale: 6 });
  const terminate = spyOn(Worker.prototype, 'terminate');
  const abort = new AbortController();
  await expect(
    letters.toBlob('image/png', { signal: abort.signal, onProgress: () => abort.abort('enough') }),
  ).rejects.toBe('enough');
  await expect(letters.toBlob('image/png', { signal: abort.signal })).rejects.toBe('enough');
  const pending = letters.toBlob();
  letters.destroy();
  await expect(pending).rejects.toMatchObject({ name: 'AbortError' });
  expect(terminate).toHaveBeenCalledTimes(3);
});

test('where a Content-Security-Policy forbids workers, toBlob runs on the main thread', async () => {
  const frame = attach(document.createElement('iframe'));
  const message = new Promise((resolve) => addEventListener('art', resolve, { once: true }));
  frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="worker-src 'none'">
    <script type="module">
      import { Letters } from '${entry}';
      const blocked = new Promise((resolve) => addEventListener('securitypolicyviolation', resolve));
      const letters = new Letters();
      await letters.loadImage('${photo}');
      parent.dispatchEvent(new CustomEvent('art', { detail: [await letters.toBlob(), await blocked] }));
    </script>`;
  const [blob, violation] = (await message).detail;
  expect(violation.effectiveDirective).toBe('worker-src');
  expect(difference(await decoded(blob), painted(await lettersOf(photo)).data)).toBe(0);
});

test("the class works inside a user's own worker", async () => {
  const source = `import { Letters } from '${entry}';
    const letters = new Letters({ characterDistribution: 'SHAPE' });
    await letters.loadImage('${photo}');
    const canvas = new OffscreenCanvas(1, 1);
    letters.paint(canvas);
    postMessage([await letters.toBlob(), await canvas.convertToBlob(), letters.render(), letters.toText()]);`;
  const worker = new Worker(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })), {
    type: 'module',
  });
  onTestFinished(() => worker.terminate());
  const { data } = await new Promise((onmessage, onerror) =>
    Object.assign(worker, { onmessage, onerror }),
  );

  const letters = await lettersOf(photo, { characterDistribution: 'SHAPE' });
  for (const blob of [data[0], data[1], await (await fetch(data[2])).blob()]) {
    expect(difference(await decoded(blob), painted(letters).data)).toBe(0);
  }
  expect(data[3]).toBe(letters.toText());
});
