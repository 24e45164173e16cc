import { invalid } from '../../core/errors.js';
import type { Given } from '../../core/options.js';
import { customRule, isListOf, stringRule } from '../../core/plain-rules.js';
import { element, type ElementNode } from '../../svg/element-tree.js';
import type { WaveMotion, WaveOptions } from './options.js';
import { Wave } from './wave.js';

export interface WaveOverlayOptions extends WaveMotion {
  /** Whether it covers. A change starts a sweep. Default false. */
  open?: boolean;
  /** One colour for each layer, from back to front. Default: three, from amber to plum. */
  colors?: readonly string[];
}

export const waveMotionNames: (keyof WaveMotion)[] = [
  'numberPoints',
  'waveAmplitude',
  'delayPaths',
  'duration',
  'delayPathsMs',
  'durationMs',
  'from',
  'seed',
  'reducedMotion',
];

const COLORS = ['#f6b756', '#e4572e', '#35183f'];

export const colorsRule = /* @__PURE__ */ customRule('a list of one or more colours', (value) =>
  isListOf(value, stringRule.accepts, 1),
);

/** An SVG over the whole window. If it starts open, it covers before any script has run. */
export function overlayView(
  given?: readonly string[] | null,
  startsOpen?: boolean | null,
): ElementNode {
  const colors = given ?? COLORS;
  if (!colorsRule.accepts(colors)) throw invalid('wave', 'colors', colorsRule.allowed, colors);
  return element(
    'svg',
    {
      viewBox: '0 0 100 100',
      preserveAspectRatio: 'none',
      'aria-hidden': 'true',
      'pointer-events': 'none',
      style: 'position:fixed;inset:0;width:100%;height:100%;z-index:1000',
    },
    colors.map((fill) => element('path', { fill, d: startsOpen ? 'M0 0H100V100H0Z' : undefined })),
  );
}

/** A wave that can tell the changes which its props ask for from all others. */
class OverlayWave extends Wave {
  #isFollowingProps = false;

  override setOptions(changes: Given<WaveOptions>): void {
    this.#isFollowingProps = true;
    try {
      super.setOptions(changes);
    } finally {
      this.#isFollowingProps = false;
    }
  }

  /** Reports what `open` should now be. An echo of the prop itself could arrive late, and undo a newer change. */
  watchOpened(listener: (isOpened: boolean) => void): () => void {
    let last = this.isOpened;
    return this.subscribe(({ isOpened }) => {
      const isNews = isOpened !== last && !this.#isFollowingProps;
      last = isOpened;
      if (isNews) listener(isOpened);
    });
  }
}

export function startWave(svgEl: Element, options: Omit<WaveOptions, 'svgEl'>): OverlayWave {
  const wave = new OverlayWave({ ...options, svgEl });
  wave.init();
  return wave;
}
