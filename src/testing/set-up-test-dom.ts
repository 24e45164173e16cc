import { LimnerError } from '../core/errors.js';
import { numbersIn } from '../svg/geometry/units.js';
import { blankContext, BlankImageData } from './blank-canvas.js';
import { createPatches, type Patches } from './patches.js';
import {
  FixedPoint,
  IdentityMatrix,
  instantAnimation,
  loadedFonts,
  mediaQueryList,
  OnScreenObserver,
  SilentObserver,
} from './stand-ins.js';

export interface TestDomOptions {
  /** Whether the page prefers reduced motion, under which nothing moves in the first place. Default false. */
  reducedMotion?: boolean;
}

const FRAME_MS = 16;
const REDUCED_MOTION = /prefers-reduced-motion:\s*reduce/;

function prototypeOf(name: string): object | undefined {
  return (Reflect.get(globalThis, name) as { prototype: object } | undefined)?.prototype;
}

function addGlobals({ fill, replace }: Patches, { reducedMotion }: TestDomOptions): void {
  const own = (globalThis.matchMedia as typeof matchMedia | undefined)?.bind(globalThis);
  replace(globalThis, {
    matchMedia: (query: string) =>
      reducedMotion && REDUCED_MOTION.test(query)
        ? mediaQueryList(query, true)
        : (own?.(query) ?? mediaQueryList(query, false)),
    // happy-dom has one that never reports, so nothing would start.
    IntersectionObserver: OnScreenObserver,
  });
  fill(globalThis, {
    ResizeObserver: SilentObserver,
    ImageData: BlankImageData,
    DOMMatrix: IdentityMatrix,
    DOMPoint: FixedPoint,
    MediaStream: class MediaStream {},
    CSS: { escape: (text: string) => text.replace(/[^\w-]/g, '\\$&'), supports: () => false },
    requestAnimationFrame: (task: FrameRequestCallback) =>
      setTimeout(() => task(performance.now()), FRAME_MS),
    cancelAnimationFrame: (request: number) => clearTimeout(request),
    reportError: (error: unknown) => console.error(error),
  });
  fill(document, { fonts: loadedFonts() });
}

function addElementMethods({ fill, replace }: Patches): void {
  const nothing = (): void => undefined;
  fill(prototypeOf('Element'), {
    scrollIntoView: nothing,
    scrollTo: nothing,
  });
  // happy-dom's leaves a rejected promise behind when it is cancelled.
  replace(prototypeOf('Element'), { animate: instantAnimation });
  // jsdom's complain that they are not implemented.
  replace(prototypeOf('HTMLMediaElement'), {
    load: nothing,
    pause: nothing,
    play: () => Promise.resolve(),
  });
  fill(prototypeOf('HTMLElement'), { showPopover: nothing, hidePopover: nothing });
  fill(prototypeOf('Range'), {
    getBoundingClientRect: () => document.body.getBoundingClientRect(),
  });
  fill(prototypeOf('HTMLDialogElement'), {
    showModal(this: Element) {
      this.setAttribute('open', '');
    },
    close(this: Element) {
      this.removeAttribute('open');
    },
  });
  fill(prototypeOf('SVGElement'), {
    getScreenCTM: () => null,
    getBBox: () => ({ x: 0, y: 0, width: 0, height: 0 }),
    get viewBox() {
      const [x = 0, y = 0, width = 0, height = 0] = numbersIn(
        (this as unknown as Element).getAttribute('viewBox'),
      );
      return { baseVal: { x, y, width, height } };
    },
  });
}

/** The method is there, but gives nothing, and jsdom's also complains. */
function addCanvas({ replace }: Patches): void {
  replace(prototypeOf('HTMLCanvasElement'), {
    getContext(this: HTMLCanvasElement, kind: string) {
      return kind === '2d' ? blankContext(this) : null;
    },
  });
}

/**
 * Gives jsdom or happy-dom what Limner's components need: a blank canvas, observers, `matchMedia`
 * and the like. Call it once, in your tests' set-up file. Returns a function that undoes it.
 */
export function setUpTestDom(options: TestDomOptions = {}): () => void {
  if (typeof document === 'undefined') {
    throw new LimnerError(
      'testing',
      'MISSING_DEPENDENCY',
      "there is no document here; set your tests' environment to jsdom or happy-dom",
    );
  }
  const patches = createPatches();
  addGlobals(patches, options);
  addElementMethods(patches);
  addCanvas(patches);
  return patches.undo;
}
