import type { Given } from './options.js';
import type { Readable } from './store.js';

/** The contract between a feature and whatever hosts it: plain DOM, React or Vue. */
export interface Controller<State, Options> extends Readable<State> {
  /** Changes the options that are named. `undefined` or `null` resets one to its default. */
  setOptions(changes: Given<Options>): void;
  /** Undoes everything that the controller did. Safe to call twice. */
  destroy(): void;
}

/** What the ref of every component holds. Both are null until it is mounted. */
export interface Handle<Root, Bound> {
  readonly element: Root | null;
  readonly controller: Bound | null;
}

/** For a component whose ref is its element: the element, which now holds a handle's two parts too. */
export function asHandle<Root extends Element, Bound>(
  element: Root,
  controller: Bound | null,
): Root & Handle<Root, Bound> {
  return Object.assign(element, { element, controller });
}
