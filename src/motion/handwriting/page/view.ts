import { attachPen } from '../../pen.js';
import type { View } from '../../playback.js';
import { carryOver, type TimedText } from '../timeline.js';
import { findText, type FoundText, joinText, MOST_CHARACTERS } from './find-text.js';
import { type HiddenText, hideText } from './hide-text.js';
import { createScene, type Scene } from './scene.js';
import { watchContent, watchLook, watchSize } from './watch-text.js';

/** What is known of an element's text from one view to the next, as each change of options brings a new view. */
export interface TextMemory {
  text?: string;
  /** Of the last scene, which is gone once the text is complete. */
  written?: TimedText | undefined;
}

/** Text in vertical lines, or too much of it, simply shows. */
function canWrite(found: FoundText): boolean {
  return (
    joinText(found).length <= MOST_CHARACTERS &&
    found.nodes.every(
      (node) => !/^(vertical|sideways)/.test(getComputedStyle(node.parentElement!).writingMode),
    )
  );
}

/**
 * Shows any progress of an element's text. When the text changes, `onText` is given the progress
 * up to which the new text agrees with what was written.
 */
export function createView(
  root: HTMLElement,
  penElement: Element | undefined,
  memory: TextMemory,
  onText: (progress: number) => void,
): View {
  let pen: ReturnType<typeof attachPen> | undefined;
  let shown = 1;
  let hidden: HiddenText | undefined;
  let scene: Scene | undefined;
  let isSetUp = false;
  let stopLook: (() => void) | undefined;
  /** It outlasts a scene, as an observer that is made in another's callback is reported as a loop. */
  let stopSize: (() => void) | undefined;
  let stopContent: (() => void) | undefined;

  function restore(): void {
    stopLook?.();
    scene?.remove();
    hidden?.restore();
    stopLook = scene = hidden = undefined;
    isSetUp = false;
  }

  function finish(): void {
    restore();
    stopSize?.();
    stopSize = undefined;
  }

  /** Before the first stroke the text need only be hidden. Its styles are read when they are needed, and so are not stale. */
  function setUp(needsScene: boolean): void {
    if (isSetUp && (scene || !hidden || !needsScene)) return;
    restore();
    const found = findText(root, penElement);
    // An element outside the page has no styles to read; it is set up when it is next shown.
    isSetUp = root.isConnected;
    if (!isSetUp || !canWrite(found)) return;
    if (needsScene) scene = createScene(root, found);
    if (scene) memory.written = { timeline: scene.timeline, texts: scene.texts };
    // Text that has no place yet, as at a scale of 0, cannot be written, and must not stay hidden.
    if (scene?.texts.length !== 0) hidden = hideText(found);
    stopLook = watchLook(root, found, refresh);
    stopSize ??= watchSize(root, refresh);
  }

  function beginWatching(): void {
    stopContent = watchContent(root, penElement, onContent);
    const text = joinText(findText(root, penElement));
    // The text may have changed together with the options, when no view was watching.
    if (text !== (memory.text ??= text)) queueMicrotask(() => stopContent && onContent());
  }

  function prepare(progress: number, isMoving = false): () => void {
    if (penElement) pen ??= attachPen(penElement, root.parentNode);
    if (!stopContent) beginWatching();
    if (progress < 1) setUp(progress > 0);
    if (progress < 1 && (isMoving || progress > 0)) scene?.reach(progress, isMoving);
    const tip = pen && progress > 0 && progress < 1 ? scene?.findTip(progress) : undefined;
    const movePen = pen?.moveTo(tip && DOMPoint.fromPoint(tip));
    return () => {
      shown = progress;
      if (progress === 1) finish();
      scene?.show(progress);
      hidden?.showLines((element) => scene?.shareOf(element, progress) ?? 0);
      movePen?.();
    };
  }

  function refresh(): void {
    restore();
    prepare(shown)();
  }

  function onContent(): void {
    const { text, written } = memory;
    memory.text = joinText(findText(root, penElement));
    if (memory.text === text) return refresh();
    restore();
    setUp(true);
    const progress = written && scene ? carryOver(written, scene, shown) : 0;
    prepare(shown)();
    onText(progress);
  }

  return {
    prepare,
    findDuration() {
      setUp(true);
      const durationMs = scene?.timeline.durationMs ?? 0;
      prepare(shown)();
      return durationMs;
    },
    release() {
      finish();
      stopContent?.();
      pen?.release();
      stopContent = pen = undefined;
    },
  };
}
