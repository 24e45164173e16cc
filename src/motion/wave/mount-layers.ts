import { invalid } from '../../core/errors.js';
import { rules, type ResolvedWaveOptions } from './options.js';
import { MAX_POINTS, type ViewBox } from './shape.js';

export interface Layer {
  path: Element;
  /** Reused by every sweep. */
  crests: Float32Array;
}

/** The user's SVG, while a wave has the use of it. */
export interface MountedLayers {
  svg: Element;
  box: ViewBox;
  layers: Layer[];
  /** Puts back the attributes that were there before. */
  release(): void;
}

function find<Found>(name: string, selector: unknown, search: () => Found | false): Found {
  try {
    const found = search();
    if (found) return found;
  } catch {
    // A malformed selector gets the same error as one that finds nothing.
  }
  throw invalid('wave', name, name === 'svgEl' ? rules.svgEl.allowed : 'a selector', selector);
}

/** Finds the SVG and its layers, and takes over from `previous`, which an error leaves as it is. */
export function mountLayers(
  { svgEl, pathEl }: ResolvedWaveOptions,
  previous?: MountedLayers,
): MountedLayers {
  const svg = find('svgEl', svgEl, () => {
    const found = typeof svgEl === 'string' ? document.querySelector(svgEl) : svgEl;
    return rules.svgEl.accepts(found) && (found as SVGSVGElement);
  });
  const paths = find('pathEl', pathEl, () => [...svg.querySelectorAll(pathEl)]);
  const undo: (() => void)[] = [];
  previous?.release();

  function override(target: Element, name: string, value: string): void {
    const before = target.getAttribute(name);
    target.setAttribute(name, value);
    undo.push(() => {
      // What the user has set since is theirs to keep. Path data is always ours.
      if (value && target.getAttribute(name) !== value) return;
      if (before === null) target.removeAttribute(name);
      else target.setAttribute(name, before);
    });
  }

  if (!svg.viewBox.baseVal?.width) override(svg, 'viewBox', '0 0 100 100');
  override(svg, 'preserveAspectRatio', 'none');
  override(svg, 'aria-hidden', 'true');
  // Only what is painted catches clicks.
  override(svg, 'pointer-events', 'none');
  const layers = paths.map((path, index) => {
    override(path, 'pointer-events', 'auto');
    override(path, 'd', '');
    return { path, crests: previous?.layers[index]?.crests ?? new Float32Array(MAX_POINTS) };
  });
  const { x, y, width, height } = svg.viewBox.baseVal;
  return {
    svg,
    layers,
    box: [x, y, width, height],
    release: () => undo.splice(0).forEach((step) => step()),
  };
}
