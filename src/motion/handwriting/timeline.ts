import { clamp } from '../../core/clamp.js';
import type { Word } from './word.js';

/** When each word is written, as shares of the whole. */
export interface Timeline {
  starts: number[];
  ends: number[];
  /** A duration that suits this much text, in ms. */
  durationMs: number;
}

/** The pen's rests, as the width in em that it would have written meanwhile. */
const PAUSES = { word: 0.3, clause: 0.55, sentence: 0.8 };
/** A Chinese character holds about as much line as three letters. */
const SQUARE_EFFORT = 1.8;
/** The time for one em of text. Each further one takes less, so that a paragraph does not take minutes. */
const FIRST_EM_MS = 850;
const HASTE = 0.62;

function pauseAfter({ text, style }: Word): number {
  if (/[.!?\u2026\u3002\u061f\u0964]\P{L}?$/u.test(text)) return PAUSES.sentence * style.size;
  return (/[,;:\u060c\u3001\uff0c]$/.test(text) ? PAUSES.clause : PAUSES.word) * style.size;
}

/** Shares the time out by the words' widths, so that no word has to be traced before its turn. */
export function createTimeline(words: readonly Word[]): Timeline {
  const starts: number[] = [];
  const ends: number[] = [];
  let [time, ems] = [0, 0];
  words.forEach((word, index) => {
    const effort =
      Math.max(word.width, word.style.size / 4) * (word.script === 'square' ? SQUARE_EFFORT : 1);
    if (index > 0) time += pauseAfter(words[index - 1]);
    starts.push(time);
    ends.push((time += effort));
    ems += effort / word.style.size;
  });
  return {
    starts: starts.map((start) => start / time),
    ends: ends.map((end) => end / time),
    durationMs: Math.round(FIRST_EM_MS * ems ** HASTE),
  };
}

/** How many of `times`, which are in order, are at or before `time`. */
function countReached(times: readonly number[], time: number): number {
  let [low, high] = [0, times.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (times[middle] <= time) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** How many words are complete at `progress`, and how much of the next one. */
export function locate(
  { starts, ends }: Timeline,
  progress: number,
): { done: number; share: number } {
  const done = countReached(ends, progress);
  const share = done < ends.length ? (progress - starts[done]) / (ends[done] - starts[done]) : 0;
  return { done, share: clamp(share, 0, 1) };
}

/** Words, and when each is written. */
export interface TimedText {
  timeline: Timeline;
  texts: readonly string[];
}

/** The progress of a new text at which the pen stands where it stood in the old one, or else before the first word that differs. */
export function carryOver(from: TimedText, to: TimedText, progress: number): number {
  const { done, share } = locate(from.timeline, progress);
  const differing = to.texts.findIndex((text, index) => text !== from.texts[index]);
  const same = differing < 0 ? to.texts.length : differing;
  const { starts, ends } = to.timeline;
  return done < same ? starts[done] + share * (ends[done] - starts[done]) : (starts[same] ?? 1);
}
