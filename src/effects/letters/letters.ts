import { abortable } from '../../core/abort.js';
import { createBrowserContext, hasBrowserCanvas } from '../../core/canvas.js';
import { invalid, LimnerError } from '../../core/errors.js';
import type { Given } from '../../core/options.js';
import { loadPicture, type PictureSource } from '../../core/picture/load-picture.js';
import { plainPng } from '../../core/picture/plain-png.js';
import { paintScene } from './blit.js';
import { encode } from './encode.js';
import { type LettersOptions, SCOPE } from './options.js';
import { type Dimensions, LetterRenderer } from './letter-renderer.js';
import { drawnFont } from './glyph-cache.js';

/** Only workers have it. */
declare const FileReaderSync: new () => { readAsDataURL(blob: Blob): string };

export interface BlobOptions {
  /** Stops the work; the promise rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Called with a number that rises from 0 to 1. */
  onProgress?: (progress: number) => void;
}

/** Asked for a type that it cannot write, a browser quietly writes PNG. */
function checkType(wanted: string, written: string): void {
  if (!written.startsWith(wanted.toLowerCase())) {
    throw invalid(
      SCOPE,
      'mimeType',
      'one that can be written here, such as image/png',
      wanted,
      'UNSUPPORTED_FORMAT',
    );
  }
}

/** Turns a picture into letter art. Works in a page and in a worker. */
export class Letters extends LetterRenderer {
  #latestLoad: [cancel: AbortController, result: Promise<Dimensions>] | undefined;
  #life = new AbortController();

  constructor(options: Given<LettersOptions> = {}) {
    super(hasBrowserCanvas() ? createBrowserContext : undefined, options);
  }

  /**
   * Reads a picture, and waits for the font. If that fails, the last picture stays. Of two
   * overlapping calls the later wins, and both settle with its result.
   */
  loadImage(source: PictureSource): Promise<Dimensions> {
    const cancel = new AbortController();
    const { signal } = cancel;
    const life = this.#life.signal;
    const load = async (): Promise<Dimensions> => {
      if (!hasBrowserCanvas()) {
        throw new LimnerError(
          SCOPE,
          'MISSING_DEPENDENCY',
          'there is no canvas here; in Node, use limner/node',
        );
      }
      const picture = await loadPicture(SCOPE, source, signal);
      await this.loadFont();
      signal.throwIfAborted();
      this.setPicture(picture);
      return this.getDimensions();
    };
    const result: Promise<Dimensions> = abortable(load(), signal).catch((error: unknown) => {
      if (signal.aborted && !life.aborted && this.#latestLoad) return this.#latestLoad[1];
      throw error;
    });
    this.#latestLoad?.[0].abort();
    this.#latestLoad = [cancel, result];
    return result;
  }

  /** Waits for the web font that the options name. Call it after changing the font or the pool. */
  async loadFont(): Promise<void> {
    await this.#awaitedFont();
  }

  /** Sizes `canvas` to the art and draws on it, at once. */
  paint(canvas: HTMLCanvasElement | OffscreenCanvas): void {
    const scene = this.scene();
    const context = (canvas as Partial<HTMLCanvasElement> | null)?.getContext?.('2d');
    if (!context)
      throw invalid(SCOPE, 'canvas', 'a canvas with a 2D context', canvas, 'INVALID_ARGUMENT');
    // Setting a size, even the same one, makes the browser allocate and clear the canvas.
    if (canvas.width !== scene.width) canvas.width = scene.width;
    if (canvas.height !== scene.height) canvas.height = scene.height;
    paintScene(scene, context);
  }

  /** The art as a data URL, at once. In a worker, it can only be an uncompressed PNG. */
  render(mimeType = 'image/png'): string {
    const scene = this.scene();
    const context = createBrowserContext(scene.width, scene.height);
    const { canvas } = context;
    paintScene(scene, context);
    const url =
      'toDataURL' in canvas
        ? canvas.toDataURL(mimeType)
        : new FileReaderSync().readAsDataURL(
            plainPng(context.getImageData(0, 0, scene.width, scene.height)),
          );
    checkType(mimeType, url.slice('data:'.length));
    return url;
  }

  /** The art as a file, painted and encoded off the main thread. */
  async toBlob(mimeType = 'image/png', { signal, onProgress }: BlobOptions = {}): Promise<Blob> {
    const stop = AbortSignal.any([this.#life.signal, signal ?? this.#life.signal]);
    // Unless a font is on its way, the scene is fixed in this call, and later changes miss it.
    const font = this.#awaitedFont();
    if (font) await abortable(font, stop);
    const blob = await encode(this.scene(), mimeType, stop, (progress) => onProgress?.(progress));
    checkType(mimeType, blob.type);
    onProgress?.(1);
    return blob;
  }

  /** Lets the picture go, and rejects pending calls with an `AbortError`. Safe to call twice. */
  destroy(): void {
    this.#life.abort();
    this.#latestLoad?.[0].abort();
    this.#life = new AbortController();
    this.setPicture();
  }

  /** Starts loading the font, if it needs that. */
  #awaitedFont(): Promise<unknown> | undefined {
    const options = this.getOptions();
    const { fonts } = (globalThis.document ?? globalThis) as Partial<Document>;
    // The H is measured for the baseline, and may be in another subset of the font than the pool.
    const needed = [drawnFont(options), `H${options.characterPool}`] as const;
    // As in CSS, a font that fails to load gives way to the next one.
    return fonts?.check(...needed) ? undefined : fonts?.load(...needed).catch(() => undefined);
  }
}
