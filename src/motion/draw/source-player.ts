import { invalid, LimnerError, quote } from '../../core/errors.js';
import { applyOptions, type Given, splitOptions } from '../../core/options.js';
import { element, type ElementNode } from '../../svg/element-tree.js';
import type { fetchSVG } from '../../svg/import/fetch-svg.js';
import { setAttributes, toDOM } from '../../svg/to-dom.js';
import { type DrawingOptions, SCOPE } from './options.js';
import { Player } from './player.js';
import { type SourceOptions, sourceRules } from './source-options.js';
import { findElement } from './view.js';

export type SourcedOptions = DrawingOptions & SourceOptions;

const EMPTY = /* @__PURE__ */ element('svg', { width: 0, height: 0 });

function split(options: Given<SourcedOptions>): [Given<SourceOptions>, Given<DrawingOptions>] {
  if (typeof options !== 'object' || !options)
    throw invalid(SCOPE, 'options', 'an object', options);
  return splitOptions<Given<SourceOptions>, Given<SourcedOptions>>(
    Object.keys(sourceRules) as (keyof SourceOptions)[],
    options,
  );
}

/** A player that can load its SVG from `src`. The loader is handed in, so that it may come on demand. */
export class SourcePlayer extends Player {
  readonly #fetch: typeof fetchSVG;
  /** With a `src`, the one element that each file is loaded into. */
  readonly #frame: SVGSVGElement | undefined;
  #source: SourceOptions;
  /** It may be a part of the file, so it waits for that. */
  #pen: Given<DrawingOptions>['pen'];
  #request: AbortController | undefined;
  #error: LimnerError | undefined;

  constructor(target: Element | string, options: Given<SourcedOptions>, load: typeof fetchSVG) {
    const [given, rest] = split(options);
    const source = applyOptions(SCOPE, sourceRules, given);
    const frame = source.src === undefined ? undefined : toDOM<SVGSVGElement>(EMPTY);
    super(target, frame ? { ...rest, pen: undefined } : rest, frame);
    this.#fetch = load;
    this.#frame = frame;
    this.#source = source;
    this.#pen = rest.pen;
    if (!frame) return;
    findElement('target', target).append(frame);
    void this.#load();
  }

  /** Why `src` could not be loaded, while the status is `error`. */
  get error(): LimnerError | undefined {
    return this.#error;
  }

  /** Changes the options that are named, and keeps its place. A new `src`, `start` or `direction` starts over. */
  override setOptions(changes: Given<SourcedOptions>): this {
    const [given, rest] = split(changes);
    const source = applyOptions(SCOPE, sourceRules, given, this.#source);
    const isNewFile = `${source.src}` !== `${this.#source.src}`;
    if (isNewFile && !this.#frame)
      throw invalid(SCOPE, 'src', 'given when the drawing is made', source.src);
    const isWaiting = isNewFile || /loading|error/.test(this.get().status);
    super.setOptions(isWaiting ? { ...rest, pen: undefined } : rest);
    if ('pen' in rest) this.#pen = rest.pen;
    this.#source = source;
    if (isNewFile) void this.#load();
    return this;
  }

  override destroy(): void {
    super.destroy();
    this.#request?.abort();
    this.#frame?.remove();
  }

  #fill({ attrs, children }: ElementNode): void {
    const frame = this.#frame as SVGSVGElement;
    for (const name of frame.getAttributeNames()) frame.removeAttribute(name);
    setAttributes(frame, attrs);
    frame.replaceChildren(...children.map((child) => toDOM(child as ElementNode)));
  }

  async #load(): Promise<void> {
    this.#request?.abort();
    const request = (this.#request = new AbortController());
    this.#error = undefined;
    if (!this.hold('loading')) return;
    this.#fill(EMPTY);
    // Without an address it waits, as for data that has not come yet.
    const url = `${this.#source.src ?? ''}`;
    if (!url) return;
    try {
      const tree = await this.#fetch(url, request.signal, (warning) => {
        if (!request.signal.aborted) this.#source.onWarning?.(warning);
      });
      if (request.signal.aborted) return;
      this.#fill(tree);
      this.proceed({ pen: this.#pen });
    } catch (cause) {
      if (request.signal.aborted) return;
      request.abort();
      const error =
        cause instanceof LimnerError
          ? cause
          : new LimnerError(SCOPE, 'LOAD_FAILED', `could not load ${quote(url)}`, { cause });
      this.#error = error;
      this.hold('error');
      this.#fill(EMPTY);
      this.#source.onLoadError?.(error);
    }
  }
}
