import { clamp } from '../../core/clamp.js';
import type { Controller } from '../../core/controller.js';
import { applyOptions } from '../../core/options.js';
import { createStore } from '../../core/store.js';
import { setAttributes, toDOM } from '../../svg/to-dom.js';
import { type Figure, resolveFigures, rules, type SvgBorderOptions } from './options.js';
import { outline } from './outline.js';
import { type BorderBox, parseEnds, type Position } from './point.js';
import { figureView } from './view.js';

/** The size of the framed box in px, before any transform. Both are 0 until it is measured. */
export interface SvgBorderState {
  width: number;
  height: number;
}

export type SvgBorderController = Controller<SvgBorderState, SvgBorderOptions>;

interface Shape {
  layers: SVGElement[];
  /** Path data, moved left and up by `origin`. */
  trace(box: BorderBox, morph: number, origin?: Position): string;
}

function createShape(figure: Required<Figure>, clip?: boolean): Shape {
  const { path, radius, type, strokeWidth } = figure;
  const endsOfPoints = path.map(parseEnds);
  return {
    layers: figureView(figure, clip).map((layer) => toDOM(layer)),
    trace(box, morph, origin = [0, 0]) {
      const points = endsOfPoints.map((ends) => {
        const [from, to = from] = ends.map((locate) => locate({ ...box, strokeWidth }));
        return from.map((start, axis) => start + (to[axis] - start) * morph - origin[axis]);
      });
      return outline(points as Position[], radius, type === 'polygon');
    },
  };
}

/** Draws figures in the boxes of `borderLayout`, which are in `home`, and again whenever the wrapper changes size. */
export function drawFrame(
  wrapper: HTMLElement,
  initial: SvgBorderOptions,
  home: ParentNode = wrapper,
): SvgBorderController {
  const [frame, content] = home.children as unknown as HTMLElement[];
  const { position, isolation } = wrapper.style;
  const store = createStore<SvgBorderState>({ width: 0, height: 0 });
  let options: SvgBorderOptions = {};
  let shapes: Shape[] = [];
  let contentOrigin: Position | undefined;
  let isDestroyed = false;

  function draw(): void {
    const box = store.get();
    const { morphProgress, drawProgress, clip } = options;
    let clipPath = '';
    shapes.forEach(({ layers, trace }, index) => {
      const morph = clamp(morphProgress?.[index] ?? 0, 0, 1);
      const drawn = clamp(drawProgress?.[index] ?? 1, 0, 1);
      const d = box.width || box.height ? trace(box, morph) : undefined;
      for (const layer of layers) {
        setAttributes(layer.lastChild as Element, {
          d,
          'stroke-dasharray': drawn < 1 ? `${drawn} 2` : undefined,
        });
      }
      if (clip && d) clipPath ||= `path("${trace(box, morph, contentOrigin)}")`;
    });
    content.style.clipPath = clipPath;
  }

  function setOptions(changes: SvgBorderOptions): void {
    if (isDestroyed) return;
    const next = applyOptions('border', rules, changes, options);
    // A change of progress alone, as in an animation, parses and builds nothing.
    if (!shapes.length || Object.keys(changes).some((name) => !name.endsWith('Progress'))) {
      shapes = resolveFigures(next).map((figure) => createShape(figure, next.clip));
      frame.replaceChildren(...shapes.flatMap(({ layers }) => layers));
      wrapper.style.isolation = next.clip ? 'isolate' : isolation;
    }
    options = next;
    draw();
  }

  // The observer's boxes ignore transforms, keep fractions and force no layout.
  const observer = new ResizeObserver((entries) => {
    for (const { target, contentRect } of entries) {
      const { x, y, width, height } = contentRect;
      if (target === frame) store.update({ width, height });
      else contentOrigin = [x, y];
    }
    draw();
  });

  /** For a wrapper that scrolls in spite of its content doing so, as with padding and `max-height`. */
  function followScroll(): void {
    frame.style.left = `${wrapper.scrollLeft}px`;
    frame.style.top = `${wrapper.scrollTop}px`;
  }

  setOptions(initial);
  // An element that is not yet in a page has no computed position.
  if (/^(static)?$/.test(getComputedStyle(wrapper).position)) wrapper.style.position = 'relative';
  observer.observe(frame);
  observer.observe(wrapper);
  wrapper.addEventListener('scroll', followScroll);

  return {
    ...store.readable,
    setOptions,
    destroy() {
      if (isDestroyed) return;
      isDestroyed = true;
      observer.disconnect();
      wrapper.removeEventListener('scroll', followScroll);
      store.clear();
      frame.replaceChildren();
      content.style.clipPath = '';
      Object.assign(wrapper.style, { position, isolation });
    },
  };
}
