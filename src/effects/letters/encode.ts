import { abortable } from '../../core/abort.js';
import { startOwnWorker } from '../../core/own-worker.js';
import { paintBand, type Scene } from './blit.js';

type Report = (progress: number) => void;

/**
 * Paints a scene band by band and encodes it, stopping at each `pause`. Like `paintBand`, it is sent
 * to the worker as source, so all that it uses comes in as an argument.
 */
async function encodeScene(
  paint: typeof paintBand,
  scene: Scene,
  type: string,
  pause: (progress: number) => unknown,
): Promise<Blob> {
  const canvas = new OffscreenCanvas(scene.width, scene.height);
  const context = canvas.getContext('2d', {
    willReadFrequently: true,
  }) as OffscreenCanvasRenderingContext2D;
  const band = context.createImageData(...scene.band);
  for (let top = 0; top < scene.height; top += band.height) {
    // The second half is the browser's encoder, which reports nothing.
    await pause(top / scene.height / 2);
    paint(scene, context, band, top);
  }
  return canvas.convertToBlob({ type });
}

/** Gives `undefined` if the worker is forbidden or breaks. */
async function encodeInWorker(
  scene: Scene,
  type: string,
  signal: AbortSignal,
  report: Report,
): Promise<Blob | undefined> {
  // A worker made from source text needs no file of its own, and so no bundler set-up.
  const source = `onmessage=({data})=>(${encodeScene.toString()})(${paintBand.toString()},...data,postMessage).then(postMessage,()=>postMessage(null))`;
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  let worker: Worker | undefined;
  const work = new Promise<Blob | undefined>((resolve) => {
    worker = startOwnWorker(url);
    worker.onerror = (event) => {
      event.preventDefault();
      resolve(undefined);
    };
    worker.onmessage = ({ data }: MessageEvent<number | Blob | null>) =>
      typeof data === 'number' ? report(data) : resolve(data ?? undefined);
    worker.postMessage([scene, type]);
  });
  try {
    return await abortable(
      work.catch(() => undefined),
      signal,
    );
  } finally {
    worker?.terminate();
    URL.revokeObjectURL(url);
  }
}

/** On the main thread, painting gives way to the page after this long. */
const SLICE_MS = 10;

/** Encodes off the main thread where that is allowed, else on it, in slices. */
export async function encode(
  scene: Scene,
  type: string,
  signal: AbortSignal,
  report: Report,
): Promise<Blob> {
  let sliceStart = 0;
  async function pause(progress: number): Promise<void> {
    if (performance.now() - sliceStart < SLICE_MS) return;
    report(progress);
    await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
    sliceStart = performance.now();
  }
  return (
    (await encodeInWorker(scene, type, signal, report)) ??
    abortable(encodeScene(paintBand, scene, type, pause), signal)
  );
}
