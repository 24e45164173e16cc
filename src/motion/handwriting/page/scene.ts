import { clamp } from '../../../core/clamp.js';
import { type Point, transformPoint } from '../../../svg/geometry/matrix.js';
import { findPen, glide } from '../strokes/pace.js';
import { createTimeline, locate, type TimedText } from '../timeline.js';
import type { FoundText } from './find-text.js';
import { createInk } from './ink.js';
import { layOut, type PageWord } from './lay-out.js';
import { createTracer } from './trace-ahead.js';

/** Text as it lies now, ready to show any progress. */
export interface Scene extends TimedText {
  /** Traces the word that is due. In motion, that may take a few frames, in which the word stays blank. */
  reach(progress: number, isMoving: boolean): void;
  show(progress: number): void;
  /** Where the pen is on the screen. */
  findTip(progress: number): Point | undefined;
  /** How much of an element's text is written. */
  shareOf(element: HTMLElement, progress: number): number;
  remove(): void;
}

export function createScene(root: HTMLElement, found: FoundText): Scene {
  const { words, layers } = layOut(root, found);
  const timeline = createTimeline(words);
  const { starts, ends } = timeline;
  const tracer = createTracer(words);
  const spans = new Map<HTMLElement, [first: number, last: number]>();
  let shown = 0;

  const ink = createInk(words, tracer.pathAt);

  function show(progress: number): void {
    const { done, share } = locate(timeline, (shown = progress));
    ink.show(done, share);
  }

  function tipOf(index: number, share: number): Point {
    const [word, path] = [words[index], tracer.pathAt(index)];
    const { x, y } = (path && findPen(path, share)) ?? {
      x: word.width * share,
      y: -word.style.size / 3,
    };
    return transformPoint(word.setting.layer.readMatrix(), { x: word.x + x, y: word.y + y });
  }

  const pictures = new Set(words.flatMap(({ setting }) => setting.backdrop?.picture ?? []));
  for (const picture of pictures) {
    picture.onload = () => {
      ink.clear();
      show(shown);
    };
  }

  return {
    timeline,
    texts: words.map(({ text }) => text),
    reach: (progress, isMoving) => tracer.reach(locate(timeline, progress).done, isMoving),
    show,
    findTip(progress) {
      const { done, share } = locate(timeline, progress);
      if (done >= words.length) return undefined;
      if (share > 0 || done === 0) return tipOf(done, share);
      const flown = (progress - ends[done - 1]) / (starts[done] - ends[done - 1]);
      return glide(tipOf(done - 1, 1), tipOf(done, 0), flown);
    },
    shareOf(element, progress) {
      const isIn = ({ node }: PageWord): boolean => element.contains(node);
      if (!spans.has(element))
        spans.set(element, [words.findIndex(isIn), words.findLastIndex(isIn)]);
      const [first, last] = spans.get(element)!;
      return first < 0
        ? 0
        : clamp((progress - starts[first]) / (ends[last] - starts[first]), 0, 1) ** 3;
    },
    remove() {
      for (const picture of pictures) picture.onload = null;
      for (const layer of layers) layer.remove();
    },
  };
}
