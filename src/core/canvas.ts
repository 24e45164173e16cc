/** The part of the 2D API that is the same in a page, a worker and Node's back end. */
export type Context2D = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** Makes a blank canvas that is meant to be read back. */
export type ContextFactory = (width: number, height: number) => Context2D;

export const createBrowserContext: ContextFactory = (width, height) => {
  // In a page, only an element has `toDataURL`.
  const canvas =
    typeof document === 'undefined'
      ? new OffscreenCanvas(width, height)
      : Object.assign(document.createElement('canvas'), { width, height });
  return canvas.getContext('2d', { willReadFrequently: true }) as Context2D;
};

/** False on a server. */
export function hasBrowserCanvas(): boolean {
  return typeof OffscreenCanvas !== 'undefined';
}

/** The pixels in a canvas's top left corner, as one `Rgba` word each. */
export function readWords(context: Context2D, width: number, height: number): Int32Array {
  return new Int32Array(context.getImageData(0, 0, width, height).data.buffer);
}
