import { useElementVisibility, useEventListener } from 'limner/react';
import { type RefObject, useEffect, useState } from 'react';

/** Whether an element is on screen by more than a sliver, in a tab that is showing. */
export function useSeen(element: RefObject<Element | null>): boolean {
  const [isHidden, setHidden] = useState(document.hidden);
  useEventListener(
    () => document,
    'visibilitychange',
    () => setHidden(document.hidden),
  );
  return useElementVisibility(element, { rootMargin: '-15% 0px' }) && !isHidden;
}

/** Counts up once every `ms`, while `isAlive`. */
export function useBeat(isAlive: boolean, ms: number): number {
  const [beat, setBeat] = useState(0);
  useEffect(() => {
    if (!isAlive) return;
    const timer = setInterval(() => setBeat((last) => last + 1), ms);
    return () => clearInterval(timer);
  }, [isAlive, ms]);
  return beat;
}

/** The item of a list that is gone through again and again. */
export function inTurn<Item>(items: readonly Item[], turn: number): Item {
  return items[Math.floor(turn) % items.length];
}
